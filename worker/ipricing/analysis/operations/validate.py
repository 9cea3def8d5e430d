"""Whether a pricing is valid, with every finding."""

from dataclasses import replace

from ipricing.analysis.answers import Validation
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct import searches
from ipricing.analysis.findings.verdict import validate_broken, validate_sound
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.terms.references import without_unknown_references
from ipricing.analysis.terms.sales import Sales
from ipricing.errors import BrokenReferenceError, SolverTimeoutError


def validate(analyser: Analyser, question: Question, deadline: Deadline) -> Validation:
    try:
        need = analyser.no_need
    except BrokenReferenceError:
        sound = without_unknown_references(analyser.pricing)
        rest = validate(
            Analyser(sound, analyser.solver, hurried=analyser.hurried), question, deadline
        )
        validation = validate_broken(analyser.pricing, rest)
        return replace(validation, route=rest.route, confirmed=rest.confirmed)

    is_factored = analyser.route(question, need) is analyser.factored
    is_last_try = is_factored and analyser.hurried
    first_try = deadline if is_last_try else deadline.halved()
    try:
        if is_factored:
            space = analyser.factored.diagram(need, first_try)
        else:
            space = analyser.direct.diagram(
                need, first_try, searches.patience_for(analyser.catalogue)
            )
        sales = Sales.of_space(space, need.prices)
    except SolverTimeoutError:
        if is_last_try:
            raise
        sales, is_factored = searches.sales(analyser.direct, need, deadline), False
    validation = validate_sound(analyser.catalogue, sales)
    return replace(validation, route="factored", confirmed=False) if is_factored else validation
