import re
from importlib.resources import files

import pytest

from tests.support.pricings import pricing_text
from tests.support.stores import submit


def test_no_template_writes_an_address_without_link():
    templates = list((files("ipricing.web") / "templates").rglob("*.html"))
    bare = re.compile(r'(?:href|src|action)="(?:/|\{\{ saas_path)')
    assert templates
    assert [path.name for path in templates if bare.search(path.read_text())] == []


@pytest.mark.parametrize(
    "prefix", ["//elsewhere.example", "https://elsewhere.example", "/\\x", "/a/../b", '/"><b>', "a"]
)
def test_a_forwarded_prefix_that_is_no_plain_path_is_ignored(client_for, prefix):
    answer = client_for().get("/check", headers={"X-Forwarded-Prefix": prefix})
    assert 'href="/static/base.css"' in answer.text
    assert "X-Forwarded-Prefix" in answer.headers["Vary"]


def test_the_public_url_overrules_a_forwarded_prefix(client_for):
    api = client_for(public_url="https://example.com/a%20b")
    for path in ("/", "/a%20b", "/a%20b/"):
        page = api.get(path, headers={"X-Forwarded-Prefix": "/c"}).text
        assert 'href="/a%20b/static/base.css"' in page
        assert "No pricings yet" in page


@pytest.mark.parametrize("prefix", ["/api", "/saas", "/static", "/metrics"])
def test_a_sub_path_may_be_named_as_one_of_our_own(client_for, services, prefix):
    submit(services, pricing_text())
    api = client_for(public_url=f"https://example.com{prefix}")
    for path in ("/api/v1/saas", "/saas/sample", "/static/base.css", "/metrics"):
        stripped, kept = api.get(path), api.get(prefix + path)
        assert (stripped.status_code, kept.status_code) == (200, 200), path
        assert stripped.headers["Content-Type"] == kept.headers["Content-Type"]
