"""Runs of tokens cut into chains: expressions joined by equals and inequality signs."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain as concatenated
from itertools import pairwise

from verifydesign.audit.chains.finding.extents import expressions, is_prose
from verifydesign.audit.chains.finding.runs import TokenRun, runs
from verifydesign.base.word_sets import words
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.display import display
from verifydesign.notation.lexing.tokens import OPERATORS, Gap, Token, TokenKind
from verifydesign.notation.lexing.unit_tokens import with_units
from verifydesign.notation.passage import Passage

# After these words, what follows is only a part of the left-hand side: "half of 3·4 = 6".
_PART_WORDS = words(
    "of times by plus minus per mod div von aus mal durch pro от від по из з із на плюс минус мінус"
)
_CAPTION = re.compile("tab|fig|abb|bild|табл|рис", re.IGNORECASE)
_SEQUEL = 25  # tokens


@dataclass(slots=True)
class Side:
    """What stands on one side of a sign."""

    tokens: list[Token]
    cut_short: bool = False  # it may begin earlier or end later than it was taken to
    word_follows: bool = False  # or a table cell; either may hold a unit that was not read


@dataclass(slots=True)
class Chain:
    """Expressions joined by signs, as in `F = 2·3 = 6 N`."""

    sides: list[Side]
    relations: list[Token] = field(default_factory=list)  # one between each two sides
    sequel: str = ""  # the words that follow
    runs_on: bool = False  # a bracket with numbers follows, which may belong to it
    prelude: str = ""  # the words before it, back to the last chain or the start of the line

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
        return "" if _is_working(first) else display(first.tokens)

    @property
    def text(self) -> str:
        tokens = list(self.sides[0].tokens)
        for relation, side in zip(self.relations, self.sides[1:], strict=True):
            tokens += [relation, *side.tokens]
        return display(tokens)


def find_chains(passages: Iterable[Passage]) -> Iterator[Chain]:
    """The chains of a document, in order.

    >>> [chain.text for chain in find_chains([Passage(1, "Hence F = 2·3 = 6 N, where k = 2.")])]
    ['F = 2·3 = 6 N', 'k = 2']
    """
    held: Chain | None = None  # ended its run, so the next line may go on with it
    for run, next_run in pairwise(concatenated(runs(passages), [TokenRun()])):
        splitter = _Splitter(run, next_run, held)
        chains = splitter.chains()
        if (
            held
            and chains
            and splitter.opens_run(chains[0], held.prelude)
            and _restates(held, chains[0], run.after)
        ):
            chains[0] = _continued(held, chains[0])
        elif held:
            yield held
        held = chains.pop() if chains and splitter.ends_in_chain else None
        yield from chains
    if held:
        yield held


def _continued(first: Chain, second: Chain) -> Chain:
    first.sides += second.sides[1:]
    first.relations += second.relations
    first.sequel = second.sequel
    return first


def _operands(side: Side) -> int:
    """How many numbers it has, not counting a power of ten."""
    texts = [token.text for token in side.tokens]
    powers_of_ten = sum(pair == ("10", "^") for pair in pairwise(texts))
    return sum(token.kind is TokenKind.NUMBER for token in side.tokens) - 2 * powers_of_ten


def _is_working(side: Side) -> bool:
    kinds = {token.kind for token in side.tokens}
    return TokenKind.NUMBER in kinds and not kinds & {TokenKind.WORD, TokenKind.OPAQUE}


def _is_label(word: Token, tokens: Sequence[Token]) -> bool:
    """After a word, `3 – …` or `1/2` may be the number of a table or a gear."""
    return (
        len(tokens) > 2
        and (tokens[0].text.isdigit() or bool(_CAPTION.match(word.text)))
        and (tokens[1].text == "-" or (len(tokens) == 3 and tokens[1].kind is TokenKind.OVER))
    )


def _is_unfinished(chain: Chain) -> bool:
    last = chain.sides[-1]
    kinds = [token.kind for token in last.tokens]
    return not kinds or _operands(last) > 1 or kinds[-1] in OPERATORS or TokenKind.FUNCTION in kinds


def _restates(first: Chain, second: Chain, across: str) -> bool:
    """`σ = 2·50/4` on one line and `σ = 25 MPa` on the next are one chain."""
    if across in (marks.STOP, marks.CELL) or second.relations[0].text not in "=≈":
        return False
    name = [token.text for token in first.sides[0].tokens]
    if not name or name != [token.text for token in second.sides[0].tokens]:
        return False
    working = first.sides[-1].tokens
    if not _is_unfinished(first) or any(
        t.kind in (TokenKind.WORD, TokenKind.RANGE) for t in working
    ):
        return False
    # Two lines such as "i = 1/2" and "i = 3" may well be two cases.
    signs = {
        token.text
        for token in working
        if token.kind in OPERATORS or token.kind is TokenKind.FRACTION
    }
    two_cases = (
        _operands(first.sides[-1]) == 2
        and all(
            token.text.isdigit() and len(token.text) < 3
            for token in working
            if token.kind is TokenKind.NUMBER
        )
        and signs <= {"/", ":", "÷", "-", marks.FRACTION}
    )
    restated_working = _operands(second.sides[1]) > 1
    # After an arrow, a round number may be the size or the motor that was chosen.
    may_be_chosen = across == marks.ARROW and not any(
        len(re.sub("[^0-9]", "", token.text).strip("0")) > 2
        for token in second.sides[1].tokens
        if token.kind is TokenKind.NUMBER
    )
    second.relations[0].doubtful = (
        may_be_chosen
        or across in (",", ";")
        or two_cases
        or restated_working
        or bool(signs & {"×", "±"} and "×" in name)
    )
    return True


class _Splitter:
    def __init__(self, run: TokenRun, next_run: TokenRun, previous: Chain | None) -> None:
        has_relation = any(token.kind is TokenKind.RELATION for token in run.tokens)
        self.tokens = _single_relations(with_units(run.tokens)) if has_relation else []
        self.next_run = next_run
        self.follows_unfinished = previous is not None and _is_unfinished(previous)
        self.ends_in_chain = False
        self.result_end = -1  # where the last finished chain ended

    def opens_run(self, chain: Chain, words: str) -> bool:
        """Whether nothing stands before the chain but `words`, the start of a name in words."""
        count = len(words.split()) if chain.prelude == words else 0
        return any(chain.start is token for token in self.tokens[: count + 1 : count or 1])

    def chains(self) -> list[Chain]:
        found: list[Chain] = []
        joints: list[str] = []  # what parts each chain from the one before
        signs = [at for at, token in enumerate(self.tokens) if token.kind is TokenKind.RELATION]
        for previous, sign in pairwise([-1, *signs, len(self.tokens)] if signs else []):
            offset = previous + 1
            after_working = (
                bool(found)
                and self.tokens[previous].text in "=≈"
                and _is_working(found[-1].sides[-1])
            )
            pieces = expressions(
                self.tokens[offset:sign], after_sign=bool(found), after_working=after_working
            )
            cuts = [(start + offset, end + offset) for start, end in pieces]
            if found:
                found[-1].relations.append(self.tokens[previous])
                found[-1].sides.append(self._right_side(*cuts[0]))
                if len(cuts) == 1 and sign < len(self.tokens):
                    continue
                self._finish(found[-1], cuts[0][1])
            if sign < len(self.tokens):
                before = self.tokens[max(offset, cuts[-1][0] - _SEQUEL) : cuts[-1][0]]
                prelude = " ".join(
                    t.text for t in before if t.kind is TokenKind.WORD or t.text == "."
                )
                found.append(Chain([self._left_side(*cuts[-1])], prelude=prelude))
                joints.append(self._joint(cuts[0][1], cuts[-1][0]))
        whole = found[:1]
        for chain, joint in zip(found[1:], joints[1:], strict=True):
            if _restates(whole[-1], chain, joint):
                _continued(whole[-1], chain)
            else:
                whole.append(chain)
        return whole

    def _joint(self, end: int, start: int) -> str:
        between = [token.text for token in self.tokens[end:start]]
        return "".join(between) if between in ([], [","], [";"]) else marks.STOP

    def _finish(self, chain: Chain, end: int) -> None:
        rest = self.tokens[end : end + _SEQUEL]
        self.ends_in_chain = len(rest) < 3 and all(t.kind is TokenKind.PUNCTUATION for t in rest)
        kinds = [token.kind for token in rest[:3]]
        chain.runs_on = kinds == [TokenKind.OPEN, TokenKind.NUMBER, TokenKind.UNIT]
        sequel = [*rest, *self.next_run.tokens[: _SEQUEL - len(rest)]]
        chain.sequel = " ".join(token.text for token in sequel if token.kind is TokenKind.WORD)
        if (len(chain.sides) > 2 and not _is_unfinished(chain)) or self._has_unit(end):
            self.result_end = end

    def _has_unit(self, end: int) -> bool:
        return self.tokens[end - 1].kind is TokenKind.UNIT

    def _right_side(self, start: int, end: int) -> Side:
        tokens = self.tokens[start:end]
        while tokens and (tokens[-1].kind is TokenKind.RANGE or tokens[-1].text in ("-", ":")):
            tokens.pop()
        rest = self.tokens[end : end + 6]
        kinds = [token.kind for token in rest]
        in_next_cell = not rest and self.next_run.after == marks.CELL
        word_follows = (in_next_cell or kinds[:1] == [TokenKind.WORD]) and not self._has_unit(end)
        return Side(tokens, bool(tokens) and _may_go_on(tokens[-1], rest), word_follows)

    def _left_side(self, start: int, end: int) -> Side:
        at = start
        while at > 0 and (self.tokens[at - 1].kind in (TokenKind.PUNCTUATION, TokenKind.OPEN)):
            at -= 1
        if at > 1 and self.tokens[at - 1].text == "-" and is_prose(self.tokens[at - 2]):
            at -= 1  # the dash of a sentence
        if at == 0:
            return Side(self.tokens[start:end], self.follows_unfinished)
        before = self.tokens[at - 1]
        if is_prose(before):
            first = self.tokens[start]
            may_be_function = not before.is_text and at == start and first.kind is TokenKind.OPEN
            is_label = not (before.in_formula or first.in_formula) and _is_label(
                before, self.tokens[start:end]
            )
            cut_short = before.text.lower() in _PART_WORDS or may_be_function or is_label
        else:
            labelled = self.tokens[start - 1].text in (":", ";")
            cut_short = at != self.result_end and not labelled
        return Side(self.tokens[start:end], cut_short)


def _may_go_on(last: Token, rest: Sequence[Token]) -> bool:
    """Whether a stray space, point or word may have cut the expression in two."""
    kinds = [token.kind for token in rest]
    if any(token.text == "mod" for token in rest[:2]):
        return True
    if last.kind is TokenKind.NUMBER and kinds[:1] == [TokenKind.NUMBER]:
        return rest[0].gap is not Gap.WIDE
    if kinds[:2] == [TokenKind.PUNCTUATION, TokenKind.NUMBER]:
        return last.kind is TokenKind.NUMBER and rest[0].text in ".,"
    if kinds[:1] == [TokenKind.OPEN]:
        return not (rest[0].gap or any(map(is_prose, rest[1:2])))
    if kinds[:1] in (
        [TokenKind.FRACTION],
        [TokenKind.ROOT],
        [TokenKind.CONSTANT],
        [TokenKind.FUNCTION],
    ):
        return last.kind is not TokenKind.UNIT
    if kinds[:3] == [TokenKind.WORD, TokenKind.SIGN, TokenKind.NUMBER]:  # a unit that is not known
        return last.kind is TokenKind.NUMBER and (rest[1].text == "+" or rest[1].in_formula)
    return kinds[:3] in (
        [TokenKind.WORD, TokenKind.TIMES, TokenKind.NUMBER],
        [TokenKind.WORD, TokenKind.OVER, TokenKind.NUMBER],
    )


def _single_relations(tokens: list[Token]) -> list[Token]:
    """Of a sign typed twice, or of `= ≈`, keep the second."""
    return [
        token
        for token, following in zip(tokens, [*tokens[1:], None], strict=True)
        if not (
            token.text in ("=", "<", ">") and following and following.kind is TokenKind.RELATION
        )
    ]
