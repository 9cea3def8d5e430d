"""Tells whether edited rules hold piece by piece, as the factored route needs.

It reads `follows_rules` as logic and brings it into clauses. Each must be about the plan alone,
one add-on that is taken, or two linked add-ons of which one is taken. Anything that the grammar
lacks, such as a number, a sum or a price, makes the answer no. So it errs only towards the direct
route.
"""

from functools import cache
from itertools import count
from typing import Any, NamedTuple, TypeAlias

from lark import Lark, LarkError, Token, Tree

from ipricing.analysis.solver.program import Program

_GRAMMAR = r"""
    start: "predicate" NAME "(" parameter ("," parameter)* ")" "=" logic
    ?parameter: (NAME | "var" | "set" | "of")+ ":" NAME -> parameter
    ?logic: implication | logic "<->" implication -> iff
    ?implication: either | implication "->" either -> implies | implication "<-" either -> implied
    ?either: both | either "\\/" both -> either | either "xor" both -> differs
    ?both: relation | both "/\\" relation -> both
    ?relation: sets
        | sets "in" sets -> member | sets "subset" sets -> subset
        | sets ("=" | "==") sets -> equals | sets "!=" sets -> unequal
    ?sets: unary | sets "intersect" unary -> intersection
    ?unary: term | "not" unary -> negation
    ?term: NAME | "0" -> zero | "{" "}" -> nothing | "(" logic ")"
        | NAME "[" NAME "]" -> lookup
        | NAME "(" logic ("," logic)* ")" -> call
        | quantifier "(" domains ")" "(" logic ")" -> quantified
        | quantifier "(" "[" logic "|" domains "]" ")" -> comprehension
        | "if" logic "then" logic "else" logic "endif" -> conditional
    !quantifier: "forall" | "exists"
    domains: domain ("," domain)*
    domain: NAME ("," NAME)* "in" sets ["where" logic]
    NAME: /[A-Za-z]\w*/
    %ignore " "
"""
_MOST_CLAUSES = 2000
_LINKS = ("depends_on", "excludes")


class _Literal(NamedTuple):
    #: "taken", "linked", or "other" for a fact that every piece is told.
    kind: str
    add_ons: frozenset[int]
    holds: bool


_Node: TypeAlias = Tree[Token] | Token
_Clauses: TypeAlias = list[frozenset[_Literal]]
# A name in the model -> "plan", "add_ons", or the number of a quantified add-on.
_Scope: TypeAlias = dict[str, str | int]


class _NotPairwiseError(Exception):
    pass


def is_pairwise(rules: Program) -> bool:
    try:
        clauses = _Reader(rules).call("follows_rules", ["plan", "add_ons"], True)
    except (_NotPairwiseError, LarkError, RecursionError):
        return False
    return all(map(_is_local, clauses))


def _is_local(clause: frozenset[_Literal]) -> bool:
    add_ons = {add_on for literal in clause for add_on in literal.add_ons}
    # The clause says nothing unless these hold. Other pieces' add-ons are never taken.
    premises = {(literal.kind, len(literal.add_ons)) for literal in clause if not literal.holds}
    needed = [set(), {("taken", 1)}, {("taken", 1), ("linked", 2)}]
    return len(add_ons) < len(needed) and needed[len(add_ons)] <= premises


class _Reader:
    """Each method gives the clauses that say that a node is true or, if not `holds`, false."""

    def __init__(self, rules: Program) -> None:
        self._rules, self._numbers = rules, count()

    def call(self, name: str, arguments: list[str | int], holds: bool) -> _Clauses:
        definitions = self._rules.named(name)
        if len(definitions) != 1:
            raise _NotPairwiseError
        parts: list[Any] = _parser().parse(" ".join(definitions[0].tokens)).children
        names = [str(parameter.children[-1]) for parameter in parts[1:-1]]
        if len(names) != len(arguments):
            raise _NotPairwiseError
        return self._clauses(parts[-1], dict(zip(names, arguments, strict=True)), holds)

    def _clauses(self, node: _Node, scope: _Scope, holds: bool) -> _Clauses:
        def part(inner: _Node, truth: bool = True) -> _Clauses:
            return self._clauses(inner, scope, truth == holds)

        both, either = (_all, _any) if holds else (_any, _all)
        match node:
            case Token(value="true" | "false"):
                return [] if (node == "true") == holds else [frozenset()]
            case Tree("negation", [a]):
                return part(a, False)
            case Tree("both", [a, b]):
                return both(part(a), part(b))
            case Tree("either", [a, b]):
                return either(part(a), part(b))
            case Tree("implies", [a, b]) | Tree("implied", [b, a]):
                return either(part(a, False), part(b))
            case Tree("iff" | "differs" as how, [a, b]):
                same = how == "iff"
                return both(
                    either(part(a, False), part(b, same)), either(part(a), part(b, not same))
                )
            case Tree("conditional", [a, b, c]):
                return both(either(part(a, False), part(b)), either(part(a), part(c)))
            case Tree("unequal", sides):
                return part(Tree("equals", sides), False)
        return self._about_add_ons(node, scope, holds)

    def _about_add_ons(self, node: _Node, scope: _Scope, holds: bool) -> _Clauses:
        match node:
            case Tree("member", [a, b]) | Tree("call", [Token(value="is_among"), a, b]):
                return _member(_value(a, scope), b, scope, holds)
            case Tree("call", [Token(value=name), *arguments]):
                return self.call(name, [_value(a, scope) for a in arguments], holds)
            case Tree("equals", [Token() as a, Token(value="NO_PLAN")]) if scope.get(a) == "plan":
                return _fact("other", holds)
            case Tree("equals", [Token() as a, Token() as b]):
                return _fact("other", holds, _value(a, scope), _value(b, scope))
            case Tree("equals", [Tree("call", [Token(value="card"), a]), Tree("zero")]) | Tree(
                "equals", [a, Tree("nothing")]
            ) if holds:
                return _member(next(self._numbers), a, scope, False)
            case Tree("subset", [a, b]) if holds:
                each = next(self._numbers)
                return _any(_member(each, a, scope, False), _member(each, b, scope, True))
            case Tree("quantified", [Tree(_, [how]), Tree() as domains, body]) | Tree(
                "comprehension", [Tree(_, [how]), body, Tree() as domains]
            ) if (how == "forall") == holds:
                return self._for_all(domains.children, body, dict(scope), holds)
        raise _NotPairwiseError

    def _for_all(self, domains: list[Any], body: _Node, scope: _Scope, holds: bool) -> _Clauses:
        outside: list[_Clauses] = []
        for domain in domains:
            *names, members, condition = domain.children
            numbers = {str(name): next(self._numbers) for name in names}
            outside += [_member(number, members, scope, False) for number in numbers.values()]
            scope |= numbers
            if condition is not None:
                outside.append(self._clauses(condition, scope, False))
        return _any(*outside, self._clauses(body, scope, holds))


def _member(element: str | int, of: _Node, scope: _Scope, holds: bool) -> _Clauses:
    match element, of:
        case _, Tree("intersection", sets):
            return (_all if holds else _any)(*(_member(element, s, scope, holds) for s in sets))
        case int(), Token(value=name) if scope.get(name) == "add_ons":
            return _fact("taken", holds, element)
        case (int(), Token(value="ADD_ON" | "private_add_ons" as name)) if name not in scope:
            return _fact("other", holds, element)
        case "plan", Token(value="private_plans" | "PLAN" as name) if name not in scope:
            return _fact("other", holds)
        case "plan", Tree("lookup", [Token(value="available_for"), add_on]):
            return _fact("other", holds, _value(add_on, scope))
        case int(), Tree("lookup", [links, add_on]) if links in _LINKS:
            return _fact("linked", holds, element, _value(add_on, scope))
    raise _NotPairwiseError


def _value(node: _Node, scope: _Scope) -> str | int:
    if not isinstance(node, Token) or node not in scope:
        raise _NotPairwiseError
    return scope[node]


def _fact(kind: str, holds: bool, *about: str | int) -> _Clauses:
    add_ons = frozenset(add_on for add_on in about if isinstance(add_on, int))
    if len(add_ons) < len(set(about)):
        raise _NotPairwiseError
    return [frozenset({_Literal(kind, add_ons, holds)})]


def _all(*parts: _Clauses) -> _Clauses:
    return [clause for part in parts for clause in part]


def _any(*parts: _Clauses) -> _Clauses:
    clauses: _Clauses = [frozenset()]
    for part in parts:
        if len(clauses) * len(part) > _MOST_CLAUSES:
            raise _NotPairwiseError
        clauses = [one | other for one in clauses for other in part]
    return clauses


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr")
