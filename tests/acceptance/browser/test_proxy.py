"""The API and the dashboard under a sub-path of a real nginx that has a password of its own."""

import html
import re
import shutil

import httpx2
import pytest
from playwright.sync_api import expect

from tests.support.dashboard import visiting
from tests.support.effort import only_if_thorough, spread
from tests.support.pricings import EXAMPLES, ZOOM
from tests.support.product import Product
from tests.support.proxy import NGINX, PASSWORD, USER, nginx
from tests.support.servers import HOST, free_port

pytestmark = pytest.mark.skipif(not NGINX, reason="needs `nginx` on PATH")

TOKEN = "open-sesame"
V1 = "/pricing/api/v1"
_DIRECTIVES = {
    "forwarded": "proxy_pass {}/; proxy_set_header X-Forwarded-Prefix /pricing;",
    "stripped": "proxy_pass {}/;",
    "kept": "proxy_pass {};",
}


@pytest.fixture(scope="module")
def deployment(tmp_path_factory, new_database):
    folder = tmp_path_factory.mktemp("proxied")
    with Product(folder, DATABASE_URL=new_database(), API_TOKEN=TOKEN) as product:
        # Each site reprocesses them all, and the large ones have no other kinds of link.
        small = shutil.ignore_patterns("pretend-crm")
        product.run("run", shutil.copytree(EXAMPLES, folder / "pricings", ignore=small))
        product.start("worker")
        yield product


@pytest.fixture(scope="module", params=spread(_DIRECTIVES, 2))
def site(request, deployment, tmp_path_factory):
    port = free_port()
    site = f"http://{HOST}:{port}"
    inner = deployment.serve(PUBLIC_URL="" if request.param == "forwarded" else f"{site}/pricing/")
    with nginx(tmp_path_factory.mktemp("nginx"), port, _DIRECTIVES[request.param].format(inner)):
        yield site


@pytest.fixture
def client(site):
    with httpx2.Client(base_url=site, auth=(USER, PASSWORD), trust_env=False, timeout=90) as client:
        yield client


def test_a_token_goes_beside_the_password_and_each_location_can_be_followed(client, site):
    assert client.post(f"{V1}/reprocess", headers={"Origin": site}).status_code == 401
    headers = {"X-API-Token": TOKEN, "Origin": site}
    for path, body in [
        ("pricings", ZOOM.read_bytes()),
        ("saas/zoom/versions/latest/count", None),
        ("reprocess", None),
    ]:
        location = client.post(f"{V1}/{path}", content=body, headers=headers).headers["Location"]
        assert client.get(location).status_code == 200, location


def test_paging_redirects_and_openapi_stay_under_the_sub_path(client):
    first = client.get(f"{V1}/metrics?limit=1")
    assert first.links["next"]["url"] == first.json()["next"]
    assert client.get(first.json()["next"]).json()["items"] != first.json()["items"]
    assert client.get(f"{V1}/saas/?limit=1").headers["Location"] == f"{V1}/saas?limit=1"
    assert client.get("/pricing/openapi.json").json()["servers"] == [{"url": "/pricing"}]
    assert "no SaaS" in client.get(f"{V1}/saas/nope/evolution").json()["detail"]


def test_head_answers_as_get_does(client):
    for path in ("/", "/healthz", "/api/v1/saas?limit=1", "/static/base.css", "/nowhere"):
        head, get = (client.request(method, f"/pricing{path}") for method in ("HEAD", "GET"))
        assert (head.status_code, head.content) == (get.status_code, b"")
        assert head.headers["Content-Length"] == str(len(get.content))


def test_every_address_on_every_page_leads_somewhere(client):
    seen, waiting = set(), {"/pricing/"}
    while waiting:
        seen.add(address := waiting.pop())
        answer = client.get(address)
        assert answer.status_code == 200, address
        if answer.headers["Content-Type"].startswith("text/html") and "?" not in address:
            # In attributes, and in the JSON of charts.
            found = re.findall(r'(?:href=|src=|"href": )"(/[^"#]*)', answer.text)
            waiting |= {html.unescape(one).replace(r"\u0026", "&") for one in found} - seen
    assert {"/pricing/operations", f"{V1}/saas/zoom/versions/2024-11-04/yaml"} <= seen


@only_if_thorough
def test_the_dashboard_works_in_a_browser(browser, site):
    credentials = {"username": USER, "password": PASSWORD}
    root = f"{site}/pricing"
    with (
        browser.new_context(http_credentials=credentials) as window,
        visiting(window, root, may_answer=[401]) as page,
    ):
        page.goto(f"{root}/")
        expect(page.locator("#trends .boxlayer .trace")).to_have_count(4)
        expect(page.locator("[aria-current=page]")).to_have_text("Corpus")
        page.get_by_label("Search by name").fill("zoo")
        expect(page.locator("#saas tbody tr")).to_have_count(1)
        expect(page).to_have_url(f"{root}/?search=zoo")

        page.locator("#saas").get_by_role("link", name="Zoom").click()
        page.get_by_role("link", name="See the latest pricing").click()
        page.wait_for_url("**/saas/zoom/*")
        page.get_by_role("checkbox", name="cloudRecordings").check()
        page.get_by_role("button", name="Find the cheapest").click()
        page.get_by_label("Token", exact=True).fill(TOKEN)
        page.get_by_role("button", name="Use the token").click()
        expect(page.locator("#answer")).to_contain_text("15.99 USD (user/month) PRO")

        page.goto(f"{root}/saas/made-up-notes")
        page.get_by_label("From").select_option(index=3)
        page.get_by_role("button", name="Compare these").click()
        expect(page.locator("#impact h2").first).to_have_text("Verdict breaking")

        page.get_by_role("link", name="Check a pricing").click()
        page.get_by_role("link", name="Try an example").click()
        page.wait_for_url("**/check?example=true")
        page.get_by_role("button", name="Check").click()
        expect(page.locator("#result")).to_contain_text("dead-add-on")

        page.get_by_role("link", name="Operations").click()
        page.get_by_label("Everything").check()
        with page.expect_response(f"{root}/parts/status"):
            page.get_by_role("button", name="Reprocess").click()
        expect(page.locator("#report")).to_contain_text("0 changed, 0 failed")
