import datetime
from pathlib import PurePath

import pytest

from ipricing.errors import UsageError
from ipricing.pipeline.keys import parse_aliases, parse_target, slug
from ipricing.pipeline.placement import own_key


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("  Microsoft 365 -- (Business) ", "microsoft-365-business"),
        ("a_b.c", "a-b-c"),
        ("Cafe\u0301", "café"),
        ("हिन्दी", "हिन्दी"),
        ("!!!", ""),
    ],
)
def test_a_slug_keeps_the_letters_and_digits_of_any_script(text, key):
    assert slug(text) == key


@pytest.mark.parametrize(
    ("path", "key"),
    [
        ("buffer/2021.yml", "buffer"),
        ("buffer/2021-03-01.yml", "buffer"),
        ("buffer/v1.2.yml", "buffer"),
        ("2021/buffer.yml", "buffer"),
        ("2021-03-01/buffer.yml", "buffer"),
        ("v2/buffer.yml", "its-name"),
        ("prices/buffer-2021.yml", "its-name"),
        ("___/2021.yml", "its-name"),
        ("orla/2023/pricing.yml", "its-name"),
        ("2023/Plans.yaml", "its-name"),
        ("2023/myPricing-v2.prod.yml", "its-name"),
        ("2023/1.0.0.yml", "its-name"),
        ("src/main/resources/pricings/1.0.0.yml", "its-name"),
        ("versions/v3.yml", "its-name"),
        ("its/2023/pricing.yml", "its"),
        ("it/2023/pricing.yml", "its-name"),
        ("2023/1Password.yml", "1password"),
        ("databox/2023.yml", "databox"),
        ("2023/PriceLabs.yml", "pricelabs"),
    ],
)
def test_the_path_names_the_saas_where_it_can(path, key):
    assert own_key(PurePath(path), "Its Name") == key


def test_a_chain_of_aliases_is_followed_to_its_end():
    assert parse_aliases("Twttr=Twitter, twitter = X,") == {"twttr": "x", "twitter": "x"}


@pytest.mark.parametrize("setting", ["a", "a=", "=b", "a=a", "a=b,b=c,c=b"])
def test_aliases_that_lead_nowhere_are_refused(setting):
    with pytest.raises(UsageError, match="IPRICING_ALIASES"):
        parse_aliases(setting)


def test_a_target_is_a_key_and_perhaps_a_date():
    assert parse_target("Old@2024-01-31", {"old": "new"}) == ("new", datetime.date(2024, 1, 31))
    assert parse_target("Other", {}) == ("other", None)
    with pytest.raises(UsageError, match="must look like 2024-01-31"):
        parse_target("zoom@last", {})
