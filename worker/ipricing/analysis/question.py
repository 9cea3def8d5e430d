"""What can be asked of a pricing, and its canonical form as stored parameters."""

import hashlib
import json
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from functools import partial
from typing import Any, TypeAlias

from ipricing.analysis.registry import OPERATIONS, PARAMETERS, ROUTES, operation_named
from ipricing.errors import UsageError
from ipricing.pricing.metamodel import UNLIMITED
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.values import number_text

Number: TypeAlias = Decimal | int | float | str

# Begins the key of a user's own operation.
OWN_KEY = "own:"
# An impact is asked of the newer content, and its key ends with the hash of the older.
IMPACT = "impact"
IMPACT_KEY = f"{IMPACT}:"
DEFAULT_PAGE = 1000
_LARGEST_PAGE = 100_000
_LARGEST_GROWTH = 5000
_LARGEST_COUNT = 10**9
_MOST_DIGITS = 60


@dataclass(frozen=True, kw_only=True)
class Filter:
    """What a subscription must have. Everything given must hold."""

    #: Feature names, `NAME=VALUE` for a text value, or `a|b` for any of several.
    features: Sequence[str] = ()
    #: Usage limit name -> the least value wanted, or "unlimited".
    at_least: Mapping[str, Number] = field(default_factory=dict)
    min_cost: Number | None = None
    max_cost: Number | None = None
    plan: str | None = None
    #: Add-on names, or `NAME=QUANTITY`. The units of one that is named twice add up.
    add_ons: Sequence[str] = ()
    max_add_ons: int | None = None
    public: bool = False


@dataclass(frozen=True)
class Question:
    """Build one with `Question.of`: equal questions then have equal parameters."""

    operation: str
    parameters: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, operation: str, given: Mapping[str, Any]) -> "Question":
        parameters: dict[str, Any] = {}
        taken = operation_named(operation).parameters
        for key, value in given.items():
            if key not in taken:
                hint = did_you_mean(str(key), taken)
                raise UsageError(f"`{operation}` takes no parameter `{key}`{hint}.")
            canonical = None if value is None else _canonical(key, value)
            is_unset = canonical is False or canonical in (None, [], {}, _DEFAULTS.get(key))
            if not is_unset:
                parameters[key] = canonical
        if {"months", "units"} & parameters.keys():
            parameters.setdefault("seats", 1)
        if operation == "grow" and not 1 <= parameters.get("seats", 0) <= _LARGEST_GROWTH:
            raise UsageError(
                f"`grow` needs `seats`, the size to grow to: {_LARGEST_GROWTH} at most."
            )
        if parameters.get("months") == 1:
            del parameters["months"]
        return cls(operation, dict(sorted(parameters.items())))

    @classmethod
    def of_impact(cls, before: str) -> "Question":
        return cls(IMPACT, {"before": before})

    @property
    def before(self) -> str | None:
        """The hash of the content that an impact starts from. No other question has one."""
        return self.parameters.get("before")

    @property
    def key(self) -> str:
        """A short name for the question: the operation alone when it has no parameters."""
        if self.before:
            return IMPACT_KEY + self.before
        if self.operation not in OPERATIONS:
            return OWN_KEY + self.operation
        if not self.parameters:
            return self.operation
        text = json.dumps(dict(self.parameters), sort_keys=True)
        return f"{self.operation}:{hashlib.sha256(text.encode()).hexdigest()[:32]}"

    @property
    def sides(self) -> tuple["Question", "Question"]:
        """The two subscriptions of `versus`. Given no plan, the second has the first's."""
        given = dict(self.parameters)
        other = {"plan": given.pop("other_plan", given.get("plan"))}
        other["add_ons"] = given.pop("other_add_ons", None)
        return Question.of("check", given), Question.of("check", given | other)

    @property
    def limit(self) -> int:
        return int(self.parameters.get("limit", DEFAULT_PAGE))

    @property
    def offset(self) -> int:
        return int(self.parameters.get("offset", 0))


# What the pipeline asks of every version.
STANDARD_QUESTIONS = tuple(
    map(Question, ("metrics", "count", "cheapest", "dearest", "validate", "entry_price"))
)

_DEFAULTS = {"limit": DEFAULT_PAGE, "offset": 0, "seed": 0, "route": ROUTES[0]}


def _canonical(key: str, value: object) -> object:
    match PARAMETERS[key].kind, value:
        case "names", _:
            return sorted(set(_names(key, value)))
        case "quantities", _:
            # An add-on that is named twice is more units of it.
            return sorted(_names(key, value))
        case "amounts", Mapping():
            number = partial(_number, finite=key == "units")
            return dict(sorted((_name(key, n), number(f"{key} {n}", v)) for n, v in value.items()))
        case "amounts", _:
            raise UsageError(f"{key} must map names to numbers.")
        case "amount", _:
            return _number(key, value, finite=True)
        case "name", _:
            return _name(key, value)
        case "flag", bool():
            return value
        case "flag", _:
            raise UsageError(f"{key} must be true or false.")
        case "route", _ if value in ROUTES:
            return value
        case "route", _:
            raise UsageError(f"{key} must be {' or '.join(ROUTES)}, not `{value}`.")
    return _whole(key, value)


def _whole(key: str, value: object) -> int:
    least = int(PARAMETERS[key].kind == "count")
    if isinstance(value, bool) or not isinstance(value, int) or value < least:
        raise UsageError(f"{key} must be a whole number, {least} or more, not `{value}`.")
    if least and value > _LARGEST_COUNT:
        raise UsageError(f"{key} must be at most {_LARGEST_COUNT:,}.")
    if key in ("size", "bins") and value > _LARGEST_PAGE:
        raise UsageError(f"{key} must be at most {_LARGEST_PAGE}.")
    if key == "limit" and value > _LARGEST_PAGE:
        raise UsageError(f"limit must be at most {_LARGEST_PAGE}: page on with offset.")
    return value


def _names(key: str, value: object) -> list[str]:
    if isinstance(value, Mapping):
        return [_name(key, f"{name}={detail}") for name, detail in value.items()]
    items = value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
    return [_name(key, item) for item in items]


def _name(key: str, value: object) -> str:
    if not isinstance(value, str) or not value:
        raise UsageError(f"{key} takes names as text, not {value!r}.")
    if any(letter == "\0" or "\ud800" <= letter <= "\udfff" for letter in value):
        raise UsageError(f"{key} holds a character that no name can have: {value!r}.")
    return unicodedata.normalize("NFC", value)


def _number(key: str, value: object, *, finite: bool = False) -> str:
    text = str(value).strip()
    try:
        number = UNLIMITED if text.lower() in ("unlimited", ".inf") else Decimal(text)
    except InvalidOperation:
        number = Decimal("NaN")
    if number.is_nan() or number < 0 or (finite and number == UNLIMITED):
        raise UsageError(f"{key} must be a number, 0 or more, not {text!r}.")
    if number.is_finite() and max(len(text), abs(number.adjusted())) > _MOST_DIGITS:
        raise UsageError(f"{key} has more than {_MOST_DIGITS} digits.")
    return number_text(number.copy_abs())
