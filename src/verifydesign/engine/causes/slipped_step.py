"""A slipped step laid out for guessing: its formula over the numbers that the document had."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property

from verifydesign.engine.causes.arithmetic import LARGEST_TREE
from verifydesign.engine.compare.document_run import DocumentRun, Judgement
from verifydesign.formula import tree as t
from verifydesign.formula.dimensions import kind_of
from verifydesign.formula.evaluate import Calculator, Evaluator, compile_tree
from verifydesign.formula.kinds import FormulaError
from verifydesign.formula.values import EvaluationError, Value
from verifydesign.language.phrase import Words
from verifydesign.model.calculation import Node
from verifydesign.quantities.dimension import Dimension
from verifydesign.quantities.usual_units import newton_millimetre_size
from verifydesign.solvers.roots import NoRootError, bracketed_root

_MOST_OPERANDS = 24


class SlippedStep:
    """Names in `tree` are quantity ids. With `deep`, unprinted steps are written out in it."""

    def __init__(self, run: DocumentRun, subject: Node, judgement: Judgement, deep: bool) -> None:
        self.run = run
        self.subject = subject
        self.unit = judgement.stated.measure.unit
        self._room = LARGEST_TREE // 2 if deep else 0
        self._aliases: dict[str, str] = {}
        self.operands: dict[str, Value] = {}
        self.tree = self._written_out(subject, judgement.operands)
        numbers = [(n, v) for n, v in self.operands.items() if isinstance(v, float) and v]
        self.numbers = dict(numbers[:_MOST_OPERANDS])
        self._calculator = Calculator(self.operands)
        self._sizes: dict[int, tuple[t.Expr, list[float]]] = {}

    @cached_property
    def _evaluate(self) -> Evaluator:
        return compile_tree(self.tree)

    def node(self, quantity: str) -> Node:
        return self.run.model.nodes[quantity]

    def label(self, quantity: str) -> Words:
        """The name that the subject's own rule has for it."""
        node = self.node(self._aliases.get(quantity, quantity))
        name = node.term.name if node.calc == self.subject.calc else node.id
        return Words(name, f"«{node.term.title.uk}»" if node.term.title.uk else name)

    def result(self, changes: Mapping[str, Value]) -> float | None:
        """The subject in its stated unit, with some operands changed."""
        try:
            value = self._evaluate({**self.operands, **changes})
        except EvaluationError:
            return None
        return self.unit.from_si(value) if isinstance(value, float) else None

    def value_of(self, tree: t.Expr) -> float | None:
        value = self._calculator.number(tree)
        return None if value is None else self.unit.from_si(value)

    def sizes(self, part: t.Expr) -> list[float]:
        """The SI sizes of the units in which this part may have been worked."""
        if id(part) not in self._sizes:
            self._sizes[id(part)] = part, self._unit_sizes(part)
        return self._sizes[id(part)][1]

    def _unit_sizes(self, part: t.Expr) -> list[float]:
        if self._calculator.number(part) == 0:
            return []
        try:
            kind = kind_of(part, {name: self.node(name).term.kind for name in t.names(part)})
        except (FormulaError, KeyError):
            return []
        if not isinstance(kind, Dimension):
            return [1.0]
        own = [self.node(part.id).written_unit.factor] if isinstance(part, t.Name) else []
        sizes = [*own, newton_millimetre_size(kind), 1.0] if kind.powers else [1.0]
        return list(dict.fromkeys(sizes))

    def solutions(self, target: float) -> dict[str, tuple[float, float]]:
        """For each operand, the value that gives `target`, and the result's slope there."""
        found = {}
        for name, value in self.numbers.items():

            def excess(x: float, name: str = name) -> float:
                if (result := self.result({name: x})) is None:
                    raise NoRootError
                return result - target

            for factor in (1.3, 1 / 1.3, 3, 1 / 3, 10, 1 / 10):
                with suppress(NoRootError):
                    root = bracketed_root(excess, value, value * factor)
                    if slope := abs(excess(root * 1.0001) / (root * 0.0001)):
                        found[name] = root, slope
                    break
        return found

    def _written_out(self, node: Node, known: Mapping[str, Value]) -> t.Expr:
        parts = {name: self._operand(q, known.get(name)) for name, q in node.operands.items()}
        return t.rewrite(
            node.formula.si_tree, lambda n: parts.get(n.id, n) if isinstance(n, t.Name) else n
        )

    def _operand(self, quantity: str, value: Value | None) -> t.Expr:
        node = self.run.model.original(quantity, stop_at_stated=True)
        self._aliases.setdefault(node.id, quantity)
        if node.operands and not node.stated and isinstance(node.term.kind, Dimension):
            size = sum(1 for _ in t.walk(node.formula.si_tree))
            if size <= self._room and self._is_plain(node):
                self._room -= size + 2
                return self._written_out(node, {})
        self.operands.setdefault(node.id, self.run.used(node.id) if value is None else value)
        return t.Name(node.id)

    @staticmethod
    def _is_plain(node: Node) -> bool:
        """Solvers are too slow to be run for every guess."""
        return not any(isinstance(part, t.Root) for part in t.walk(node.formula.tree))
