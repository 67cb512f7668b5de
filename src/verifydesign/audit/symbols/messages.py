"""A suspicion that was confirmed, in words that name its places and the document's symbols."""

from __future__ import annotations

import re
from dataclasses import dataclass

from verifydesign.audit.symbols.document_model import Position
from verifydesign.audit.symbols.quantities import DocumentQuantity, Fault, Suspicion
from verifydesign.engine.causes.evidence import Cause
from verifydesign.language.number_format import format_number
from verifydesign.language.phrase import Lang, Message, Wording, Words
from verifydesign.language.results import symbols as say
from verifydesign.model.calculation import Model

_MOST_OPERANDS = 8
_NAME = re.compile(r"[^\W\d]\w*(?:\.\w+)?")


@dataclass(frozen=True, slots=True)
class _InPrintedUnit:
    value: float
    unit: str

    def render(self, lang: Lang = "en") -> str:
        return f"{format_number(self.value, 4, comma=lang == 'uk')} {self.unit}".rstrip().replace(
            " °", "°"
        )


def slip_message(
    suspicion: Suspicion, quantity: DocumentQuantity, right: float, position: Position
) -> Wording:
    """What is wrong. `right` is what the quantity should be, in its printed unit."""
    stated = quantity.value
    assert stated
    if against := suspicion.against:
        fields = {
            "symbol": against.symbol,
            "place": position(against.spot.place),
            "declared": against.value,
        }
        if suspicion.fault is Fault.RESTATED:
            return say.RESTATED(**fields | {"symbol": quantity.symbol}, stated=stated)
        phrase = say.REPLACED_OPERAND if against.is_adopted else say.OTHER_OPERAND
        return phrase(**fields, used=suspicion.used)
    computed = _InPrintedUnit(right, stated.unit)
    if suspicion.fault is Fault.SOLUTION:
        return say.WRONG_SOLUTION(
            equation=suspicion.formula, symbol=quantity.symbol, computed=computed, stated=stated
        )
    taken = quantity.derivation.operands.values() if quantity.derivation else ()
    sources = list(dict.fromkeys(x.source or x.quantity for x in taken))[:_MOST_OPERANDS]
    operands = [
        say.OPERAND_AT(symbol=each.symbol, value=each.value, place=position(each.spot.place))
        for each in sources
    ]
    if len({each.spot.place for each in sources} | {quantity.spot.place}) == 1:
        operands = [say.OPERAND(symbol=each.symbol, value=each.value) for each in sources]
    if suspicion.fault is Fault.WORKING:
        return say.OTHER_WORKING(formula=suspicion.formula, computed=computed, operands=operands)
    phrase = say.WRONG_UNIT if suspicion.fault is Fault.UNIT else say.WRONG_RESULT
    return phrase(computed=computed, stated=stated, operands=operands)


def cause_in_symbols(cause: Cause, model: Model, calc: str) -> Cause:
    """The engine names a quantity by its id, which a reader of the document has never seen."""

    def reworded(field: object) -> object:
        if isinstance(field, Message):
            return Message(
                field.phrase, {name: reworded(each) for name, each in field.fields.items()}
            )
        if isinstance(field, list | tuple):
            return [reworded(each) for each in field]
        text = field.en if isinstance(field, Words) else field
        changed = _NAME.sub(symbol_of, text) if isinstance(text, str) else text
        return field if changed == text else changed

    def symbol_of(name: re.Match[str]) -> str:
        node = model.nodes.get(name[0]) or model.nodes.get(f"{calc}.{name[0]}")
        return (node.term.symbol if node else "") or name[0]

    wording = reworded(cause.wording)
    return Cause(cause.kind, wording) if isinstance(wording, Message) else cause
