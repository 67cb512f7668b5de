"""YAML as text with positions: every scalar stays the string that was typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, TypeAlias

import yaml

from verifydesign.base.errors import InputError, Place, Problem
from verifydesign.language.phrase import Wording
from verifydesign.language.problems import common as say_common
from verifydesign.language.problems.reading import files as say

DEEPEST_NESTING = 40
MOST_NODES = 1_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ODD_SPACES = re.compile("[\u00a0\u2002\u2003\u2007\u2009\u202f]")
_EMPTY = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True, slots=True)
class Source:
    path: str
    lines: list[str]

    def place(self, line: int, column: int, width: int = 1) -> Place:
        text = self.lines[line] if line < len(self.lines) else ""
        return Place(self.path, line + 1, column + 1, width, text)

    def cell_for(self, line: int, name: str) -> Place | None:
        """Where that line has room for an input's value, as only a sheet has."""
        return None


class Located:
    """Knows where it was written. The `Place` is built on demand: few are ever shown."""

    source: Source
    span: tuple[int, int, int]

    @property
    def place(self) -> Place:
        return self.source.place(*self.span)


class Scalar(str, Located):
    quoted = False


class Seq(list["YamlNode"], Located):
    pass


class Map(dict[Scalar, "YamlNode"], Located):
    def key(self, name: str) -> Scalar:
        return next(key for key in self if key == name)


YamlNode: TypeAlias = Scalar | Seq | Map


def scalar_at(text: str, origin: Located) -> Scalar:
    """A scalar that was not typed, placed where `origin` was."""
    scalar = Scalar(text)
    scalar.source, scalar.span = origin.source, origin.span
    return scalar


def is_empty(node: YamlNode) -> bool:
    """Whether a value is left out, or written as YAML's null."""
    return isinstance(node, Scalar) and not node.quoted and node in _EMPTY


def scalars(node: YamlNode) -> Iterator[Scalar]:
    """Every value below a node, without the keys."""
    if isinstance(node, Scalar):
        yield node
    else:
        for child in node.values() if isinstance(node, Map) else node:
            yield from scalars(child)


def parse_yaml(text: str, path: str, problems: list[Problem]) -> YamlNode:
    r"""Parse one document. Faults that leave it readable go to `problems`; others are raised.

    Tabs are read as indents, and a number that YAML cuts at its decimal comma is put together:

    >>> parse_yaml("key:\n\tgiven: {depth: 7,5 mm, count: 2}", "spec.yaml", [])
    {'key': {'given': {'depth': '7,5 mm', 'count': '2'}}}
    """
    text = _ODD_SPACES.sub(" ", text)
    tabbed = re.search(r"^ *\t[ \t]*[^\s#]", text, re.MULTILINE)
    if tabbed is None:
        return _parse(text, path, problems)
    if not re.search(r"^ +\t*[^\s#]", text, re.MULTILINE):
        # Two spaces a tab keeps `- key:` in line with the keys one tab deeper.
        return _parse(_expanded(text, 2), path, problems)
    readings = _sound_readings(text, path)
    if readings and all(each == readings[0] for each in readings):
        return readings[0]
    line = text.count("\n", 0, tabbed.start())
    raise InputError.at(
        Place(path, line + 1, 1, 1, text.split("\n")[line]),
        say.MIXED_INDENT,
        say.INDENT_WITH_SPACES,
    )


def _expanded(text: str, width: int) -> str:
    return re.sub(r"^[ \t]+", lambda indent: indent[0].expandtabs(width), text, flags=re.MULTILINE)


def _sound_readings(text: str, path: str) -> list[YamlNode]:
    r"""The file at each usual tab width that leaves no fault and no key without a value.

    >>> _sound_readings("key:\n    a: 1\n\tb: 2", "spec.yaml")  # only a tab of four fits
    [{'key': {'a': '1', 'b': '2'}}]
    """
    readings = []
    for width in (2, 4, 8):
        problems: list[Problem] = []
        with suppress(InputError):
            root = _parse(_expanded(text, width), path, problems)
            if not problems and not any(map(is_empty, scalars(root))):
                readings.append(root)
    return readings


def _parse(text: str, path: str, problems: list[Problem]) -> YamlNode:
    source = Source(path, re.split("[\n\x85\u2028\u2029]", text))
    builder = _TreeBuilder(source, problems)
    try:
        for event in iter(_LOADER(text).get_event, None):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, source) from None
    except yaml.YAMLError:
        stray = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, stray.start() if stray else 0)
        raise InputError.at(
            source.place(line, 0), say.CONTROL_CHARACTER, say_common.REMOVE_IT
        ) from None
    if builder.root is None or is_empty(builder.root):
        raise InputError.at(Place(path, 1, 1), say.EMPTY_FILE, say.START_WITH_FORMAT)
    return builder.root


def _syntax_error(error: yaml.MarkedYAMLError, source: Source) -> InputError:
    unclosed = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
    mark = error.context_mark if unclosed else error.problem_mark
    reason = say.YAML_REASONS.get(error.problem or "", error.problem)
    return InputError.at(
        source.place(mark.line, mark.column) if mark else Place(source.path),
        say.INVALID_YAML(reason=reason),
        say.CHECK_SYNTAX,
    )


@dataclass
class _Open:
    """A mapping or list whose end has not been reached."""

    node: Seq | Map
    event: Any
    nodes_before: int
    items: list[YamlNode]


class _TreeBuilder:
    """Builds the tree from events without recursion, counting what aliases would expand to."""

    def __init__(self, source: Source, problems: list[Problem]) -> None:
        self.source = source
        self.problems = problems
        self.root: YamlNode | None = None
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[YamlNode, int]] = {}
        self.depths: dict[int, int] = {}
        self.nodes = 0

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.ScalarEvent):
            scalar = Scalar(event.value)
            if event.style:
                scalar.quoted = True
            self.locate(scalar, event)
            self.add(scalar, event, 1 + len(scalar) // 100)
        elif isinstance(event, yaml.CollectionStartEvent):
            node = Map() if isinstance(event, yaml.MappingStartEvent) else Seq()
            self.locate(node, event)
            self.open.append(_Open(node, event, self.nodes, []))
            self.limit_depth(event, 0)
        elif isinstance(event, yaml.CollectionEndEvent):
            self.close(self.open.pop())
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refusal(event, say.NO_ANCHOR(anchor=event.anchor), say.QUOTE_IT)
            aliased, size = self.anchors[event.anchor]
            self.limit_depth(event, self.depths.get(id(aliased), 0))
            self.add(aliased, event, size)
        elif isinstance(event, yaml.DocumentStartEvent) and self.root is not None:
            raise self.refusal(event, say.SECOND_DOCUMENT, say.ONE_DOCUMENT)

    def locate(self, node: YamlNode, event: Any) -> None:
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refusal(event, say.TAGS_REFUSED, say.REMOVE_TAG)
        start, end = event.start_mark, event.end_mark
        node.source = self.source
        width = end.column - start.column if end.line == start.line else 1
        node.span = (start.line, start.column, width)

    def limit_depth(self, event: Any, below: int) -> None:
        if len(self.open) + below > DEEPEST_NESTING:
            raise self.refusal(event, say.NESTED_TOO_DEEP(limit=DEEPEST_NESTING), say.FLATTEN_IT)

    def add(self, node: YamlNode, event: Any, size: int) -> None:
        self.nodes += size
        if self.nodes > MOST_NODES:
            raise self.refusal(
                event,
                say.TOO_MANY_VALUES(limit=MOST_NODES),
                say.FEWER_ALIASES,
            )
        if event.anchor:
            self.anchors[event.anchor] = (node, size)
        if self.open:
            self.open[-1].items.append(node)
        else:
            self.root = node

    def close(self, closed: _Open) -> None:
        node, items = closed.node, closed.items
        if isinstance(node, Map):
            self.fill_mapping(node, items, closed.event.flow_style)
        else:
            node.extend(self.rejoin_items(items) if closed.event.flow_style else items)
        inner = (self.depths[id(item)] for item in items if not isinstance(item, Scalar))
        self.depths[id(node)] = 1 + max(inner, default=0)
        size, self.nodes = self.nodes - closed.nodes_before + 1, closed.nodes_before
        self.add(node, closed.event, size)

    def fill_mapping(self, mapping: Map, items: list[YamlNode], flow: bool) -> None:
        merged: list[YamlNode] = []
        last: Scalar | None = None
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, Scalar):
                self.problems.append(Problem(key.place, say.KEY_NOT_A_NAME, say_common.RENAME_IT))
            elif key == "<<":
                merged += value if isinstance(value, Seq) else [value]
            elif flow and last and value == "" and (whole := _rejoined(mapping[last], key)):
                mapping[last] = whole
            elif key in mapping:
                first = mapping.key(key).place.line
                message = say.KEY_TWICE(key=key, line=first)
                self.problems.append(Problem(key.place, message, say.REMOVE_OR_RENAME))
            else:
                mapping[key], last = value, key
        for other in merged:
            if isinstance(other, Map):
                mapping.update({key: value for key, value in other.items() if key not in mapping})
            else:
                self.problems.append(
                    Problem(other.place, say.MERGE_NEEDS_MAPPING, say_common.REMOVE_IT)
                )

    def rejoin_items(self, items: list[YamlNode]) -> list[YamlNode]:
        """`[2,09 MPa]` is one value; `[1,2,3]` is three; `[1,5]` could be either.

        >>> parse_yaml("[2,09 MPa]", "", []), parse_yaml("[1,2,3]", "", [])
        (['2,09 MPa'], ['1', '2', '3'])
        """
        if len(items) > 2 and all(isinstance(i, Scalar) and i.isdecimal() for i in items):
            tight = [bool(_rejoined(a, b)) for a, b in pairwise(items)]
            if all(tight):
                return items
        joined: list[YamlNode] = []
        for item in items:
            if joined and (whole := _rejoined(joined[-1], item)):
                joined[-1] = whole
            else:
                joined.append(item)
        if len(items) == 2 and len(joined) == 1 and re.fullmatch(r"[-+\d,.]+", str(joined[0])):
            self.problems.append(
                Problem(
                    joined[0].place,
                    say.ONE_NUMBER_OR_TWO(text=joined[0]),
                    say.SPACE_OR_POINT,
                )
            )
        return joined

    def refusal(self, event: Any, fault: Wording, advice: Wording) -> InputError:
        mark = event.start_mark
        return InputError.at(self.source.place(mark.line, mark.column), fault, advice)


def _rejoined(before: YamlNode, after: YamlNode) -> Scalar | None:
    """The whole of a number that YAML cut at its decimal comma."""
    if not (isinstance(before, Scalar) and isinstance(after, Scalar)):
        return None
    line, column, width = before.span
    touching = after.span[:2] == (line, column + width + 1)
    if before.quoted or after.quoted or not touching:
        return None
    if not (before[-1:].isdecimal() and after[:1].isdecimal()):
        return None
    whole = scalar_at(f"{before},{after}", before)
    whole.span = (line, column, width + 1 + after.span[2])
    return whole
