"""Runs of tokens cut into chains: expressions joined by equals and inequality signs."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain as concatenated
from itertools import pairwise

from verifydesign.audit.chains.finding.chain import Chain, Side, is_working
from verifydesign.audit.chains.finding.continuations import (
    continued,
    is_unfinished,
    restates,
    with_result_in_cell,
    with_unit_in_cell,
)
from verifydesign.audit.chains.finding.extents import expressions, is_prose, is_worded_working
from verifydesign.audit.chains.finding.runs import TokenRun, runs
from verifydesign.base.word_sets import words
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.tokens import Gap, Token, TokenKind
from verifydesign.notation.lexing.unit_tokens import with_units
from verifydesign.notation.passage import Passage

# After these words, what follows is only a part of the left-hand side: "half of 3·4 = 6".
_PART_WORDS = words(
    "of times by plus minus per mod div von aus mal durch pro от від по из з із на плюс минус мінус"
)
_CAPTION = re.compile("tab|fig|abb|bild|табл|рис", re.IGNORECASE)
_SEQUEL, _CLAUSE = 25, 14  # tokens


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
            and restates(held, chains[0], run.after)
        ):
            chains[0] = continued(held, chains[0])
        elif held:
            yield with_result_in_cell(with_unit_in_cell(held, run), run)
        held = chains.pop() if chains and splitter.ends_in_chain else None
        yield from chains
    if held:
        yield held


def _is_label(word: Token, tokens: Sequence[Token]) -> bool:
    """After a word, `3 – …` or `1/2` may be the number of a table or a gear."""
    return (
        len(tokens) > 2
        and (tokens[0].text.isdigit() or bool(_CAPTION.match(word.text)))
        and (tokens[1].text == "-" or (len(tokens) == 3 and tokens[1].kind is TokenKind.OVER))
    )


class _Splitter:
    def __init__(self, run: TokenRun, next_run: TokenRun, previous: Chain | None) -> None:
        has_relation = any(token.kind is TokenKind.RELATION for token in run.tokens)
        self.tokens = _single_relations(with_units(run.tokens)) if has_relation else []
        self.next_run = next_run
        self.follows_unfinished = previous is not None and is_unfinished(previous)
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
                and is_working(found[-1].sides[-1])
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
                first = self._left_side(*cuts[-1])
                clause = self.tokens[max(offset, sign - _CLAUSE) : sign]
                first.after_arithmetic = len(cuts) > 1 and is_worded_working(clause, first.tokens)
                found.append(Chain([first], prelude=prelude, opens_line=not cuts[-1][0]))
                joints.append(self._joint(cuts[0][1], cuts[-1][0]))
        whole = found[:1]
        for chain, joint in zip(found[1:], joints[1:], strict=True):
            if restates(whole[-1], chain, joint):
                continued(whole[-1], chain)
            else:
                whole.append(chain)
        return list(map(_without_truth_value, whole))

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
        is_finished = not (is_unfinished(chain) or chain.sides[-1].cut_short)
        if (len(chain.sides) > 2 and is_finished) or self._has_unit(end):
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
            mark = self.tokens[start - 1]  # a colon that stands apart may divide
            labelled = mark.text == ";" or (mark.text == ":" and not mark.gap)
            cut_short = at != self.result_end and not labelled
        return Side(self.tokens[start:end], cut_short)


def _without_truth_value(chain: Chain) -> Chain:
    """Mathcad prints a condition, then its numbers, then 1 if it holds: `d > a = 8 > 6 = 1`."""
    signs = [sign.text for sign in chain.relations]
    last = [token.text for token in chain.sides[-1].tokens]
    if last not in (["0"], ["1"]) or len(signs) < 2 or signs[-1] != "=" or signs[-2] in "=≈":
        return chain
    if signs[:-2] == [signs[-2], "="]:
        chain.sides, chain.relations = chain.sides[2:4], chain.relations[2:3]
        chain.sides[0].cut_short |= last == ["0"]
    else:
        chain.relations[-1].doubtful = True
    return chain


def _may_go_on(last: Token, rest: Sequence[Token]) -> bool:
    """Whether a stray space, point or word may have cut the expression in two."""
    kinds = [token.kind for token in rest]
    if any(token.text == "mod" for token in rest[:2]):
        return True
    if last.kind is TokenKind.NUMBER and kinds[:1] == [TokenKind.NUMBER]:
        return rest[0].gap is not Gap.WIDE
    if kinds[:1] == [TokenKind.PUNCTUATION] and len(rest) > 1 and rest[1].text in "+·×/^":
        return last.kind is not TokenKind.UNIT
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
