"""The series from which sizes and ratios are chosen."""

import math
from bisect import bisect_left

# One decade of each series. A size is compared with its neighbours in its own series.
_R10 = (100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000)
_R20 = tuple(sorted((*_R10, 112, 140, 180, 224, 280, 355, 450, 560, 710, 900)))
_RA20 = tuple({112: 110, 224: 220, 315: 320, 355: 360}.get(size, size) for size in _R20)
_RA40 = tuple(
    sorted(
        (
            *_RA20,
            *(105, 120, 130, 150, 170, 190, 210, 240, 260, 300),
            *(340, 380, 420, 480, 530, 600, 670, 750, 850, 950),
        )
    )
)
_ROUND_SIZES = (100, 150, *range(200, 1001, 50))
_TENS = tuple(range(100, 1001, 10))
_FIVES = tuple(range(100, 1001, 5))
_SERIES = (_R10, _R20, _RA20, _RA40, _ROUND_SIZES, _TENS, _FIVES)
MOST_UP = 0.125  # the widest step of R20
MOST_DOWN = 0.05


def is_standard_size(computed: float, stated: float) -> bool:
    """Whether `stated` is the next size up from `computed`, or the nearest, in a usual series.

    >>> is_standard_size(32.7, 35), is_standard_size(32.7, 37)
    (True, False)
    """
    if computed <= 0 or stated < 1:
        return False
    # A working that comes out whole, like a pitch diameter, is usually meant as it stands.
    most_up = MOST_DOWN if math.isclose(computed, round(computed)) else MOST_UP
    if not -MOST_DOWN <= stated / computed - 1 <= most_up:
        return False
    decade = 10 ** (math.floor(math.log10(computed)) - 2)
    exact, size = computed / decade, stated / decade
    for series in _SERIES:
        above = min(bisect_left(series, exact - 1e-9), len(series) - 1)
        upper, lower = series[above], series[max(above - 1, 0)]
        if math.isclose(size, upper) or (
            math.isclose(size, lower) and exact - lower <= upper - exact
        ):
            return True
    return False
