"""A folder's versions as a store would hold them after one scan, with no store."""

import datetime
import os
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from ipricing.analysis.operations.buying.compare import Candidate
from ipricing.errors import NotAPricingError, NotFoundError, UnreadablePricingError, UsageError
from ipricing.pipeline.config import COMPANIONS, CONFIG_NAME, Config, config_above
from ipricing.pipeline.keys import parse_aliases, resolve_key, split_back
from ipricing.pipeline.placement import Heading, Place, Placer
from ipricing.pipeline.sources.scanning import (
    is_candidate,
    location_text,
    signature,
    yaml_files,
    yaml_paths,
)
from ipricing.pricing.labels import label_order
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader import read_bytes, read_pricing
from ipricing.settings import Settings


@dataclass(frozen=True, eq=False)
class Filed:
    """One revision."""

    file: str
    place: Place
    pricing: Pricing
    #: The codes of findings that `ipricing.yml` leaves out.
    ignored: frozenset[str]

    @property
    def candidate(self) -> Candidate:
        return Candidate(self.place.saas, self.place.date, self.pricing)

    @property
    def rank(self) -> str:
        return label_order(self.pricing.label) or ""


class Snapshot:
    def __init__(self, root: Path, settings: Settings, *, inherit: bool = False) -> None:
        """With `inherit`, an `ipricing.yml` above the folder counts too, as it does for a file."""
        self.root, self._aliases = root, parse_aliases(settings.aliases)
        self.rejected: list[UnreadablePricingError] = []
        config, top = _config_of(root, settings, inherit)
        read = list(self._read(Placer(config, self._aliases), top))
        if not read:
            # Otherwise the wrong folder would look like a corpus in which nothing is found.
            why = f" that can be read: {self.rejected[0]}" if self.rejected else "."
            raise UsageError(f"{root} holds no pricing{why}")
        # A store keeps notes by content, so of the SaaS that share one, the first speaks for all.
        owners = {data: p.saas for _, data, p, _ in sorted(read, key=lambda r: r[2].saas)[::-1]}
        by_place: dict[tuple[str, datetime.date], list[tuple[bytes, Filed]]] = defaultdict(list)
        for file, data, place, pricing in read:
            noted = replace(pricing, notes=config.notes_on(owners[data]))
            filed = Filed(file, place, noted, frozenset(config.ignored(owners[data])))
            by_place[place.saas, place.date].append((data, filed))
        #: Each version's revisions, the current one first, in the order of SaaS and date.
        self.revisions = [_settled(by_place[key]) for key in sorted(by_place)]

    def current(self, saas: str | None = None) -> list[Filed]:
        return [its[0] for its in self.revisions if saas in (None, its[0].place.saas)]

    def key(self, text: str) -> str:
        key, keys = resolve_key(text, self._aliases), {one.place.saas for one in self.current()}
        if key not in keys:
            raise NotFoundError(f"The folder has no SaaS `{key}`{did_you_mean(key, keys)}.")
        return key

    def find(self, target: str) -> Filed:
        """The targets are those of `lookup.stored_version`."""
        named, back = split_back(target)
        text, at, name = named.partition("@")
        key = self.key(text)
        versions = [its for its in reversed(self.revisions) if its[0].place.saas == key]
        date = versions[0][0].place.date if not at or name == "latest" else None
        with suppress(ValueError):
            date = date or datetime.date.fromisoformat(name)
        labelled = [(one.pricing.label, its[n:]) for its in versions for n, one in enumerate(its)]
        matching = [its for its in versions if its[0].place.date == date]
        matching += [its for label, its in labelled if label == name]
        if not matching:
            names = [*(str(its[0].place.date) for its in versions), *(n for n, _ in labelled if n)]
            known = ", ".join(sorted(set(names)))
            raise NotFoundError(f"`{key}` has no version `{name[:80]}`, only {known}.")
        if back >= len(matching[0]):
            raise NotFoundError(f"{named} has no revision that far back.")
        return matching[0][back]

    def conflicts(self) -> list[list[Filed]]:
        """The revisions of each version whose labels do not put them in order."""
        ranked = ((its, {one.rank for one in its if one.rank}) for its in self.revisions)
        return [its for its, ranks in ranked if len(its) > max(len(ranks), 1)]

    def _read(self, placer: Placer, top: PurePath) -> Iterator[tuple[str, bytes, Place, Pricing]]:
        for path in yaml_files(self.root):
            if not is_candidate(Path(path.name)) and not os.access(path, os.F_OK):
                continue
            file = location_text(str(path))
            try:
                pricing = read_pricing(data := read_bytes(path))
                heading = Heading(pricing.name, pricing.label, pricing.date)
                yield file, data, placer.place(top / path.relative_to(self.root), heading), pricing
            except UnreadablePricingError as error:
                if not isinstance(error, NotAPricingError) and path.name not in COMPANIONS:
                    error.file = file
                    self.rejected.append(error.with_traceback(None))


def stamp(root: Path) -> dict[str, int]:
    """It differs once a file under the folder has changed."""
    return {path: signature(path) for path in yaml_paths(root)}


def _config_of(root: Path, settings: Settings, inherit: bool) -> tuple[Config, PurePath]:
    """With what the paths that place the files start with."""
    own, top = root / CONFIG_NAME, PurePath(location_text(root.resolve().name) or "-")
    if inherit:
        config, path = config_above(own, settings)
        return config, top if path.is_absolute() else path.parent
    named = settings.config or (own if os.path.lexists(own) else None)
    return config_above(own, replace(settings, config=named))[0] if named else Config(), top


def _settled(files: list[tuple[bytes, Filed]]) -> list[Filed]:
    """The highest label is current, then the first by path. Equal files are one revision."""
    by_path = sorted(files, key=lambda pair: pair[1].file)
    top, current = max(by_path, key=lambda pair: pair[1].rank)
    others = [filed for data, filed in dict(files).items() if data != top]
    return [current, *sorted(others, key=lambda filed: filed.rank)[::-1]]
