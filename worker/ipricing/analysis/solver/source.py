"""MiniZinc text as items of tokens: enough to tell what a model declares and what an edit touched.

MiniZinc can report a model's inputs, but starting it for that would double the time of an answer.
"""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

_TOKEN = re.compile(
    r"""(?P<blank>\s+|%[^\n]*|/\*.*?\*/)
    | "(?:[^"\\\n]|\\[^(])*(?:"|\\\()
    | '[^'\n]*' | \d+(?:\.\d+)?[eE][-+]?\d+ | \d+\.\d+ | \w+
    | <-> | <?\.\.<? | -> | <- | [<>=!]= | \\/ | /\\ | \+\+ | :: | <> | \[\| | \|\] | ~\S | .""",
    re.VERBOSE | re.DOTALL,
)
# What is left of a string after an interpolated expression.
_STRING_REST = re.compile(r'\)(?:[^"\\\n]|\\[^(])*(?:"|\\\()')
_KEYWORDS = ("include", "constraint", "solve", "output")
_FUNCTIONS = ("predicate", "test", "function", "annotation")


@dataclass(frozen=True)
class Item:
    """What stands between two semicolons."""

    tokens: tuple[str, ...]
    start: int
    end: int

    @cached_property
    def _outer(self) -> list[str]:
        """The tokens outside any brackets, with each opening bracket."""
        outer, depth = [], 0
        for token in self.tokens:
            if not depth:
                outer.append(token)
            depth += _nesting(token)
        return outer

    @cached_property
    def _head(self) -> list[str]:
        return self._outer[: self._outer.index("=")] if "=" in self._outer else self._outer

    @cached_property
    def kind(self) -> str:
        """One of the keywords, or function, parameter, input, variable or assignment."""
        if self.tokens[0] in _KEYWORDS:
            return self.tokens[0]
        if self.tokens[0] in _FUNCTIONS:
            return "function"
        if ":" not in self._head:
            return "assignment"
        if self._head[self._head.index(":") + 2 :][:1] == ["("]:
            return "function"
        if "var" in self._head:
            return "variable"
        return "parameter" if "=" in self._outer else "input"

    @cached_property
    def name(self) -> str:
        """What it declares or assigns, or else its keyword."""
        if self.kind in _KEYWORDS:
            return self.kind
        if ":" in self._head:
            return "".join(self._head[self._head.index(":") + 1 :][:1])
        return self.tokens[self.tokens[0] in (*_FUNCTIONS, "enum") and len(self.tokens) > 1]

    @property
    def objective(self) -> str | None:
        """Of a solve item."""
        for place, token in enumerate(self.tokens):
            if token in ("minimize", "maximize"):
                return " ".join(self.tokens[place + 1 :])
        return None

    def included(self, by: str) -> list[str]:
        """The files that an include item may mean: beside the including file, or at the top."""
        path = "".join(self.tokens[1:]).strip('"')
        return [
            posixpath.normpath(posixpath.join(base, path)) for base in (posixpath.dirname(by), "")
        ]


@lru_cache(maxsize=256)
def items_of(text: str) -> tuple[Item, ...]:
    items: list[Item] = []
    tokens: list[str] = []
    start = depth = 0
    for token, end in _tokens(text):
        if token == ";" and depth <= 0:
            items += [Item(tuple(tokens), start, end)] if tokens else []
            tokens, start = [], end
        else:
            tokens.append(token)
            depth += _nesting(token)
    return (*items, *([Item(tuple(tokens), start, len(text))] if tokens else []))


def without(text: str, items: list[Item]) -> str:
    """The other items stay on their lines, so that MiniZinc's errors point into the user's file."""
    for item in sorted(items, key=lambda item: -item.start):
        text = text[: item.start] + "\n" * text.count("\n", item.start, item.end) + text[item.end :]
    return text


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    """Each with the position of its end."""
    position = 0
    # For each open parenthesis, whether it began an interpolation.
    opened: list[bool] = []
    while position < len(text):
        rest = _STRING_REST.match(text, position) if opened and opened[-1] else None
        found = rest or _TOKEN.match(text, position)
        assert found
        token, position = found[0], found.end()
        if found.lastgroup == "blank":
            continue
        if token.startswith(")") and opened:
            opened.pop()
        if token.endswith("("):
            opened.append(token != "(")
        yield token, position


def _nesting(token: str) -> int:
    return (token in ("(", "[", "[|", "{")) - (token in (")", "]", "|]", "}"))
