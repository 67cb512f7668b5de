"""A chain and its sides."""

from dataclasses import dataclass, field
from itertools import chain as concatenated

from verifydesign.notation.lexing.display import display
from verifydesign.notation.lexing.tokens import Token, TokenKind


@dataclass(slots=True)
class Side:
    """What stands on one side of a sign."""

    tokens: list[Token]
    cut_short: bool = False  # it may begin earlier or end later than it was taken to
    word_follows: bool = False  # or a table cell; either may hold a unit that was not read
    after_arithmetic: bool = False  # it has no symbol, and its clause began with a working


@dataclass(slots=True)
class Chain:
    """Expressions joined by signs, as in `F = 2·3 = 6 N`."""

    sides: list[Side]
    relations: list[Token] = field(default_factory=list)  # one between each two sides
    sequel: str = ""  # the words that follow
    runs_on: bool = False  # a bracket with numbers follows, which may belong to it
    prelude: str = ""  # the words before it, back to the last chain or the start of the line
    opens_line: bool = True  # nothing stands before it

    @property
    def start(self) -> Token:
        return self.sides[0].tokens[0] if self.sides[0].tokens else self.relations[0]

    @property
    def last_line(self) -> int:
        tokens = (token for side in self.sides for token in side.tokens)
        return max(token.line for token in concatenated(tokens, self.relations))

    @property
    def name(self) -> str:
        """The symbol that it begins with, if any."""
        first = self.sides[0]
        return "" if is_working(first) else display(first.tokens)

    @property
    def text(self) -> str:
        tokens = list(self.sides[0].tokens)
        for relation, side in zip(self.relations, self.sides[1:], strict=True):
            tokens += [relation, *side.tokens]
        return display(tokens)


def is_working(side: Side) -> bool:
    """Whether it has numbers and no symbol."""
    kinds = {token.kind for token in side.tokens}
    return TokenKind.NUMBER in kinds and not kinds & {TokenKind.WORD, TokenKind.OPAQUE}
