"""The order of version labels."""

import re

_LONGEST = 200


def label_order(label: str | None) -> str | None:
    """Text that sorts by code point as the labels do: 1.9, 1.10, 2.0-beta, 2.0, 2.0.1.

    None for a label without a number, which has no rank.
    """
    found = re.fullmatch(
        r"\D*(\d+(?:[-_. /]\d+)*)(.*)", (label or "")[:_LONGEST], re.ASCII | re.DOTALL
    )
    if not found:
        return None
    numbers = [int(number) for number in re.findall(r"\d+", found[1])]
    while numbers and not numbers[-1]:
        numbers.pop()
    rest = re.sub(
        r"\d+", lambda n: _ranked(int(n[0])), found[2].lower().strip("-_. "), flags=re.ASCII
    )
    is_early = re.match(r"alpha|beta|rc|pre|dev|draft|snapshot", rest)
    return "".join(map(_ranked, numbers)) + ("!" if is_early else "#") + rest


def _ranked(number: int) -> str:
    return f".{len(str(number)):03}{number}"
