"""Whether the values that an accusation rests on are the ones that the author meant."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from verifydesign.audit.chains.verdicts.misreadings import FAR
from verifydesign.audit.symbols.corroboration import numbers_in_text
from verifydesign.audit.symbols.corroboration.readings import has_its_dimension
from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.quantities import Assignment, DocumentQuantity, Fault, Suspicion
from verifydesign.audit.symbols.reading import cues
from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.audit.symbols.reading.values import significant_digits
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.tokens import TokenKind

Users = Mapping[DocumentQuantity, Sequence[DocumentQuantity]]
"""The quantities that are worked out from each."""

_MIXED_UNITS = 1500.0  # mm for m gives 1000; more is as often a power that a table left out
_JUST_BEFORE, _NEARBY = 4, 16  # passages
_LEAD, _SOURCE_LEAD = 3, 6  # passages whose words may be about a line, or about a value's source


@dataclass(frozen=True)
class ValueEvidence:
    """What a document says for and against each value."""

    scope: Scope
    users: Users
    _sound_uses: dict[DocumentQuantity, list[Spot]] = field(default_factory=dict)

    def in_doubt(self, accused: DocumentQuantity) -> list[str]:
        """The symbols for which there is a sign of another value."""
        suspicion, spot = accused.suspicion, accused.spot
        assert suspicion
        if suspicion.fault is Fault.RESTATED:
            assert suspicion.against
            is_unsure = not suspicion.cause and self._may_be_another(
                spot, accused, suspicion.against
            )
            return [suspicion.against.symbol] * is_unsure
        if suspicion.against:
            is_unsure = self._may_be_right(suspicion, spot) or self._may_have_changed(
                suspicion.against, spot
            )
            return [suspicion.against.symbol] * is_unsure
        if suspicion.fault is not Fault.RESULT or suspicion.cause:
            return []
        changed = [x.symbol for x in _operands(accused) if self._may_have_changed(x, spot)]
        return changed or list(numbers_in_text.mended_by_a_number(self.scope, accused))

    def unproven(self, accused: DocumentQuantity, ratio: float) -> list[str]:
        """The symbols for whose value there is no evidence; `ratio` is how far the line is off."""
        suspicion = accused.suspicion
        assert suspicion
        is_far = not 1 / FAR < ratio < FAR
        if against := suspicion.against:
            return [] if self._is_binding(against, accused, is_far=is_far) else [against.symbol]
        if has_its_dimension(accused):
            is_far = not 1 / _MIXED_UNITS < abs(ratio) < _MIXED_UNITS
        if suspicion.fault is Fault.WORKING or (suspicion.fault is Fault.UNIT and not is_far):
            return []  # its numbers show which values were meant
        return [
            each.symbol
            for each in _operands(accused)
            if not self._is_still_meant(each, accused.spot, is_far=is_far)
        ]

    def _may_be_another(self, spot: Spot, copy: DocumentQuantity, earlier: Assignment) -> bool:
        """Whether it may be the result for another part, or one that was found in another way."""
        outline = self.scope.outline
        title = outline.sections[spot.section].title
        is_apart = earlier.spot.section != spot.section and not cues.sums_up(title)
        first = outline.start_of_table(spot.passage)
        lead = range(max(first - _SOURCE_LEAD, earlier.spot.passage + 1), spot.passage + 1)
        words = " ".join([title, *(outline.text(at)[:600] for at in lead)])
        return cues.observes(words) or (is_apart and copy.statement is None)

    def _may_be_right(self, suspicion: Suspicion, spot: Spot) -> bool:
        """Whether the number that was put in has a reason of its own."""
        against, number = suspicion.against, suspicion.used
        assert against and against.value and number
        # A factor of 1 or 0 is how an author leaves an effect out, as with X and Y of a bearing.
        if against.value.size is None and number.value in (0, 1):
            return True
        # It was taken from a line that could not be read, which may give the symbol that value.
        is_traced = suspicion.taken_from or suspicion.cause or against.is_adopted
        return not is_traced and (
            numbers_in_text.is_printed_before(self.scope, number, spot)
            or numbers_in_text.is_printed_since(self.scope, number, against, spot)
        )

    def _may_have_changed(self, value: Assignment, spot: Spot) -> bool:
        """Whether only circumstances say that the symbol still has this value at the spot."""
        if self._is_one_of_several(value, spot) or self._is_borrowed(value, spot):
            return True
        if self._is_past_unread_text(value, spot) or _is_second_name(value):
            return True
        passages = self.scope.outline.passages
        return any(
            cues.may_change_a_value(self.scope.outline.text(at)[:600])
            for at in range(max(value.spot.passage + 1, spot.passage - _LEAD), spot.passage)
            if not (passages[at].cell or passages[at].heading)
        )

    def _is_one_of_several(self, value: Assignment, spot: Spot) -> bool:
        """Whether the symbol has other values beside it that nothing uses, as in a data sheet."""
        if value.quantity.statement is None or value.quantity.is_result or value.is_adopted:
            return value.is_in_series
        return any(
            each.quantity is not value.quantity
            and not (each.quantity.is_result or self.users.get(each.quantity))
            and each.spot.section == value.spot.section
            and abs(each.spot.passage - value.spot.passage) <= _NEARBY // 2
            for side in self.scope.table.around(value.symbol, spot)
            for each in side
        )

    def _is_past_unread_text(self, value: Assignment, spot: Spot) -> bool:
        """Whether an equation that could not be read stands since the value was last used."""
        seen = max(each.passage for each in (value.spot, *self._witnesses(value, spot)))
        since = self.scope.outline.passages[max(seen + 1, spot.passage - _NEARBY) : spot.passage]
        return any(marks.OPAQUE in each.text for each in since)

    def _is_borrowed(self, value: Assignment, spot: Spot) -> bool:
        """Whether `d` or `d_1` has its value only from another section, so may be reused."""
        in_table = value.quantity.statement is None  # it is there to look up
        if _is_named(value.symbol) or in_table or self._is_among_the_data(value, spot):
            return False
        earlier = (each for each in self._witnesses(value, spot) if each.order < spot.order)
        return all(each.section != spot.section for each in (value.spot, *earlier))

    def _is_binding(self, value: Assignment, copy: DocumentQuantity, *, is_far: bool) -> bool:
        """Whether a number that is printed for the symbol had to be this value."""
        if value.is_adopted and "_" in value.symbol:
            return True
        if is_far:
            return False
        assert copy.suspicion and copy.value
        if copy.suspicion.fault is Fault.RESTATED:
            return copy.statement is not None or self._is_gathered(value, copy.spot)
        if value.quantity.is_result and significant_digits(copy.value.number) < 3:
            return _is_within(value.spot, copy.spot, _JUST_BEFORE)  # or it was chosen in between
        is_named = _is_named(value.symbol) and self._is_the_only_one(value, copy.spot)
        in_table = value.quantity.statement is None
        return is_named or in_table or self._is_still_meant(value, copy.spot, is_far=False)

    def _is_gathered(self, value: Assignment, cell: Spot) -> bool:
        """Whether the table follows the result at once, or says that it gathers results."""
        outline = self.scope.outline
        first = outline.start_of_table(cell.passage)
        if first - value.spot.passage <= _JUST_BEFORE:
            return True
        return cues.sums_up(f"{outline.sections[cell.section].title} {outline.caption(first)}")

    def _is_among_the_data(self, value: Assignment, spot: Spot) -> bool:
        """Whether the initial data give it. A plain letter holds only for the next section."""
        given = value.spot
        reaches = "_" in value.symbol or spot.section == given.section + 1
        return (
            reaches
            and given.exercise == spot.exercise
            and cues.gives_data(self.scope.outline.sections[given.section].title)
            and self._is_the_only_one(value, spot)
        )

    def _is_the_only_one(self, value: Assignment, spot: Spot) -> bool:
        """Whether the document gives the symbol no other value before the line."""
        before = self.scope.table.around(value.symbol, spot)[0]
        return all(each.quantity is value.quantity for each in before)

    def _is_still_meant(self, value: Assignment, spot: Spot, *, is_far: bool) -> bool:
        """Whether it is given just before the line, or a sound line nearby or later uses it."""
        if value.quantity.spot.order < 0 or _is_within(value.spot, spot, _JUST_BEFORE):
            return True  # the first is a constant of nature
        if is_far:
            return False
        if self._is_among_the_data(value, spot):
            return True
        return _is_within(value.spot, spot, _NEARBY) or any(
            each.order > spot.order or _is_within(each, spot, _NEARBY)
            for each in self._witnesses(value, spot)
        )

    def _witnesses(self, value: Assignment, spot: Spot) -> list[Spot]:
        """The last sound line before the spot that uses the value, and the next in its section."""
        if value.quantity not in self._sound_uses:
            users = filter(_bears_its_operands_out, self.users.get(value.quantity, ()))
            self._sound_uses[value.quantity] = sorted(
                (each.spot for each in users), key=lambda each: each.order
            )
        uses = self._sound_uses[value.quantity]
        at = bisect_right(uses, spot.order, key=lambda each: each.order)
        return [each for each in uses[max(at - 1, 0) : at + 1] if each.section <= spot.section]


def _bears_its_operands_out(result: DocumentQuantity) -> bool:
    """With no working, a result of one or two digits fits other values as well."""
    statement = result.statement
    if not (result.derivation and result.value) or result.suspicion:
        return False
    if statement and (statement.slip or statement.working):
        return not statement.slip
    return significant_digits(result.value.number) > 2


def _is_second_name(value: Assignment) -> bool:
    """In `N = kz_a = 767`, what looks like another symbol for `N` may be its formula."""
    statement = value.quantity.statement
    if not statement or value.symbol == value.quantity.symbol:
        return False
    firsts = (side.tokens[0] for side in statement.part.sides[1:] if side.tokens)
    return any(each.kind is TokenKind.WORD and len(each.text) > 1 for each in firsts)


def _is_named(symbol: str) -> bool:
    """`d` and `d_1` serve for every part in turn, but `t_run` names one thing.

    >>> [_is_named(symbol) for symbol in ("d", "d_1", "t_run")]
    [False, False, True]
    """
    return any(map(str.isalpha, symbol.partition("_")[2]))


def _operands(quantity: DocumentQuantity) -> Iterator[Assignment]:
    for each in quantity.derivation.operands.values() if quantity.derivation else ():
        own = each.quantity
        yield each.source or Assignment(own.symbol, own.spot, own.value, own)


def _is_within(earlier: Spot, spot: Spot, passages: int) -> bool:
    return earlier.section == spot.section and spot.passages_since(earlier) <= passages
