"""The edits to a file's text that carry out one of the reader's repairs."""

import json
import re
from collections.abc import Iterator

from ipricing.pricing.editing.source import Edit, Source
from ipricing.pricing.reader.repairs import Action, Mend, Place, Repair, Span
from ipricing.pricing.reader.syntax.text import FENCE, ODD_SPACES

# Text that every YAML parser takes for text, even without quotes.
_BARE = re.compile(r"(?!(?i:y|n|yes|no|on|off|true|false|null)$)[^\W\d][\w./-]*(?: [\w./-]+)*")
_SPACES_AS_SYNTAX = re.compile(f"(?:^[ {ODD_SPACES}]*-?|:)[ {ODD_SPACES}]+")
_ODD_SPACE = re.compile(f"[{ODD_SPACES}]")
_INDENT = "  "


def edits_for(repair: Repair, source: Source) -> list[Edit]:
    mend, place = repair.mend, repair.place
    if place is None:
        whole_file = _plain_spaces if mend.action is Action.PLAIN_SPACES else _without_fence
        return list(whole_file(source))
    if mend.action is Action.KEY_BY_NAME:
        return list(_keyed_by_name(place, mend, source))
    removals = [edit for entry in mend.removes if entry for edit in removed(entry, source)]
    return [*_at_node(place, mend, source), *removals]


def _at_node(place: Place, mend: Mend, source: Source) -> Iterator[Edit]:
    start, end = place.value
    match mend.action:
        case Action.WRITE_LITERAL | Action.WRITE_TEXT if source.text_at(place.value)[:1] == "*":
            # To write over an alias would cut it off from its anchor.
            return
        case Action.WRITE_LITERAL:
            yield Edit(start, end, mend.text)
        case Action.WRITE_TEXT:
            yield Edit(start, end, scalar(mend.text, source, place.value))
        case Action.RENAME_KEY if place.key:
            yield Edit(*place.key, scalar(mend.key, source, place.key))
        case Action.NEST_UNDER:
            yield from _nested(place, scalar(mend.key, source), source)
        case Action.ADD_ENTRY if place.parts and (first := place.parts[0].key):
            entry = f"{scalar(mend.key, source)}: {scalar(mend.text, source)}"
            lead = source.lines[first.start[0]][: first.start[1]]
            comma = "," if place.parts[0].in_flow else ""
            gap = " " if comma and lead.strip() else "\n" + " " * len(lead)
            yield Edit(first.start, first.start, entry + comma + gap)
        case Action.REMOVE_ENTRY:
            yield from _commented_out(place, source)


def scalar(text: str, source: Source, replaced: Span | None = None) -> str:
    """The text as YAML, in the quotes of what it replaces."""
    quote = source.text_at(replaced)[:1] if replaced else ""
    if quote == "'" and text.isprintable():
        return "'{}'".format(text.replace("'", "''"))
    if quote != '"' and not source.is_json and _BARE.fullmatch(text):
        return text
    return json.dumps(text, ensure_ascii=False)


def _nested(place: Place, key: str, source: Source) -> Iterator[Edit]:
    start, end = place.value
    if place.in_flow or place.key is None:
        yield from (Edit(start, start, f"{{{key}: "), Edit(end, end, "}"))
        return
    line, column = place.key.start
    yield Edit(place.key.end, place.key.end, f":\n{' ' * column}{_INDENT}{key}")
    yield from _indented(range(line + 1, end[0] + bool(end[1])), source)


def _indented(lines: range, source: Source) -> Iterator[Edit]:
    return (Edit((n, 0), (n, 0), _INDENT) for n in lines if source.lines[n].strip())


def removed(entry: Place, source: Source) -> Iterator[Edit]:
    """Takes an entry out of its map, and keeps a comment beside it."""
    start, end = (entry.key or entry.value).start, entry.value.end
    before, after = source.lines[start[0]][: start[1]], _rest(end, source)
    if not (entry.in_flow or end[1] or before.strip()):
        # Text under a `|` or `>` ends at the start of the next line.
        yield Edit((start[0], 0), end, "")
        return
    if entry.in_flow:
        if comma := re.match(r"\s*,\s*", after):
            end = (end[0], end[1] + comma.end())
        elif before.rstrip().endswith(","):
            start = (start[0], len(before.rstrip()) - 1)
        elif start[0] and (above := source.lines[start[0] - 1].rstrip()).endswith(","):
            start = (start[0] - 1, len(above) - 1)
    is_alone = not source.lines[start[0]][: start[1]].strip() and not _rest(end, source).strip()
    yield Edit((start[0], 0), (end[0] + 1, 0), "") if is_alone else Edit(start, end, "")


def _rest(position: tuple[int, int], source: Source) -> str:
    line, column = position
    return source.lines[line][column:] if line < len(source.lines) else ""


def _commented_out(entry: Place, source: Source) -> Iterator[Edit]:
    if entry.in_flow:
        yield from removed(entry, source)
        return
    first, (last, column) = (entry.key or entry.value).start[0], entry.value.end
    indent = len(source.lines[first]) - len(source.lines[first].lstrip())
    for line in range(first, last + bool(column)):
        if source.lines[line].strip():
            yield Edit((line, indent), (line, indent), "# ")


def _keyed_by_name(items: Place, mend: Mend, source: Source) -> Iterator[Edit]:
    """A list of maps becomes a map. `mend.removes` holds the `name` of each."""
    for item, name in zip(items.parts, mend.removes, strict=True):
        if name is None or name not in item.parts:
            return
        key = source.text_at(name.value)
        start = item.value.start
        if item.in_flow:
            yield Edit(start, start, f"{key}: ")
            yield from removed(name, source)
        else:
            yield from _block_item(item, name, key, source)
    start, end = items.value
    if items.parts[0].in_flow:
        yield Edit(start, (start[0], start[1] + 1), "{")
        yield Edit((end[0], end[1] - 1), end, "}")
    elif items.key and start[1] == items.key.start[1]:
        # A list may stand level with its key, but a map may not.
        keys = (name.key.start for name in mend.removes if name and name.key)
        gone = {line for line, column in keys if not source.lines[line][:column].strip()}
        lines = range(start[0], end[0] + bool(end[1]))
        yield from (edit for edit in _indented(lines, source) if edit.start[0] not in gone)


def _block_item(item: Place, name: Place, key: str, source: Source) -> Iterator[Edit]:
    line, column = start = item.value.start
    while line and "-" not in source.lines[line][:column]:
        line, column = line - 1, len(source.lines[line - 1].partition("#")[0])
    dash = (line, source.lines[line].find("-"))
    if name.key and name.key.start == start and line == start[0]:
        yield Edit(dash, name.value.end, f"{key}:")
        return
    opens_block = line == start[0] and item.parts[0].key and item.parts[0].key.start == start
    if opens_block:
        # Deep enough for the entries below, whether or not the whole list is indented.
        below = item.parts[0].next_key
        level = _is_level_with_key(dash, source)
        indent = " " * (below.start[1] if below else start[1]) + (_INDENT if level else "")
        yield Edit(dash, start, f"{key}:\n{indent}")
    else:
        yield Edit(dash, (line, dash[1] + 1), f"{key}:")
    yield from removed(name, source)


def _is_level_with_key(dash: tuple[int, int], source: Source) -> bool:
    """Lists of offers stand under a top-level key, which is as deep as the file's first."""
    first = next(line for line in source.lines if re.match(r"\s*[\w'\"]", line))
    return dash[1] == len(first) - len(first.lstrip())


def _plain_spaces(source: Source) -> Iterator[Edit]:
    for number, line in enumerate(source.lines):
        for run in _SPACES_AS_SYNTAX.finditer(line):
            for space in _ODD_SPACE.finditer(line, run.start(), run.end()):
                yield Edit((number, space.start()), (number, space.end()), " ")


def _without_fence(source: Source) -> Iterator[Edit]:
    """What stands around the fence is kept, as comments."""
    is_inside = False
    for number, line in enumerate(source.lines):
        if FENCE.match(line):
            is_inside = not is_inside
            yield Edit((number, 0), (number + 1, 0), "")
        elif not is_inside and line.strip() and not line.lstrip().startswith("#"):
            yield Edit((number, 0), (number, 0), "# ")
