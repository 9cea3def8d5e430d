import pytest

from ipricing.pricing.metamodel import Ignore
from tests.unit.pricing.samples import pricing_yaml, read

COMMENT = "# ipricing: ignore[a]"
NEXT = pricing_yaml().count("\n") + 1


@pytest.mark.parametrize("start", ["", "# Prices\n\n", "--- ", "\ufeff"])
def test_above_all_content_a_comment_covers_the_file(start):
    pricing = read(f"{start}#ipricing: ignore[dead-feature, B]\n{pricing_yaml()}")
    assert pricing.ignores == (Ignore("dead-feature", None), Ignore("b", None))


@pytest.mark.parametrize(
    ("more", "lines"),
    [
        (f"  B: {{price: 1}} {COMMENT}\n", [NEXT]),
        (f"  É: {{price: 1, unit: '€€€€€€€€'}} # why {COMMENT}\n", [NEXT]),
        (f"  {COMMENT}\n\n  # why\n  B: {{price: 1}}\n", [NEXT + 3]),
        (f"    description: | {COMMENT}\n      text\n", [NEXT]),
        (f"    description: |\n      text\n  {COMMENT}\n  B: {{price: 1}}\n", [NEXT + 3]),
        (f"    description: |\n      {COMMENT}\n      text\n", []),
        (f"    description: 'a {COMMENT}'\n", []),
        (f'    description: "a\n      {COMMENT}\n      b"\n', []),
        (f"{COMMENT}\n", []),
    ],
)
def test_only_a_real_comment_covers_a_line(more, lines):
    assert read(more=more).ignores == tuple(Ignore("a", line) for line in lines)
