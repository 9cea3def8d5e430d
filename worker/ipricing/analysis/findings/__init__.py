"""What can be wrong or doubtful in a pricing. `verdict`, which finds it, is a heavier import."""

from ipricing.analysis.findings.codes import CODES, UNIGNORABLE, why_not_ignorable

__all__ = ["CODES", "UNIGNORABLE", "why_not_ignorable"]
