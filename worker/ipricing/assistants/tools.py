"""The tools, each one of the corpus's answers cut short. An assistant reads their docstrings."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from itertools import groupby
from typing import Annotated

from pydantic import Field, StrictInt

from ipricing.analysis.captions import cost_range, index_caveat, step_caveat
from ipricing.analysis.operations.buying.compare import caveats
from ipricing.analysis.terms.costs.units import unit_of
from ipricing.api.corpus import GAPS, Corpus
from ipricing.api.texts import loads
from ipricing.assistants.needs import Need, nearest
from ipricing.assistants.shaping import FEW, Row, filled, move, notes, page, pick, subscription
from ipricing.errors import NotFoundError, UnknownNameError, UnreadablePricingError, UsageError
from ipricing.pipeline.keys import slug
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.values import money_text

Product = Annotated[
    str, Field(description="A key from `products`: its latest version, or KEY@DATE or KEY@LABEL.")
]
Products = Annotated[list[str] | None, Field(description="Keys. By default, every product.")]
Text = Annotated[str | None, Field(description="A pricing itself, in Pricing2Yaml. Not a path.")]
Limit = Annotated[int, Field(ge=1, le=200, description="List at most this many.")]
Offset = Annotated[int, Field(ge=0, description="Skip this many first.")]

_PAGE = 20
_LONGEST_DESCRIPTION = 160
_ANYTHING = Need()
_EMPTY = "The store is empty: fill it with `ipricing run DIR`, or use `ipricing mcp DIR`."


class Tools:
    def __init__(self, corpus: Callable[[], Corpus]) -> None:
        self._corpus = corpus

    def all(self) -> list[Callable[..., Row]]:
        finding = (self.products, self.offers, self.features)
        asking = (self.count, self.optimum, self.compare, self.validate)
        return [*finding, *asking, self.evolution, self.impact]

    def products(self, search: str = "", limit: Limit = _PAGE, offset: Offset = 0) -> Row:
        """List the products, or those whose key or name holds `search`."""
        corpus = self._corpus()
        found = []
        for key, group in groupby(corpus.versions(), lambda row: row["saas"]):
            *_, last = versions = list(group)
            if slug(search) in f"{key} {slug(last['name'])}":
                span = {"first": versions[0]["date"], "latest": last["date"]}
                told = {**pick(last, "name", "currency"), "versions": len(versions), **span}
                found.append({"product": key, **told})
        hint = None if found else _nearest_products(corpus, search)
        return page("products", found, limit, offset) | notes(hint, *_gaps(corpus))

    def offers(self, product: Product, limit: Limit = _PAGE, offset: Offset = 0) -> Row:
        """List a product's plans and add-ons with list prices. A null price is on request."""
        with self._about([product]) as corpus:
            pricing = corpus.pricing(product)
        offers = [
            {
                "kind": kind,
                "name": offer.name,
                "price": money_text(offer.price) if isinstance(offer.price, Decimal) else None,
                "unit": unit_of(pricing, offer).text or None,
                "private": offer.private,
            }
            for kind, its in (("plan", pricing.plans), ("add_on", pricing.add_ons))
            for offer in its.values()
        ]
        return {"currency": pricing.currency, **page("offers", offers, limit, offset)}

    def features(
        self, search: str = "", products: Products = None, limit: Limit = _PAGE, offset: Offset = 0
    ) -> Row:
        """List features and usage limits, or search their names and descriptions.

        Each comes with what the plans and add-ons that grant it give.
        """
        with self._about(products or ()) as corpus:
            rows = corpus.features(search, products or None)
        found = [
            {
                "product": row["saas"],
                **pick(row, "kind", "name", "plans"),
                "description": row["description"][:_LONGEST_DESCRIPTION],
                **filled(row, "unit", "add_ons", "extended_by"),
            }
            for row in rows
        ]
        hints = () if found else Need(features=[search]).hints(_pricings(corpus, products))
        empty = None if found or corpus.versions() else _EMPTY
        return page("features", found, limit, offset) | notes(*hints, empty)

    def count(self, product: Product, need: Need = _ANYTHING) -> Row:
        """Count exactly the subscriptions (a plan with some add-ons) that meet a need."""
        with self._about([product], need) as corpus:
            answer = corpus.ask(product, "count", **need.arguments())
        counts = pick(answer, "configurations", "priced_configurations", "on_request", "by_plan")
        return counts | filled(answer, "reasons")

    def optimum(self, product: Product, need: Need = _ANYTHING, maximize: bool = False) -> Row:
        """Find a product's cheapest subscription for a need, or with `maximize` its dearest.

        Those whose price is on request are not ranked: `to_ask_about` has the smallest of them.
        """
        with self._about([product], need) as corpus:
            operation = "dearest" if maximize else "cheapest"
            answer = corpus.ask(product, operation, limit=FEW, **need.arguments())
        return {
            **pick(answer, "cost", "currency", "unit", "ties", "on_request"),
            "subscriptions": [subscription(one) for one in answer["subscriptions"]],
            "to_ask_about": [subscription(one) for one in answer["to_ask_about"][:FEW]],
            **filled(answer, "mixed_units", "reasons"),
        }

    def compare(
        self,
        need: Need = _ANYTHING,
        products: Products = None,
        at: Annotated[str | None, Field(description="As of this date, such as 2024-01-31.")] = None,
        limit: Limit = _PAGE,
        offset: Offset = 0,
    ) -> Row:
        """Rank products by their cheapest subscription for one need, within each currency."""
        with self._about(products or (), need) as corpus:
            rows = corpus.compare(targets=products or None, at=at, **need.arguments())
        ranking = [
            {
                "product": row["saas"],
                **pick(row, "date", "status"),
                **(pick(row, "rank", "cost", "currency", "unit") if row["cost"] else {}),
                **(subscription(row) if row["status"] in ("ok", "on_request") else {}),
                **filled(row, "similar", "reasons"),
            }
            for row in rows
        ]
        lacks = any(row["status"] == "lacks_feature" for row in rows)
        hints = list(need.hints(_pricings(corpus, products))) if lacks else []
        if not rows:
            hints = [f"No version was in force on {at}." if at and corpus.versions() else _EMPTY]
        told = notes(*hints, *caveats(rows), *_gaps(corpus))
        return page("ranking", ranking, limit, offset) | told

    def validate(
        self,
        product: Product | None = None,
        text: Text = None,
        limit: Limit = _PAGE,
        offset: Offset = 0,
    ) -> Row:
        """Say whether a product's pricing, or else a text, is valid, and what is wrong."""
        if bool(product) == (text is not None):
            raise UsageError("Give either `product` or `text`.")
        try:
            with self._about([product] if product else ()) as corpus:
                answer: Row = corpus.ask(product or loads(text or ""), "validate")
        except UnreadablePricingError as error:
            unread = {"code": "unreadable", "severity": "error"}
            errors = [{**unread, "line": one.line, "message": one.reason} for one in error.errors]
            answer = {"valid": False, "findings": errors}
        found = [pick(one, "severity", "code", "line", "message") for one in answer["findings"]]
        found.sort(key=lambda one: one["severity"] != "error")
        return {"valid": answer["valid"], **page("findings", found, limit, offset)}

    def evolution(self, product: str, limit: Limit = _PAGE, offset: Offset = 0) -> Row:
        """Follow a product's size and costs through its versions, the latest first.

        `price_index` follows like-for-like prices from 100 at `price_index_since`, so it also rises
        when a feature moves to a dearer plan.
        `net_price_index` leaves out the savings that could already be had before each step.
        """
        with self._about([product]) as corpus:
            rows = corpus.evolution(product)
        sizes = ("features", "plans", "add_ons", "configurations")
        versions = [
            {
                **pick(row, "date", "status", "valid", *sizes),
                **pick(
                    row, "price_index", "net_price_index", "price_index_since", "breaking_changes"
                ),
                "costs": cost_range(row),
                **notes(step_caveat(row), index_caveat(row)),
            }
            for row in reversed(rows)
        ]
        return page("versions", versions, limit, offset)

    def impact(
        self,
        old: Product,
        new: Product | None = None,
        text: Text = None,
        seats: Annotated[StrictInt | None, Field(description="Compare this team's bills.")] = None,
        limit: Limit = _PAGE,
        offset: Offset = 0,
    ) -> Row:
        """Say what a change of pricing does to customers, the worst changes first.

        It goes from `old` to `new`, or to a draft in `text`. With neither, it is the step that
        led to `old`.
        """
        if new is not None and text is not None:
            raise UsageError("Give `new` or `text`, and not both.")
        with self._about([old, *filter(None, [new])]) as corpus:
            after = new if text is None else replace(loads(text), notes=corpus.pricing(old).notes)
            answer = corpus.impact(old, after, seats=seats)
        changes = [pick(change, "grade", "code", "message") for change in answer["changes"]]
        return {
            **pick(answer, "verdict", "before", "after", "summary", "space"),
            "plans": [move(row) for row in answer["plans"]],
            **page("changes", changes, limit, offset),
            **filled(answer, "reasons"),
            **notes(_doubt(old, new, answer)),
        }

    @contextmanager
    def _about(self, products: Sequence[str], need: Need = _ANYTHING) -> Iterator[Corpus]:
        """An error for a wrong name gains the nearest ones."""
        corpus = self._corpus()
        try:
            yield corpus
        except NotFoundError as error:
            keys = {row["saas"] for row in corpus.versions()}
            for name in (product.partition("@")[0].partition("~")[0] for product in products):
                if slug(name) not in keys:
                    error.add_note(_nearest_products(corpus, name))
            raise
        except UnknownNameError as error:
            for hint in need.hints(_pricings(corpus, products)):
                error.add_note(hint)
            raise


def _doubt(old: str, new: str | None, impact: Row) -> str | None:
    keys = {slug(re.split("[@~]", product)[0]) for product in (old, new or old)}
    if len(keys) > 1:
        return "These are two products, so their renames mean nothing: `compare` ranks products."
    is_backwards = new and impact["after"]["date"] < impact["before"]["date"]
    return "`new` is older than `old`, so every change is reversed." if is_backwards else None


def _pricings(corpus: Corpus, products: Sequence[str] | None) -> list[Pricing]:
    keys = products or dict.fromkeys(row["saas"] for row in corpus.versions())
    return [corpus.pricing(key) for key in keys]


def _nearest_products(corpus: Corpus, asked: str) -> str:
    names = {row["saas"]: f"{row['saas']} {row['name']}" for row in corpus.versions()}
    if not names:
        return _EMPTY
    return nearest("products", asked, names)


def _gaps(corpus: Corpus) -> list[str]:
    found = [row["message"] for row in corpus.attention() if row["kind"] in GAPS]
    return [*found[:FEW], f"And {len(found) - FEW} more."] if found[FEW:] else found
