"""A need as an assistant states it, and the names nearest to those that it gets wrong."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import fields
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, StrictInt, model_validator
from rapidfuzz import fuzz, process, utils

from ipricing.analysis.question import Filter
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.search import search

_MOST_NEAR = 5
_NEAR_ENOUGH = 60

_Amount = int | float | str


class Need(BaseModel):
    """What a subscription must have, and how it is billed. Everything given must hold."""

    model_config = ConfigDict(extra="forbid")

    features: list[str] = Field(default=[], description="NAME, NAME=VALUE, or `a|b` for either.")
    at_least: dict[str, _Amount] = Field(default={}, description="Usage limit: N or `unlimited`.")
    plan: str | None = None
    add_ons: list[str] = Field(default=[], description="NAME or NAME=QUANTITY.")
    min_cost: _Amount | None = None
    max_cost: _Amount | None = None
    max_add_ons: StrictInt | None = None
    public: bool = Field(default=False, description="Leave out private plans and add-ons.")
    seats: StrictInt | None = Field(
        default=None, description="Give the bill of a team of this size."
    )
    months: StrictInt | None = Field(
        default=None, description="Give the bill for this many months."
    )
    units: dict[str, _Amount] = Field(default={}, description="How many of what a price is per.")
    billing: str | None = Field(default=None, description="A billing period, such as annual.")
    scale: bool = Field(default=False, description="Buy packs as needed: what `--scale` means.")

    @model_validator(mode="before")
    @classmethod
    def _has_known_parts(cls, given: Any) -> Any:
        for name in given.keys() - cls.model_fields.keys() if isinstance(given, dict) else ():
            hint = did_you_mean(name, cls.model_fields)
            raise ValueError(f"A need has no `{name}`{hint}, only {', '.join(cls.model_fields)}.")
        return given

    def arguments(self) -> dict[str, Any]:
        """As the corpus takes them."""
        given = self.model_dump()
        wanted = {part.name: given.pop(part.name) for part in fields(Filter)}
        return {"filter": Filter(**wanted), **given}

    def hints(self, pricings: Sequence[Pricing]) -> Iterator[str]:
        """For each name that none of the pricings has, the nearest that they do."""
        synonyms = {word for pricing in pricings for word in pricing.notes.synonyms}
        for kind, attribute, texts in (
            ("features", "features", self.features),
            ("usage limits", "usage_limits", self.at_least),
            ("plans", "plans", [self.plan]),
            ("add-ons", "add_ons", self.add_ons),
        ):
            names = {name: name for pricing in pricings for name in getattr(pricing, attribute)}
            for text in filter(None, texts):
                asked = text.partition("=")[0]
                if {text, *asked.split("|")}.isdisjoint({*names, *synonyms}):
                    meant = (e.name for p in pricings for e in search(p, asked) if e.name in names)
                    yield nearest(kind, asked, names, meant)


def nearest(kind: str, asked: str, names: Mapping[str, str], meant: Iterable[str] = ()) -> str:
    """`names` gives the words that each is known by. With none near, it tells the first few."""
    alike = process.extract(
        asked, names, scorer=fuzz.WRatio, processor=utils.default_process, score_cutoff=_NEAR_ENOUGH
    )
    if near := list(dict.fromkeys([*meant, *(name for _, _, name in alike)]))[:_MOST_NEAR]:
        return f"The {kind} nearest to `{asked}`: {', '.join(near)}."
    some = f" They include {', '.join([*names][:_MOST_NEAR])}." if names else ""
    return f"No {kind} are near `{asked}`.{some}"
