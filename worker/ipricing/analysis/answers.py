"""What the operations return, and its JSON form."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass
from decimal import Decimal
from typing import Any, Literal

from ipricing.pricing.metamodel import Value
from ipricing.pricing.values import json_value, money_text


@dataclass(frozen=True)
class Subscription:
    plan: str | None
    #: Add-on name -> quantity.
    add_ons: Mapping[str, int]
    #: None when a price is on request.
    cost: Decimal | None


@dataclass(frozen=True)
class Count:
    configurations: int
    priced_configurations: int
    #: How many have a cost on request. A cost filter leaves these out of the other counts.
    on_request: int
    #: How many of the subscriptions include each plan, and each add-on.
    by_plan: Mapping[str, int]
    by_add_on: Mapping[str, int]
    #: Why nothing matches, when nothing does.
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class Subscriptions:
    total: int
    on_request: int
    subscriptions: tuple[Subscription, ...]
    #: The units of prices that a listed cost adds together, when they differ.
    mixed_units: tuple[str, ...]
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class Optimum:
    cost: Decimal | None
    #: This and `on_request` are None for a pricing too tangled to count.
    ties: int | None
    on_request: int | None
    subscriptions: tuple[Subscription, ...]
    mixed_units: tuple[str, ...]
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class Cost:
    #: None when a price is on request, or the subscription cannot be bought.
    cost: Decimal | None
    valid: bool
    mixed_units: tuple[str, ...]
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class Check:
    valid: bool
    reasons: tuple[str, ...]
    cost: Decimal | None
    mixed_units: tuple[str, ...]
    features: Mapping[str, Value]
    usage_limits: Mapping[str, Value]

    def __bool__(self) -> bool:
        return self.valid


@dataclass(frozen=True)
class Finding:
    code: str
    severity: Literal["error", "warning"]
    message: str
    line: int
    elements: tuple[str, ...]


@dataclass(frozen=True)
class Validation:
    valid: bool
    findings: tuple[Finding, ...]

    def __bool__(self) -> bool:
        return self.valid


def to_json(answer: object) -> Any:
    """Counts are integers, money is a decimal string, and unlimited is "unlimited"."""
    if is_dataclass(answer):
        return {
            part.name: _part_json(part.name, getattr(answer, part.name)) for part in fields(answer)
        }
    if isinstance(answer, Mapping):
        return {name: to_json(value) for name, value in answer.items()}
    if isinstance(answer, tuple):
        return [to_json(item) for item in answer]
    return json_value(answer) if isinstance(answer, Decimal) else answer


def _part_json(name: str, value: object) -> Any:
    return money_text(value) if name == "cost" and isinstance(value, Decimal) else to_json(value)
