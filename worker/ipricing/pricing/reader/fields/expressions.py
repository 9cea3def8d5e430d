"""Price expressions, by a small grammar of our own and in exact fractions. Nothing is executed.

expr    = or [ "?" expr ":" expr ]
or      = and { "||" and }
and     = compare { "&&" compare }
compare = sum [ ("<" | "<=" | ">" | ">=" | "==" | "!=") sum ]
sum     = product { ("+" | "-") product }
product = unary { ("*" | "/" | "%") unary }
unary   = ("-" | "!") unary | atom { "[" expr "]" | ".concat(" expr ")" | "." name }
atom    = number | 'string' | "#" name | "(" expr ")" | "Math." name "(" expr { "," expr } ")"
"""

import math
import operator
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Any, TypeAlias

from ipricing.pricing.reader.caps import MAX_DEPTH, MAX_DIGITS, MAX_EXPRESSION_LENGTH
from ipricing.pricing.reader.fields.numbers import plain_number
from ipricing.pricing.reader.messages import BadValueError, excerpt, quoted

# Parsing yields a function to call later, so that the branch not taken may divide by zero.
Thunk: TypeAlias = Callable[[], object]
Step: TypeAlias = tuple[Callable[[object, object], object], Thunk]

_TOKEN = re.compile(
    r"""\d+(?:\.\d+)?(?:[eE][-+]?\d+)? | \.\d+ | '[^'\\]*' | "[^"\\]*" | \#[A-Za-z_]\w*
      | Math\.\w+\s*\( | && | \|\| | \.concat\s*\( | \.?[A-Za-z_]\w* | [<>]=? | [=!]==? | \S""",
    re.VERBOSE | re.ASCII,
)
_NAME = re.compile(r"[#.][A-Za-z_]\w*", re.ASCII)
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_EQUALITIES = {"==": operator.eq, "===": operator.eq, "!=": operator.ne, "!==": operator.ne}
_FUNCTIONS: dict[str, Callable[..., Fraction | int]] = {
    "floor": math.floor,
    "ceil": math.ceil,
    # As in JavaScript, a half goes up: 2.5 to 3, and -2.5 to -2.
    "round": lambda number: math.floor(number + Fraction(1, 2)),
    "abs": abs,
    "min": lambda *numbers: min(numbers),
    "max": lambda *numbers: max(numbers),
}
_OF_SEVERAL = ("min", "max")
_LARGEST = 10**MAX_DIGITS
_FINEST = _LARGEST**4


def evaluate(expression: str, variables: Mapping[str, object]) -> Fraction:
    """The number that the expression comes to. Raises BadValueError when there is none."""
    if len(expression) > MAX_EXPRESSION_LENGTH:
        raise BadValueError(f"the expression is longer than {MAX_EXPRESSION_LENGTH:,} characters")
    return _number(_Parser(expression, variables).whole()())


def with_variables_renamed(expression: str, rename: Callable[[str], str]) -> str:
    def renamed(token: re.Match[str]) -> str:
        return f"#{rename(token[0][1:])}" if token[0].startswith("#") else token[0]

    is_too_long = len(expression) > MAX_EXPRESSION_LENGTH
    return expression if is_too_long else _TOKEN.sub(renamed, expression)


class _Parser:
    def __init__(self, expression: str, variables: Mapping[str, object]) -> None:
        tokens: list[str] = _TOKEN.findall(expression)
        # A stack with the next token on top, and an empty one for the end.
        self._tokens = ["", *reversed(tokens)]
        self._variables = variables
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
        return lambda: if_true() if _truth(condition(), "?") else if_false()

    def _logic(self, operand: Callable[[], Thunk], sign: str) -> Thunk:
        operands = [operand()]
        while self._take(sign):
            operands.append(operand())
        if len(operands) == 1:
            return operands[0]
        settle = all if sign == "&&" else any
        return lambda: settle(_truth(thunk(), sign) for thunk in operands)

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
            return lambda: not _truth(denied(), "!")
        first = self._atom()
        steps: list[Step] = []
        while step := self._suffix():
            steps.append(step)
        return _fold(first, steps)

    def _suffix(self) -> Step | None:
        token = self._tokens[-1]
        if self._take("["):
            return _look_up, self._expression_until("]")
        if token.startswith(".concat") and token.endswith("("):
            self._tokens.pop()
            return _concatenate, self._expression_until(")")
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
        return lambda: Fraction(_FUNCTIONS[name](*(_number(thunk()) for thunk in arguments)))

    def _constant(self, token: str) -> object:
        if token.startswith("#") and _NAME.fullmatch(token):
            if token[1:] not in self._variables:
                raise BadValueError(f"the variable {quoted(token)} is not defined in `variables`")
            return self._variables[token[1:]]
        if len(token) > 1 and token[0] in "'\"":
            return token[1:-1]
        if token in ("true", "false"):
            return token == "true"
        if (number := plain_number(token)) is None:
            raise self._unexpected("a number, a 'string', a #variable, `(` or a `Math` function")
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
    if isinstance(value, Decimal | Fraction):
        return f"the number {excerpt(str(value))}"
    return "null" if value is None else "a list" if isinstance(value, tuple) else "a map"


def _number(value: object) -> Fraction:
    if not isinstance(value, Decimal | Fraction):
        raise BadValueError(f"the expression needs a number, but has {_describe(value)}")
    number = Fraction(value)
    if abs(number) >= _LARGEST or number.denominator > _FINEST:
        raise BadValueError(f"the expression reaches a number of more than {MAX_DIGITS} digits")
    return number


def _truth(value: object, sign: str) -> bool:
    if not isinstance(value, bool):
        raise BadValueError(f"`{sign}` needs true or false, but has {_describe(value)}")
    return value


def _divide(dividend: Fraction, divisor: Fraction) -> Fraction:
    if not divisor:
        raise BadValueError("the expression divides by zero")
    return dividend / divisor


def _remainder(dividend: Fraction, divisor: Fraction) -> Fraction:
    """With the sign of the dividend, as in JavaScript."""
    return dividend - divisor * math.trunc(_divide(dividend, divisor))


def _on_numbers(apply: Callable[[Any, Any], Any]) -> Callable[[object, object], object]:
    return lambda left, right: apply(_number(left), _number(right))


_ARITHMETIC = {
    "+": _on_numbers(operator.add),
    "-": _on_numbers(operator.sub),
    "*": _on_numbers(operator.mul),
    "/": _on_numbers(_divide),
    "%": _on_numbers(_remainder),
}


def _compare(sign: str, left: object, right: object) -> object:
    if sign in _EQUALITIES and isinstance(left, str | bool) and type(left) is type(right):
        return _EQUALITIES[sign](left, right)
    return _on_numbers((_ORDERINGS | _EQUALITIES)[sign])(left, right)


def _as_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, Decimal | Fraction) and (number := _number(value)).denominator == 1:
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
    if isinstance(container, Mapping) and name in container:
        return container[name]
    if (
        isinstance(container, tuple)
        and not isinstance(key, str)
        and 0 <= int(name) < len(container)
    ):
        return container[int(name)]
    raise BadValueError(f"{_describe(container)} has no entry {quoted(name)}")
