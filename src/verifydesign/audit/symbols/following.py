"""The passes over a document that tie its lines together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from heapq import merge

from verifydesign.audit.chains.finding.chain import Chain
from verifydesign.audit.chains.judge import EqualSides
from verifydesign.audit.symbols.linking.assignments import enter_cell, enter_statement
from verifydesign.audit.symbols.linking.conditions import conditions_of
from verifydesign.audit.symbols.linking.restatements import PlainValue, suspect_restatements
from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.linking.side_by_side import parted
from verifydesign.audit.symbols.linking.unworked.equations import link_solution
from verifydesign.audit.symbols.linking.unworked.identities import is_law, settle_identity
from verifydesign.audit.symbols.linking.unworked.results import link_unworked
from verifydesign.audit.symbols.linking.worked.aligned import link_worked
from verifydesign.audit.symbols.quantities import Assignment, DocumentCondition, DocumentQuantity
from verifydesign.audit.symbols.reading.formulas import FormulaReader
from verifydesign.audit.symbols.reading.outline import Outline, Spot
from verifydesign.audit.symbols.reading.prose import Prose
from verifydesign.audit.symbols.reading.statements import Statement, statements_of
from verifydesign.audit.symbols.reading.tables import TableValue, table_values
from verifydesign.audit.symbols.symbol_table import SymbolTable
from verifydesign.base.errors import Place
from verifydesign.language.results import symbols as say
from verifydesign.notation.formulas import spellings
from verifydesign.notation.passage import Passage

JudgedChain = tuple[Chain, list[EqualSides]]
_FORMULA_TO_VALUE = 10  # statements, which are its legend


@dataclass(frozen=True)
class FollowedDocument:
    """A document's quantities and conditions, with the statements that they come from."""

    scope: Scope
    statements: list[Statement]
    conditions: list[DocumentCondition]
    untied_conditions: list[Statement]


def follow_symbols(
    passages: Sequence[Passage], chains: Sequence[JudgedChain], path: str, decimal: frozenset[str]
) -> FollowedDocument:
    """Tie each result to its formula and operands, and note what does not fit."""
    outline = Outline(passages, path)
    known: set[str] = set()
    scope = Scope(outline, Prose(outline), SymbolTable(), FormulaReader(known))
    statements: list[Statement] = []
    own: dict[Statement, Assignment] = {}
    plain: list[PlainValue] = []
    for item, spot in _in_order(outline, chains, decimal, known):
        if isinstance(item, TableValue):
            known.add(item.symbol)
            plain.append(PlainValue(enter_cell(scope, item, spot), item))
            continue
        for side in (each for each in item.part.sides if not each.is_numeric):
            for symbol, printed in spellings(side.tokens).items():
                scope.spellings.setdefault(symbol, printed)
        for statement in parted(scope, item):
            statements.append(statement)
            known.update(statement.symbols)
            if entered := enter_statement(scope, statement):
                own[statement] = entered[0]
                plain += [] if statement.computes else [PlainValue(entered[0], statement)]
    for at, statement in enumerate(statements):
        if statement in own:
            _link(scope, statements, at, own[statement].quantity)
        if statement.formulas:
            settle_identity(scope, statement)
        if statement.formulas and not statement.is_after_result:
            scope.remember_formula(statement)
    suspect_restatements(scope, plain)
    conditions, untied = conditions_of(scope, statements, own)
    for named in (*scope.quantities, *scope.table):
        named.symbol = scope.spelt(named.symbol)
    return FollowedDocument(scope, statements, conditions, untied)


def _in_order(
    outline: Outline, chains: Sequence[JudgedChain], decimal: frozenset[str], known: set[str]
) -> Iterator[tuple[Statement | TableValue, Spot]]:
    cells = sorted(
        table_values(outline.passages, decimal), key=lambda cell: (cell.passage, cell.line)
    )
    placed_cells = ((cell.passage, cell.line, cell) for cell in cells)
    placed_chains = (
        (outline.passage_at(chain.start.file, chain.start.line), chain.start.line, (chain, parts))
        for chain, parts in chains
    )
    order = 0
    items: Iterator[tuple[int, int, TableValue | JudgedChain]]
    items = merge(placed_chains, placed_cells, key=lambda item: item[:2])
    for passage, line, item in items:
        place = Place(outline.passages[passage].file or outline.path, line)
        section = outline.section_of[passage]
        spot = Spot(order, passage, section, outline.sections[section].exercise, place)
        if isinstance(item, TableValue):
            order += 1
            yield item, spot
            continue
        for statement in statements_of(*item, spot, known):
            statement.spot = spot._replace(order=order)
            order += 1
            yield statement, statement.spot


def _link(scope: Scope, statements: list[Statement], at: int, quantity: DocumentQuantity) -> None:
    statement = statements[at]
    if quantity.statement is not statement:
        return  # it only repeats a value
    if statement.working:
        above = _formula_above(statements, at)
        if statement.result or above or (statement.symbol and "×" not in statement.working.text):
            link_worked(scope, statement, quantity, above)
        if not statement.result:  # nothing is printed that could be held against the formula
            quantity.derivation = None
    elif statement.formulas:
        link_unworked(scope, statement, quantity, statement)
        if quantity.unresolved and is_law(statement):
            statement.part.links.clear()
            quantity.statement = quantity.unresolved = None
        _say_why(statement, quantity)
    elif (
        at
        and statements[at - 1].formulas
        and link_solution(scope, statements[at - 1], statement, quantity)
    ):
        return
    elif statement.result and not statement.is_adopted and (home := _pending(scope, statement)):
        link_unworked(scope, statement, quantity, home)
        quantity.unresolved = None


def _formula_above(statements: list[Statement], at: int) -> Statement | None:
    """A condition in numbers may stand under the same condition in symbols."""
    statement = statements[at]
    nearby = statements[max(at - 6, 0) : at + 3]
    own = [each for each in nearby if each.chain is statement.chain]
    first = nearby.index(own[0])
    above = [each for each in nearby[:first] if each.chain is nearby[first - 1].chain]
    if (
        len(own) < 2
        or statement.formulas
        or [x.part.sign for x in own] != [x.part.sign for x in above]
    ):
        return None
    home = above[own.index(statement)]
    return home if home.formulas and not (home.working or home.results) else None


def _pending(scope: Scope, statement: Statement) -> Statement | None:
    """The formula whose result a value on a line of its own is."""
    home = scope.latest_formula(statement.symbol)
    if home is None or home in scope.applied or home.results or home.working or home.bound:
        return None
    before = scope.table.around(statement.symbol, statement.spot)[0]
    if before and before[0].spot.order > home.spot.order:
        return None
    is_near = (
        statement.spot.order - home.spot.order <= _FORMULA_TO_VALUE
        and home.spot.section == statement.spot.section
    )
    return home if is_near or home in scope.cited_formulas(statement) else None


def _say_why(statement: Statement, quantity: DocumentQuantity) -> None:
    if quantity.unresolved:
        links = statement.part.links
        links[:] = [
            replace(x, message=say.BOTH(first=x.message, second=quantity.unresolved))
            if x.reason
            else x
            for x in links
        ]
