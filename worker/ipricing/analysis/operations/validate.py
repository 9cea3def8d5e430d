"""Whether a pricing is valid, with every finding."""

from ipricing.analysis import findings
from ipricing.analysis.answers import Validation
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.terms.references import without_unknown_references
from ipricing.errors import BrokenReferenceError, SolverTimeoutError


def validate(analyser: Analyser, question: Question, deadline: Deadline) -> Validation:
    try:
        need = analyser.need(question)
    except BrokenReferenceError:
        sound = without_unknown_references(analyser.pricing)
        rest = validate(
            Analyser(sound, analyser.solver, hurried=analyser.hurried), question, deadline
        )
        return findings.validate_broken(analyser.pricing, rest)
    try:
        space = analyser.factored.diagram(need, deadline.halved())
        sales = findings.Sales.of_space(space, need.prices)
    except SolverTimeoutError:
        if analyser.hurried:
            raise
        smallest = analyser.direct.smallest_subscriptions(deadline)
        sales = findings.Sales.of_smallest(smallest, need.prices)
    return findings.validate_sound(analyser.catalogue, sales)
