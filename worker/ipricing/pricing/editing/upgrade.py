"""Rewrites a file in the newest syntax. A result that means otherwise is refused."""

from collections.abc import Iterator
from dataclasses import fields, replace
from itertools import count

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.editing.conform import (
    KEPT,
    NOT_CARRIED,
    conforming_steps,
    ignored_entry_steps,
    schema_notes,
)
from ipricing.pricing.editing.draft import Draft, Path, Step, as_data, entries, refusal
from ipricing.pricing.editing.fix import fix, meaning_of
from ipricing.pricing.editing.newest import (
    MONTHLY,
    NEWEST,
    in_newest_syntax,
    period_in_unit,
    with_new_contexts,
)
from ipricing.pricing.editing.rewrite import Rewrite
from ipricing.pricing.editing.source import Edit
from ipricing.pricing.metamodel import LimitType, Pricing
from ipricing.pricing.reader import read_pricing
from ipricing.pricing.reader.fields.maps import SHORT_KEYS
from ipricing.pricing.reader.syntax.nodes import Map, Node, Scalar

_KEPT_KEY = "beforeUpgrade"
_DATE_PARTS = ("day", "month", "year")
_PRICES = ("price", "monthlyPrice", "annualPrice")
_QUANTITY_KEYS = {short: key for key, short in SHORT_KEYS.items()}


def upgrade(data: bytes) -> Rewrite:
    """The file in syntax 3.1, with its slips mended. Raises UnreadablePricingError."""
    mended = fix(data)
    old = read_pricing(mended.data)
    new = in_newest_syntax(old)
    draft = Draft(data)
    draft.load(mended.data)
    if mended.left:
        draft.carry_out(lambda: ignored_entry_steps(draft))
    if draft.data != mended.data:
        freed = fix(draft.data)
        draft.notes += freed.changes
        draft.load(freed.data)
    steps = _Steps(draft, old, new)
    for plan in (steps.removals, steps.renames, steps.additions, steps.conforming, steps.custom):
        draft.carry_out(plan)
    steps.tell_of_losses()
    final = Rewrite(data, left=mended.left)
    if draft.data != data or new != old:
        _check(draft.data, new)
        # Again, for what is left and the lines that it now has.
        final = fix(draft.data)
    draft.load(final.data)
    made = dict.fromkeys([*mended.changes, *draft.notes, *final.changes])
    changes = sorted(made, key=lambda note: note.line)
    left = sorted([*final.left, *schema_notes(draft)], key=lambda note: note.line)
    return Rewrite(final.data, tuple(changes), tuple(left))


def _check(data: bytes, wanted: Pricing) -> None:
    try:
        found = replace(read_pricing(data), custom=wanted.custom)
    except UnreadablePricingError as error:
        raise refusal(f"the result would be unreadable ({error.reason})") from None
    if widened := _ignored_everywhere(found) - _ignored_everywhere(wanted):
        codes = ", ".join(sorted(widened))
        raise refusal(f"the comment that ignores {codes} is on a line that must go; remove it")
    meaning = meaning_of(wanted, False)
    if meaning_of(found, False) != meaning:
        differing = (
            name.replace("_", " ")
            for name in (field.name for field in fields(Pricing))
            if meaning_of(replace(wanted, **{name: getattr(found, name)}), False) != meaning
        )
        raise refusal(
            f"its {' and '.join(differing)} would change; write out any YAML aliases there"
        )


def _ignored_everywhere(pricing: Pricing) -> set[str]:
    return {ignore.code for ignore in pricing.ignores if ignore.line is None}


class _Steps:
    """Each plan looks at the draft as it is now, and yields nothing once its work is done."""

    def __init__(self, draft: Draft, old: Pricing, new: Pricing) -> None:
        self._draft, self._old, self._new = draft, old, new
        self._is_first_syntax = old.syntax.startswith("1.")
        self._loses_annual = self._is_first_syntax and "annual" not in new.billing

    def removals(self) -> Iterator[Step]:
        draft = self._draft
        obsolete = ["hasAnnualPayment", "starts", "ends"]
        obsolete += ["billing"] if self._is_first_syntax else []
        for key, node in entries(draft.root).items():
            if node.is_null and key in (*obsolete, *_DATE_PARTS, "syntaxVersion", "createdAt"):
                yield Step((key,), draft.removal(node))
            elif key in obsolete:
                message = f"syntax {NEWEST} has no place for it; {KEPT}"
                yield Step((key,), draft.removal(node), message, node, NOT_CARRIED)
        for path, offer in self._offers():
            yield from self._spare_prices(path, offer)
        for name, limit in entries(draft.at("usageLimits")).items():
            if (period := entries(limit).get("period")) and period.is_null:
                yield Step(("usageLimits", name, "period"), draft.removal(period))

    def _spare_prices(self, path: Path, offer: Node) -> Iterator[Step]:
        prices = {key: entries(offer)[key] for key in _PRICES if key in entries(offer)}
        used = next((node for node in prices.values() if not node.is_null), None)
        for key, node in prices.items():
            if used is None or node is used:
                continue
            removal = Step((*path, key), self._draft.removal(node))
            if key == "annualPrice" and self._is_first_syntax and not node.is_null:
                yield removal._replace(kept=node if self._loses_annual else None)
            elif node.is_null or as_data(node) == as_data(used):
                yield removal
            else:
                message = f"no answer reads it; {KEPT}"
                yield removal._replace(message=message, kept=node, code=NOT_CARRIED)

    def renames(self) -> Iterator[Step]:
        draft = self._draft
        yield from self._syntax()
        yield from self._date()
        for path, offer in self._offers():
            if node := entries(offer).get("monthlyPrice"):
                yield Step((*path, "monthlyPrice"), draft.renaming(node, "price"))
            if node := entries(offer).get("annualPrice"):
                message = f"it is now `price`, which does not say that it is billed yearly; {KEPT}"
                edits = draft.renaming(node, "price")
                yield Step((*path, "annualPrice"), edits, message, node, NOT_CARRIED)
            for key, node in entries(entries(offer).get("subscriptionConstraints")).items():
                if key in _QUANTITY_KEYS and not node.is_null:
                    edits = draft.renaming(node, _QUANTITY_KEYS[key])
                    where = (*path, "subscriptionConstraints", key)
                    yield Step(where, edits, f"is now `{_QUANTITY_KEYS[key]}`")
        yield from self._limit_types()
        yield from self._expressions()

    def _syntax(self) -> Iterator[Step]:
        draft, message = self._draft, f"{self._old.syntax} is now {NEWEST}"
        if node := draft.at("syntaxVersion"):
            if as_data(node) != NEWEST:
                yield Step(("syntaxVersion",), draft.writing(node, NEWEST), message)
        elif (node := draft.at("version")) and not node.is_null:
            yield Step(("version",), draft.renaming(node, "syntaxVersion"))
        elif name := draft.at("saasName"):
            edits = draft.adding("syntaxVersion", NEWEST, after=name)
            yield Step(("syntaxVersion",), edits, message)

    def _date(self) -> Iterator[Step]:
        draft = self._draft
        parts = {key: node for key, node in entries(draft.root).items() if key in _DATE_PARTS}
        if not draft.at("createdAt") and (first := next(iter(parts.values()), None)):
            edits = draft.renaming(first, "createdAt") + draft.writing(first, str(self._new.date))
            yield Step(first.path, edits, "`day`, `month` and `year` are now `createdAt`")
            return
        for key, node in parts.items():
            is_repeated = as_data(node) == getattr(self._new.date, key)
            yield Step((key,), draft.removal(node), kept=None if is_repeated else node)

    def _limit_types(self) -> Iterator[Step]:
        for name, limit in self._new.usage_limits.items():
            path, was = ("usageLimits", name, "type"), self._old.usage_limits[name].type
            node = self._draft.at(*path)
            if node and was is not limit.type and as_data(node) != limit.type:
                message = (
                    f"{was} no longer exists, and is now {limit.type}; check that. It is {KEPT}"
                )
                edits = self._draft.writing(node, str(limit.type))
                yield Step(path, edits, message, node, NOT_CARRIED)

    def _expressions(self) -> Iterator[Step]:
        for name, feature in entries(self._draft.at("features")).items():
            for key in ("expression", "serverExpression"):
                node = entries(feature).get(key)
                if isinstance(node, Scalar) and node.place:
                    written = self._draft.source.text_at(node.place.value).replace("\r\n", "\n")
                    if (text := with_new_contexts(written)) != written:
                        message = "now reads `pricingContext` and `subscriptionContext`"
                        yield Step(
                            ("features", name, key), [Edit(*node.place.value, text)], message
                        )

    def additions(self) -> Iterator[Step]:
        draft, billing = self._draft, self._new.billing
        currency = draft.at("currency")
        if billing != self._old.billing and currency and not draft.at("billing"):
            message = f"`annual: {billing['annual']:f}` gives every annual price"
            yield Step(("billing",), draft.adding("billing", billing, after=currency), message)
        for name, limit in self._new.usage_limits.items():
            path, period = ("usageLimits", name, "period"), limit.period
            unit = draft.at("usageLimits", name, "unit")
            if period and period != MONTHLY and unit and not draft.at(*path):
                edits = draft.adding(
                    "period", {"value": period.value, "unit": period.unit}, after=unit
                )
                yield Step(path, edits, f"is {period.value} {period.unit}, as its unit says")

    def conforming(self) -> Iterator[Step]:
        return conforming_steps(self._draft, self._new)

    def custom(self) -> Iterator[Step]:
        draft = self._draft
        custom = draft.at("custom")
        if not draft.kept:
            return
        if custom and as_data(custom) in (None, {}):
            yield Step(("custom",), draft.removal(custom))
            return
        parent = custom or draft.root
        if not isinstance(parent, Map):
            raise refusal(f"`custom` must be a map to keep {', '.join(draft.kept)}")
        kept, draft.kept = draft.kept, {}
        if custom:
            names = (f"{_KEPT_KEY}{number if number > 1 else ''}" for number in count(1))
            key = next(name for name in names if name not in parent.entries)
            yield Step(("custom",), draft.appending(key, kept, parent))
        else:
            yield Step(("custom",), draft.appending("custom", {_KEPT_KEY: kept}, parent))

    def tell_of_losses(self) -> None:
        if self._loses_annual:
            message = (
                "no single billing factor gives every `annualPrice` exactly, so there is no "
                f"`annual` period now; the annual prices are {KEPT}"
            )
            self._draft.tell(("plans" if self._old.plans else "addOns",), NOT_CARRIED, message)
        assumed = [
            f"`{name}`"
            for name, limit in self._old.usage_limits.items()
            if self._new.usage_limits[name].type is LimitType.RENEWABLE
            and not (limit.period or period_in_unit(limit.unit))
        ]
        if assumed:
            message = f"syntax {NEWEST} renews {', '.join(assumed)} monthly; else add a `period`"
            self._draft.tell(("usageLimits",), "assumed", message)

    def _offers(self) -> Iterator[tuple[Path, Node]]:
        for section in ("plans", "addOns"):
            for name, offer in entries(self._draft.at(section)).items():
                yield (section, name), offer
