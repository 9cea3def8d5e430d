"""The text of the MiniZinc models, and the fingerprints that results are stored under."""

import hashlib
import json
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib import resources
from pathlib import Path

from ipricing.analysis.registry import OPERATIONS
from ipricing.analysis.solver.program import HARNESS, Meaning, Program
from ipricing.analysis.solver.source import items_of
from ipricing.errors import ModelError, UnknownNameError
from ipricing.pricing.phrases import did_you_mean

# Raise this when a change to the reader or the analysis alters any answer, or the fields of the
# metamodel. Stored results then count as stale, parsed forms are made anew, and workers that
# still run the old code leave the new work alone.
CODE_VERSION = 3

# What a user would run by hand for each built-in operation: without a filter, and with one.
# MiniZinc's own library has a count.mzn, so ours has a longer name.
DIRECT_MODELS = {
    "count": ("count_subscriptions.mzn", "count_filtered.mzn"),
    "cheapest": ("cheapest.mzn", "cheapest_filtered.mzn"),
    "dearest": ("dearest.mzn", "dearest_filtered.mzn"),
}
# While these and priced.mzn are as shipped, an optimum is the best of what a count lists.
FRAME = [model for pair in DIRECT_MODELS.values() for model in pair]
BUILT_IN = (*FRAME, "check.mzn")

_OWN = "operations/"
_OWN_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,62}")
_COST_MARK = ("string", ":", "value_unit", "=", "cost_unit")
_PACKAGE = Path(str(resources.files("ipricing.models")))


@dataclass(frozen=True)
class ModelSet:
    #: By path within the folder.
    files: Mapping[str, str]
    _programs: dict[tuple[str, ...], Program] = field(default_factory=dict, compare=False)
    _meanings: dict[object, Meaning] = field(default_factory=dict, compare=False)

    @classmethod
    def load(cls, folder: Path | None = None) -> "ModelSet":
        """The models in `folder`, or the shipped ones."""
        if folder is None:
            return _shipped()
        models = cls(_read(folder, "", _OWN))
        if not models.files:
            raise ModelError(f"{folder} holds no models: start from `ipricing models export`.")
        for name in models.own_operations:
            if not _OWN_NAME.fullmatch(name) or name in (*OPERATIONS, "optimum"):
                raise ModelError(
                    f"Rename {_OWN}{name}.mzn: a name takes letters, digits, `_` and `-`, starts "
                    "with a letter, and cannot be that of a built-in operation."
                )
        return models

    @classmethod
    def for_export(cls) -> "ModelSet":
        return cls(_read(_PACKAGE, "", "examples/"))

    def write(self, folder: Path) -> None:
        write_files(folder, self.files)

    def program(self, *models: str) -> Program:
        if models not in self._programs:
            self._programs[models] = Program({**self.files, **_harness()}, models)
        return self._programs[models]

    # ---- The user's own operations ----

    @cached_property
    def own_operations(self) -> dict[str, str]:
        """Name -> its model."""
        found = (re.fullmatch(rf"{_OWN}([^/]+)\.mzn", path) for path in sorted(self.files))
        return {match[1]: match[0] for match in found if match}

    def own_operation(self, name: str) -> Program:
        if name not in self.own_operations:
            known = self.own_operations
            hint = did_you_mean(name, known) or (known and f", only {', '.join(known)}") or ""
            raise UnknownNameError(f"The models have no {_OWN}{name}.mzn{hint}.")
        return self.program(self.own_operations[name])

    def is_cost(self, name: str) -> bool:
        """Whether the operation says that its value is money."""
        return any(item.tokens == _COST_MARK for item in self.own_operation(name).items)

    # ---- Fingerprints, which comments and layout do not change ----

    @cached_property
    def fingerprint(self) -> str:
        """Of the whole set. Without operations of the user's own, it is the built-in one."""
        own = {name: self.own_fingerprint(name) for name in self.own_operations}
        return _digest([self.built_in_fingerprint, own]) if own else self.built_in_fingerprint

    @cached_property
    def built_in_fingerprint(self) -> str:
        programs = {model: self.program(model) for model in BUILT_IN if model in self.files}
        return _digest({model: _tokens(program) for model, program in programs.items()})

    def own_fingerprint(self, name: str) -> str:
        # Solutions that print alike count once, so here the output matters too.
        program = self.own_operation(name)
        return _digest([_tokens(program), program.output])

    # ---- What an edit has left alone ----

    @property
    def edited_files(self) -> list[str]:
        """Those that the built-in operations use."""
        programs = (self.program(model) for model in BUILT_IN if model in self.files)
        used = sorted({name for program in programs for name in program.texts})
        return [name for name in used if name not in _shipped().files or not self.keeps_files(name)]

    def keeps(self, *models: str, apart_from: Collection[str] = ()) -> bool:
        """Whether these models, run together, mean what the shipped ones do."""
        shipped = _shipped()
        return self is shipped or (
            self._meaning(models, apart_from) == shipped._meaning(models, apart_from)
        )

    def keeps_contents(self, *names: str) -> bool:
        """Whether these definitions of contents.mzn, and all that they use, are as shipped."""
        a, b = self.program("contents.mzn"), _shipped().program("contents.mzn")
        return all(a.reached_from(a.named(name)) == b.reached_from(b.named(name)) for name in names)

    def keeps_files(self, *names: str) -> bool:
        """Whether these files themselves are as shipped, whatever they include."""

        def tokens(text: str) -> set[tuple[str, ...]]:
            return {item.tokens for item in items_of(text) if item.kind != "output"}

        return all(tokens(self.files.get(n, "")) == tokens(_shipped().files[n]) for n in names)

    @cached_property
    def filters_alike(self) -> bool:
        """Whether a need is met, and an optimum chosen, as in the shipped models."""
        if not self.keeps_files("filter.mzn", "need.mzn", "priced.mzn", *FRAME):
            return False
        of_need = {item.name for item in items_of(self.files["need.mzn"])}
        is_blind_to_need = of_need.isdisjoint(self.program("priced.mzn").inputs_used)
        return is_blind_to_need and self.keeps_contents("has_feature", "limit_of")

    def scales_alike(self, *models: str) -> bool:
        """Whether they are as shipped but for rules, and those cannot see prices or quantities."""
        if not self.keeps(*models, apart_from=["valid_subscription"]):
            return False
        program, plain = self.program(*models), _shipped().program("pricing.mzn").inputs
        reached = program.reached_from(program.named("valid_subscription"))
        inputs = (item for item in program.items if item.kind == "input")
        return plain.issuperset(item.name for item in inputs if item.tokens in reached)

    def has_shipped(self, program: Program) -> bool:
        """Whether it is as shipped down to what nothing uses."""
        shipped = _shipped().program(*program.models)
        return (_tokens(program), program.output) == (_tokens(shipped), shipped.output)

    def looks_further(self, program: Program, *, filtered: bool) -> bool:
        """Whether an edit may read features or limits that the filter does not name."""
        if self.keeps(*program.models):
            return False
        edits = (
            set(self._meaning(tuple(program.models), ()))
            - _shipped().program(*program.models).meaning()
        )
        reached = program.reached_from(item for item in program.items if item.tokens in edits)
        return filtered or any({"n_features", "n_limits"} & set(tokens) for tokens in reached)

    def _meaning(self, models: tuple[str, ...], apart_from: Collection[str]) -> Meaning:
        key = (models, *apart_from)
        if key not in self._meanings:
            self._meanings[key] = self.program(*models).meaning(apart_from)
        return self._meanings[key]


def write_files(folder: Path, files: Mapping[str, str]) -> None:
    for parent in {(folder / name).parent for name in files}:
        parent.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")


@cache
def _shipped() -> ModelSet:
    return ModelSet(_read(_PACKAGE, ""))


@cache
def _harness() -> dict[str, str]:
    return _read(_PACKAGE, HARNESS)


def _read(folder: Path, *places: str) -> dict[str, str]:
    """The models in these places, and whatever they include from within the folder."""
    files: dict[str, str] = {}
    name = ""
    try:
        waiting = [
            place + path.name
            for place in places
            if not place or (folder / place).is_dir()
            for path in (folder / place).iterdir()
            if path.suffix == ".mzn" and not path.name.startswith(".")
        ]
        for name in waiting:
            if name not in files:
                files[name] = (folder / name).read_text(encoding="utf-8-sig")
                waiting += _included(folder, name, files[name]) if "" in places else []
    except (OSError, UnicodeDecodeError) as error:
        raise ModelError(f"Cannot read the models in {folder / name}: {error}.") from error
    if unstorable := [
        name for name, text in files.items() if "\0" in text or not name.isprintable()
    ]:
        raise ModelError(f"Cannot read {unstorable[0]!r} in {folder}: save it as UTF-8 text.")
    return dict(sorted(files.items()))


def _included(folder: Path, name: str, text: str) -> Iterable[str]:
    for item in items_of(text):
        paths = item.included(name) if item.kind == "include" else []
        for path in [path for path in paths if (folder / path).is_file()][:1]:
            if path.startswith(("/", "../", HARNESS)):
                raise ModelError(
                    f"{name} includes {path}, which could not be stored with the models: "
                    f"move it into {folder}."
                )
            yield path


def _tokens(program: Program) -> list[tuple[str, ...]]:
    return sorted(item.tokens for item in program.items)


def _digest(content: object) -> str:
    text = json.dumps([CODE_VERSION, content], sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:16]
