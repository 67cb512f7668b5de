"""What an equation's number looks like, with its brackets, as patterns to build on.

>>> import re
>>> [bool(re.fullmatch(EQUATION_NUMBER, text)) for text in ("(12)", "(A.3.1b)", "(2,5)")]
[True, True, False]
>>> [bool(re.fullmatch(TIGHT_EQUATION_NUMBER, text)) for text in ("(3.12)", "(0.5)", "(1.125)")]
[True, False, False]
"""

EQUATION_NUMBER = r"\((?:[A-ZА-Я]\.?)?[0-9]{1,3}(?:\.[0-9]{1,3}){0,3}[a-zа-я]?\)"
"""For one that stands apart from the formula."""
TIGHT_EQUATION_NUMBER = r"\([1-9][0-9]?(?:\.[0-9]{1,2})?\)"
"""For one that touches the formula, where anything longer is more likely a factor."""
