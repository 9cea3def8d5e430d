"""The comments `# ipricing: ignore[CODE, CODE]`, and the line that each covers."""

import re
from bisect import bisect_right

import yaml

from ipricing.pricing.metamodel import Ignore
from ipricing.pricing.reader.repairs import Span

_IGNORE = re.compile(r"#[ \t]*ipricing:[ \t]*ignore[ \t]*\[([\w, \t-]*)\]", re.ASCII)
_NO_CONTENT = re.compile(r"\s*(?:#|$)|(?:---|\.\.\.)\s*(?:#|$)|%")


def read_ignores(text: str) -> tuple[Ignore, ...]:
    """Takes YAML that is known to be valid."""
    if not _IGNORE.search(text):
        return ()
    lines = text.split("\n")
    scalars = _scalars(text)
    content = [number for number, line in enumerate(lines) if not _NO_CONTENT.match(line)]
    ignores: dict[Ignore, None] = {}
    for number, line in enumerate(lines):
        for found in _IGNORE.finditer(line):
            position = (number, found.start())
            before = bisect_right(scalars, position, key=lambda span: span.start)
            if before and position < scalars[before - 1].end:
                continue
            following = bisect_right(content, number - 1)
            if following == len(content):
                continue
            covered = None if number < content[0] else content[following] + 1
            for code in found[1].replace(",", " ").lower().split():
                ignores[Ignore(code, covered)] = None
    return tuple(ignores)


def _scalars(text: str) -> list[Span]:
    spans = []
    for token in yaml.scan(text, yaml.CBaseLoader):
        if isinstance(token, yaml.ScalarToken):
            start, end = token.start_mark, token.end_mark
            # The line of a `|` or `>` may end in a comment.
            first = (start.line + 1, 0) if token.style in ("|", ">") else (start.line, start.column)
            spans.append(Span(first, (end.line, end.column)))
    return spans
