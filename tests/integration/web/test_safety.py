import pytest

from ipricing.pricing.reader.caps import MAX_BYTES
from tests.support.pricings import pricing_text

REPROCESS = "/api/v1/reprocess"


def writing_paths(api):
    paths = api.get("/openapi.json").json()["paths"]
    values = {"key": "k", "date": "latest", "operation": "count"}
    return [path.format_map(values) for path, methods in paths.items() if set(methods) != {"get"}]


def test_off_loopback_nothing_is_written_without_a_token_set(client_for):
    api = client_for(on_loopback=False)
    assert {api.post(path).status_code for path in writing_paths(api)} == {403}
    assert api.get("/api/v1/metrics").status_code == 200


@pytest.mark.parametrize("on_loopback", [True, False])
def test_a_token_that_is_set_is_needed(client_for, on_loopback):
    api = client_for(on_loopback=on_loopback, token="open-sesame")
    for headers in (
        {},
        {"Authorization": "Bearer wrong"},
        {"Authorization": b"Bearer \xe9"},
        {"X-API-Token": "wrong"},
    ):
        assert {api.post(path, headers=headers).status_code for path in writing_paths(api)} == {401}
    assert api.post(REPROCESS, headers={"Authorization": "Bearer open-sesame"}).status_code == 202


def test_a_token_is_enough_whatever_a_proxy_makes_of_the_other_headers(client_for):
    api, origin = client_for(token="open-sesame"), {"Origin": "https://example.com"}
    for headers in (
        {"Authorization": "Bearer open-sesame"},
        {"Authorization": "Bearer the-proxys-own", "X-API-Token": "open-sesame"},
    ):
        assert api.post(REPROCESS, headers=origin | headers).status_code == 202


def test_without_a_token_the_public_name_may_read_and_not_write(client_for):
    api, host = client_for(public_url="https://example.com"), {"Host": "example.com"}
    assert api.get("/", headers=host).status_code == 200
    assert api.post(REPROCESS, headers=host).status_code == 403
    assert api.get("/", headers={"Host": "rebound.example"}).status_code == 403


def test_an_error_repeats_little_of_its_input(api):
    count, long = "/api/v1/saas/zoom/versions/latest/count", "x" * 30_000
    for answer in (
        api.post(count, json={"features": [long]}),
        api.post(count, json={"features": [0] * 9000}),
        api.post(count, json={long: 1}),
        api.get(f"/api/v1/saas?{long}=1"),
        api.post("/api/v1/validate", content=f"saasName: *{long}"),
    ):
        assert (answer.status_code, len(answer.text) < 1000) == (422, True)
    assert len(api.post("/parts/check", content=f"saasName: *{long}").text) < 1000
    assert api.post(count, json={"features": [long] * 3}).status_code == 413


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://elsewhere.example"}, 403),
        ({"Origin": "http://127.0.0.1:9999"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
        ({"Origin": "http://rebound.example", "Host": "rebound.example"}, 403),
        ({"Origin": "http://127.0.0.1"}, 202),
        ({"Sec-Fetch-Site": "same-origin", "Host": "localhost:8000"}, 202),
    ],
)
def test_only_our_own_pages_may_write(client_for, headers, status):
    assert client_for().post(REPROCESS, headers=headers).status_code == status


@pytest.mark.parametrize("path", ["/api/v1/pricings", REPROCESS])
def test_a_body_is_capped_even_when_it_gives_no_length(client_for, path):
    chunks = iter([b" " * MAX_BYTES, b"{}"])
    assert client_for().post(path, content=chunks).status_code == 413


def test_a_stored_file_is_never_served_as_a_page(client_for):
    api = client_for()
    where = api.post("/api/v1/pricings", content=pricing_text("<b>x")).headers["location"]
    headers = api.get(f"{where}/yaml").headers
    assert headers["content-type"].startswith("text/plain")
    assert headers["x-content-type-options"] == "nosniff"
