"""Prices and conditions, by a small grammar of our own, in exact fractions. Nothing is executed.

expr    = or [ "?" expr ":" expr ]
or      = and { "||" and }
and     = compare { "&&" compare }
compare = sum [ ("<" | "<=" | ">" | ">=" | "==" | "!=") sum ]
sum     = product { ("+" | "-") product }
product = unary { ("*" | "/" | "%") unary }
unary   = ("-" | "!") unary | atom { "[" expr "]" | (".get(" | ".concat(") expr ")" | "." name }
atom    = number | 'string' | ["#"] name | "(" expr ")" | "Math." name "(" expr { "," expr } ")"

Only a condition, which is a feature's expression, has names without `#`. As in JavaScript, its
logic also takes numbers, texts and lists, which hold unless they are 0 or empty.
"""

import math
import operator
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import TypeAlias

from ipricing.pricing.metamodel import UNLIMITED
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader.caps import MAX_DEPTH, MAX_DIGITS, MAX_EXPRESSION_LENGTH
from ipricing.pricing.reader.fields.numbers import plain_number
from ipricing.pricing.reader.messages import BadValueError, excerpt, quoted

# Parsing yields a function to call later, so that the branch not taken may divide by zero.
Thunk: TypeAlias = Callable[[], object]
Step: TypeAlias = tuple[Callable[[object, object], object], Thunk]
# The only float is infinity, which is what an unlimited limit comes to.
Number: TypeAlias = Fraction | float

_TOKEN = re.compile(
    r"""\d+(?:\.\d+)?(?:[eE][-+]?\d+)? | \.\d+ | '[^'\\]*' | "[^"\\]*" | \#[A-Za-z_]\w*
      | Math\.\w+\s*\( | && | \|\| | \.(?:concat|get)\s*\( | \.?[A-Za-z_]\w*
      | [<>]=? | [=!]==? | \S""",
    re.VERBOSE | re.ASCII,
)
_NAME = re.compile(r"[#.][A-Za-z_]\w*", re.ASCII)
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_EQUALITIES = {"==": operator.eq, "===": operator.eq, "!=": operator.ne, "!==": operator.ne}
_FUNCTIONS: dict[str, Callable[..., Number]] = {
    "floor": math.floor,
    "ceil": math.ceil,
    # As in JavaScript, a half goes up: 2.5 to 3, and -2.5 to -2.
    "round": lambda number: math.floor(number + Fraction(1, 2)),
    "abs": abs,
    "min": lambda *numbers: min(numbers),
    "max": lambda *numbers: max(numbers),
}
_OF_SEVERAL = ("min", "max")
_MOST_FOR_A_HINT = 500
_LARGEST = 10**MAX_DIGITS
_FINEST = _LARGEST**4


def evaluate(expression: str, variables: Mapping[str, object]) -> Fraction:
    """The number that the expression comes to. Raises BadValueError when there is none."""
    number = _number(_Parser(expression, variables, {}).whole()())
    if not isinstance(number, Fraction):
        raise BadValueError("the expression comes to no finite number")
    return number


def holds(expression: str, variables: Mapping[str, object], contexts: Mapping[str, object]) -> bool:
    """Whether a condition on the named contexts is true. Raises BadValueError if it is neither."""
    value = _condition(expression, variables, contexts)()
    return _loose_truth(value, "a condition")


def why_unreadable(
    expression: str, variables: Mapping[str, object], contexts: Iterable[str]
) -> str | None:
    """Of a condition, without working it out."""
    try:
        _condition(expression, variables, dict.fromkeys(contexts))
    except BadValueError as error:
        return str(error)
    return None


def _condition(
    expression: str, variables: Mapping[str, object], contexts: Mapping[str, object]
) -> Thunk:
    """Spring's expressions also write a context as a variable: `#planContext`."""
    names = {**contexts, "Infinity": UNLIMITED}
    return _Parser(expression, {**contexts, **variables}, names).whole()


def with_variables_renamed(expression: str, rename: Callable[[str], str]) -> str:
    def renamed(token: re.Match[str]) -> str:
        return f"#{rename(token[0][1:])}" if token[0].startswith("#") else token[0]

    is_too_long = len(expression) > MAX_EXPRESSION_LENGTH
    return expression if is_too_long else _TOKEN.sub(renamed, expression)


class _Parser:
    def __init__(
        self, expression: str, variables: Mapping[str, object], names: Mapping[str, object]
    ) -> None:
        if len(expression) > MAX_EXPRESSION_LENGTH:
            most = f"{MAX_EXPRESSION_LENGTH:,}"
            raise BadValueError(f"the expression is longer than {most} characters")
        tokens: list[str] = _TOKEN.findall(expression)
        # A stack with the next token on top, and an empty one for the end.
        self._tokens = ["", *reversed(tokens)]
        self._variables, self._names = variables, names
        self._truth = _loose_truth if names else _truth
        self._depth = 0
        # Partial calls take no stack frame, of which each level of nesting needs a dozen.
        self._sum = partial(self._chain, partial(self._chain, self._unary, "*", "/", "%"), "+", "-")
        self._either = partial(self._logic, partial(self._logic, self._comparison, "&&"), "||")

    def whole(self) -> Thunk:
        return self._expression_until("")

    def _expression_until(self, closing: str) -> Thunk:
        thunk = self._nested(self._expression)
        self._close(closing)
        return thunk

    def _close(self, closing: str) -> None:
        if self._tokens[-1] != closing:
            raise self._unexpected(f"`{closing}`" if closing else "an operator or the end")
        self._tokens.pop()

    def _nested(self, rule: Callable[[], Thunk]) -> Thunk:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise BadValueError(f"the expression is nested more than {MAX_DEPTH} levels deep")
        thunk = rule()
        self._depth -= 1
        return thunk

    def _expression(self) -> Thunk:
        condition = self._either()
        if not self._take("?"):
            return condition
        if_true, if_false = self._expression_until(":"), self._nested(self._expression)
        return lambda: if_true() if self._truth(condition(), "`?`") else if_false()

    def _logic(self, operand: Callable[[], Thunk], sign: str) -> Thunk:
        operands = [operand()]
        while self._take(sign):
            operands.append(operand())
        if len(operands) == 1:
            return operands[0]

        def settling_operand() -> object:
            for thunk in operands:
                if self._truth(value := thunk(), f"`{sign}`") == (sign == "||"):
                    break
            return value

        return settling_operand

    def _comparison(self) -> Thunk:
        left = self._sum()
        sign = self._take(*_ORDERINGS, *_EQUALITIES)
        if not sign:
            return left
        right = self._sum()
        return lambda: _compare(sign, left(), right())

    def _chain(self, operand: Callable[[], Thunk], *signs: str) -> Thunk:
        first = operand()
        steps: list[Step] = []
        while sign := self._take(*signs):
            steps.append((_ARITHMETIC[sign], operand()))
        return _fold(first, steps)

    def _unary(self) -> Thunk:
        if self._take("-"):
            operand = self._nested(self._unary)
            return lambda: -_number(operand())
        if self._take("!"):
            denied = self._nested(self._unary)
            return lambda: not self._truth(denied(), "`!`")
        first = self._atom()
        steps: list[Step] = []
        while step := self._suffix():
            steps.append(step)
        return _fold(first, steps)

    def _suffix(self) -> Step | None:
        token = self._tokens[-1]
        if self._take("["):
            return _look_up, self._expression_until("]")
        if token.startswith(".") and token.endswith("("):
            self._tokens.pop()
            method = _look_up if token.startswith(".get") else _concatenate
            return method, self._expression_until(")")
        if token.startswith(".") and _NAME.fullmatch(token):
            self._tokens.pop()
            return _look_up, lambda: token[1:]
        return None

    def _atom(self) -> Thunk:
        if self._take("("):
            return self._expression_until(")")
        token = self._tokens[-1]
        if token.startswith("Math."):
            return self._call(self._tokens.pop().removeprefix("Math.").rstrip("(").strip())
        value = self._constant(token)
        self._tokens.pop()
        return lambda: value

    def _call(self, name: str) -> Thunk:
        if name not in _FUNCTIONS:
            known = ", ".join(_FUNCTIONS)
            raise BadValueError(f"{quoted('Math.' + name)} is not supported; `Math` has {known}")
        arguments = [self._nested(self._expression)]
        while name in _OF_SEVERAL and self._take(","):
            arguments.append(self._nested(self._expression))
        self._close(")")
        return lambda: _calculate(_FUNCTIONS[name], *(thunk() for thunk in arguments))

    def _constant(self, token: str) -> object:
        if token.startswith("#") and _NAME.fullmatch(token):
            if token[1:] not in self._variables:
                raise BadValueError(f"the variable {quoted(token)} is not defined in `variables`")
            return self._variables[token[1:]]
        if len(token) > 1 and token[0] in "'\"":
            return token[1:-1]
        if token in ("true", "false"):
            return token == "true"
        if token in self._names:
            return self._names[token]
        if (number := plain_number(token)) is None:
            name = "a context" if self._names else "a #variable"
            raise self._unexpected(f"a number, a 'string', {name}, `(` or a `Math` function")
        return number

    def _take(self, *wanted: str) -> str:
        return self._tokens.pop() if self._tokens[-1] in wanted else ""

    def _unexpected(self, wanted: str) -> BadValueError:
        found = quoted(self._tokens[-1]) if self._tokens[-1] else "its end"
        return BadValueError(f"the expression has {found} where {wanted} is due")


def _fold(first: Thunk, steps: list[Step]) -> Thunk:
    """A loop instead of nested calls, so that a long sum does not exhaust the stack."""

    def run() -> object:
        value = first()
        for apply, operand in steps:
            value = apply(value, operand())
        return value

    return run if steps else first


def _describe(value: object) -> str:
    if isinstance(value, str):
        return f"the text {quoted(value)}"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal | Fraction | float):
        return f"the number {excerpt(str(value))}"
    return "null" if value is None else "a list" if isinstance(value, tuple) else "a map"


def _number(value: object) -> Number:
    if isinstance(value, Decimal | float) and abs(value) == math.inf:
        return float(value)
    if not isinstance(value, Decimal | Fraction):
        raise BadValueError(f"the expression needs a number, but has {_describe(value)}")
    number = Fraction(value)
    if abs(number) >= _LARGEST or number.denominator > _FINEST:
        raise BadValueError(f"the expression reaches a number of more than {MAX_DIGITS} digits")
    return number


def _truth(value: object, needed_by: str) -> bool:
    if not isinstance(value, bool):
        raise BadValueError(f"{needed_by} needs true or false, but has {_describe(value)}")
    return value


def _loose_truth(value: object, needed_by: str) -> bool:
    """Not of a computed number: `limit - used` would hold again once the limit is passed."""
    return bool(value) if isinstance(value, Decimal | str | tuple) else _truth(value, needed_by)


def _divide(dividend: Number, divisor: Number) -> Number:
    if not divisor:
        raise BadValueError("the expression divides by zero")
    return dividend / divisor


def _remainder(dividend: Number, divisor: Number) -> Number:
    """With the sign of the dividend, as in JavaScript."""
    quotient = _divide(dividend, divisor)
    if isinstance(quotient, float):
        return math.nan if isinstance(dividend, float) else dividend
    return dividend - divisor * math.trunc(quotient)


def _calculate(apply: Callable[..., Number], *operands: object) -> Number:
    numbers = [_number(operand) for operand in operands]
    try:
        result = apply(*numbers)
    except OverflowError:
        return numbers[0]  # Infinity, which no rounding changes.
    if isinstance(result, float) and math.isnan(result):
        raise BadValueError("the expression has no value, since it works on an unlimited amount")
    return result if abs(result) == math.inf else Fraction(result)


_ARITHMETIC = {
    "+": partial(_calculate, operator.add),
    "-": partial(_calculate, operator.sub),
    "*": partial(_calculate, operator.mul),
    "/": partial(_calculate, _divide),
    "%": partial(_calculate, _remainder),
}


def _compare(sign: str, left: object, right: object) -> object:
    if sign in _EQUALITIES and isinstance(left, str | bool | tuple) and type(left) is type(right):
        return _EQUALITIES[sign](left, right)
    return (_ORDERINGS | _EQUALITIES)[sign](_number(left), _number(right))


def _as_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, Decimal | Fraction) and (number := _number(value)) % 1 == 0:
        return str(number)
    raise BadValueError(f"the expression needs text or a whole number, but has {_describe(value)}")


def _concatenate(left: object, right: object) -> str:
    if not isinstance(left, str):
        raise BadValueError(f"`.concat` needs text before it, but has {_describe(left)}")
    ending = _as_text(right)
    if len(left) + len(ending) > MAX_EXPRESSION_LENGTH:
        raise BadValueError(f"`.concat` makes text of over {MAX_EXPRESSION_LENGTH:,} characters")
    return left + ending


def _look_up(container: object, key: object) -> object:
    name = _as_text(key)
    if isinstance(container, Mapping):
        with suppress(KeyError):
            return container[name]
    if (
        isinstance(container, tuple)
        and not isinstance(key, str)
        and 0 <= int(name) < len(container)
    ):
        return container[int(name)]
    known = container if isinstance(container, Mapping) else ()
    hint = did_you_mean(name[:100], known) if len(known) <= _MOST_FOR_A_HINT else ""
    raise BadValueError(f"{_describe(container)} has no entry {quoted(name)}{hint}")
