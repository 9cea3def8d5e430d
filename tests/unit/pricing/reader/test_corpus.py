"""The public pricings, and the reference parser's test files."""

import pytest

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.codec import decode_pricing, encode_pricing
from ipricing.pricing.reader import read_file
from tests.support.expected import expected_rows

# Files that the reference parser rejects though their meaning is clear (model-labelled), and
# whether they break the specification and so get a warning.
READ_ANYWAY = {
    "url/*": True,
    "tags/*": True,
    "saasName/pricing-invalid-name.yml": True,
    "saasName/pricing-short-name.yml": False,
    "saasName/pricing-long-name.yml": False,
    "private/boolean-string-private.yml": True,
    "currency/invalid-currency-code.yml": False,
    "addOn/empty-addon.yml": False,
    "addOn/bad-written-extensions.yml": True,
    "addOn/usageLimitsExtensions/*": True,
    # It also names an undeclared limit, which is for the analysis to report.
    "addOn/usageLimits/*": True,
}
REAL_SLIPS = {"unknown-key", "dropped-data", "repaired-key", "ignored-value", "stand-in-unlimited"}
# The folder that holds a rejected file names the field at fault, but for these.
FIELDS = {"syntaxVersion": "version", "feature": "features"}


@pytest.mark.parametrize("folder", ["v1.0", "v2.1", "v3"])
def test_every_real_file_has_the_expected_date_and_counts(corpus, folder):
    rows = expected_rows(corpus, folder)
    assert len(rows) == len(list((corpus / folder).rglob("*.yml")))
    for row in rows:
        pricing = read_file(corpus / folder / row["file"])
        sections = ("features", "usage_limits", "plans", "add_ons")
        found = {section: str(len(getattr(pricing, section))) for section in sections}
        assert row == row | found | {"date": pricing.date.isoformat()}
        assert {warning.code for warning in pricing.warnings} <= REAL_SLIPS
        assert decode_pricing(encode_pricing(pricing)) == pricing


@pytest.mark.parametrize("folder", ["parser-suite/positive", "inconsistent"])
def test_well_formed_files_are_read_without_a_warning(corpus, folder):
    warnings = {read_file(path).warnings for path in (corpus / folder).rglob("*.yml")}
    assert warnings == {()}


def test_rejected_files_are_refused_naming_the_field_unless_their_meaning_is_clear(corpus):
    paths = list((corpus / "parser-suite" / "negative").rglob("*.yml"))
    assert paths
    for path in paths:
        if warns := [warns for pattern, warns in READ_ANYWAY.items() if path.match(pattern)]:
            assert [bool(read_file(path).warnings)] == warns, path
            continue
        with pytest.raises(UnreadablePricingError) as raised:
            read_file(path)
        field = FIELDS.get(path.parent.name, path.parent.name)
        assert field.lower() in raised.value.field.lower(), path
        assert raised.value.line, path
