"""A sheet's row of totals, which is read as one more case."""

import re
from collections.abc import Iterator

from verifydesign.language.author import sheets as say
from verifydesign.model.doubts import Doubt
from verifydesign.spec.graph import Graph

_TOTALS = (
    r"(?:(?:grand |sub-? ?)?totals?|sum|summe|gesamt|[σ∑]|сумм?а|(?:загальн\w+ )?підсумок"
    r"|(?:общий )?итог|разом|[ву]сього|итого|всего)(?: (?:for|по|за) .+)? ?[:.]?"
)


def names_totals(name: str) -> bool:
    """Whether a row's name is what a sheet calls its totals.

    >>> [names_totals(each) for each in ("TOTAL:", "Итого по цеху", "Total failure", "Summer")]
    [True, True, False, False]
    """
    return bool(re.fullmatch(_TOTALS, name.casefold()))


def totals_doubts(graph: Graph) -> Iterator[Doubt]:
    """A warning, since all loads at once may be a real case. A lone row sums nothing."""
    for calc in graph.calcs.values():
        is_among_rows = calc.place.cell and len(graph.written_calcs[calc.name].cases) > 1
        if is_among_rows and calc.case and names_totals(calc.case):
            message = say.TOTALS_AS_CASE(name=calc.case, cell=calc.place.cell)
            yield Doubt(subject=calc.id, severity="warning", message=message, place=calc.place)
