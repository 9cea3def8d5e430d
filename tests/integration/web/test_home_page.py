import html
import re

from tests.support.pricings import independent
from tests.support.stores import drain, submit


def test_a_trends_csv_link_works_whatever_the_table_is_set_to(api):
    page = api.get("/?metric=plans&from=2023&paired=true&sort=plans&order=desc&search=z").text
    (link,) = map(html.unescape, re.findall(r'href="(/api/v1/trends[^"]*)"', page))
    assert link == "/api/v1/trends?metric=plans&from=2023&paired=True&format=csv"
    assert api.get(link).text.startswith("metric,")


def test_what_is_pending_is_not_counted_as_zero(client_for, services):
    api = client_for()
    api.post("/api/v1/pricings", content=independent(1))
    page = api.get("/").text
    assert "none analysed yet" in page and "0 invalid" not in page
    drain(services)
    assert "0 invalid" in api.get("/").text


def test_the_better_of_two_poor_fits_is_called_poor(client_for, services):
    api = client_for()
    submit(services, *(independent(n, date=f"202{n}-01-01") for n in (1, 2, 3)))
    page = api.get("/?metric=add_ons").text
    assert "Better fit" in page and "Neither fits well" not in page
    submit(services, independent(0, date="2024-01-01"))
    assert "Neither fits well" in api.get("/?metric=add_ons").text
