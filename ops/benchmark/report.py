"""What a run found: figures against their targets, notes, and wrong answers."""

import operator
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

_RELATIONS = {"under": operator.lt, "at most": operator.le, "at least": operator.ge}


class BenchmarkError(Exception):
    """A part cannot go on."""


@dataclass(frozen=True)
class Target:
    relation: Literal["under", "at most", "at least"]
    bound: float


@dataclass(frozen=True)
class Figure:
    work: str
    value: float
    unit: str
    target: Target | None = None
    detail: str = ""

    @property
    def met(self) -> bool | None:
        if self.target is None:
            return None
        return bool(_RELATIONS[self.target.relation](self.value, self.target.bound))


@dataclass
class Report:
    machine: dict[str, str] = field(default_factory=dict)
    figures: list[Figure] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    def add(
        self, work: str, value: float, unit: str, target: Target | None = None, detail: str = ""
    ) -> None:
        self.figures.append(Figure(work, value, unit, target, detail))

    def expect(self, what: str, found: object, expected: object) -> None:
        if found != expected:
            self.faults.append(f"{what}: expected {expected}, found {found}")

    def as_json(self) -> dict[str, Any]:
        figures = [{**asdict(figure), "met": figure.met} for figure in self.figures]
        return {**asdict(self), "figures": figures}

    def as_markdown(self) -> str:
        table = ["| Work | Measured | Target | Result |", "|---|---|---|---|"]
        blocks = [
            [f"- {name}: {value}" for name, value in self.machine.items()],
            table + [_row(figure) for figure in self.figures],
            [f"- {note}" for note in self.notes],
            [f"- WRONG: {fault}" for fault in self.faults],
        ]
        return "\n\n".join("\n".join(block) for block in blocks if block)


def rounded(value: float) -> str:
    """Three significant digits, which is more than a timing can be trusted for."""
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def _row(figure: Figure) -> str:
    measured = f"{rounded(figure.value)} {figure.unit}"
    if figure.detail:
        measured += f" ({figure.detail})"
    target = result = ""
    if figure.target:
        target = f"{figure.target.relation} {figure.target.bound:g} {figure.unit}"
        result = "met" if figure.met else "**missed**"
    return f"| {figure.work} | {measured} | {target} | {result} |"
