"""What can be wrong or doubtful in a pricing. `verdict`, which finds it, is a heavier import."""

from ipricing.analysis.findings.codes import CODES, UNIGNORABLE, why_not_ignorable
from ipricing.analysis.findings.ignores import ignoring

__all__ = ["CODES", "UNIGNORABLE", "ignoring", "why_not_ignorable"]
