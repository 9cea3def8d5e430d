"""Some models with all that they include, as one run of MiniZinc sees them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

from ipricing.analysis.solver.source import Item, items_of, without
from ipricing.errors import ModelError

# Our own files, which run beside the user's. No export or edit reaches them.
HARNESS = "harness/"

Meaning: TypeAlias = frozenset[tuple[str, ...]]


class Program:
    def __init__(self, files: Mapping[str, str], models: Sequence[str]) -> None:
        for model in models:
            if model not in files:
                raise ModelError(f"The models lack {model}: start from `ipricing models export`.")
        self.models = models
        self.texts: dict[str, str] = {}
        found: list[tuple[str, Item]] = []
        waiting = list(models)
        for name in waiting:
            if name in self.texts:
                continue
            self.texts[name] = files[name]
            for item in items_of(files[name]):
                paths = item.included(name) if item.kind == "include" else []
                waiting += (local := [path for path in paths if path in files][:1])
                if not local:
                    found.append((name, item))

        replaced = {item.name for name, item in found if name.startswith(HARNESS)} - {"constraint"}
        self._left_out = [
            (name, item)
            for name, item in found
            if item.name in replaced and not name.startswith(HARNESS)
        ]
        self._outputs = [(name, item) for name, item in found if item.kind == "output"]
        skipped = {*self._left_out, *self._outputs}
        self.items = [item for name, item in found if (name, item) not in skipped]

    @cached_property
    def inputs(self) -> frozenset[str]:
        """MiniZinc refuses data for any other name."""
        declared = {item.name for item in self.items if item.kind == "input"}
        return frozenset(declared - {item.name for item in self.items if item.kind == "assignment"})

    @cached_property
    def inputs_used(self) -> list[str]:
        """Two pricings that agree on these have the same solutions."""
        used = self.meaning()
        return [item.name for item in self.items if item.kind == "input" and item.tokens in used]

    @property
    def opening(self) -> str:
        """For a main file. It first names the inputs that the harness has made variables: when a
        function reaches a variable before anything names it, MiniZinc 2.6 silently makes two.
        """
        varied = sorted(item.name for _, item in self._left_out if item.kind == "input")
        named = [f"int: ipricing_first_{name} = length({name});\n" for name in varied]
        return "".join([*named, *(f'include "{model}";\n' for model in self.models)])

    @property
    def objective(self) -> str | None:
        return next((item.objective for item in self.named("solve")), None)

    @property
    def has_output(self) -> bool:
        return bool(self._outputs)

    @property
    def output(self) -> list[tuple[str, ...]]:
        return [item.tokens for _, item in self._outputs]

    def named(self, name: str) -> list[Item]:
        return [item for item in self.items if item.name == name]

    def sources(self, *, with_output: bool) -> dict[str, str]:
        """The files to run. Printing a solution for people takes longer than finding it."""
        left_out = self._left_out if with_output else self._left_out + self._outputs
        return {
            name: without(text, [item for where, item in left_out if where == name])
            for name, text in self.texts.items()
        }

    def meaning(self, apart_from: Collection[str] = ()) -> Meaning:
        """The items that bear on its solutions: all but the functions and inputs that none uses."""
        # A quoted name redefines an operator, which is used without being named.
        optional = [i for i in self.items if i.kind in ("function", "input") and i.name[:1] != "'"]
        return self.reached_from(set(self.items) - set(optional), apart_from)

    def reached_from(self, items: Iterable[Item], apart_from: Collection[str] = ()) -> Meaning:
        unused: dict[str, list[Item]] = {}
        for item in self.items:
            if item.name != item.kind and item.name not in apart_from:
                unused.setdefault(item.name, []).append(item)
        reached = list(items)
        for item in reached:
            for token in item.tokens:
                reached += unused.pop(token, ())
        return frozenset(item.tokens for item in reached)
