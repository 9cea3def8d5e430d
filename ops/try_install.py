"""Use the ipricing that is installed beside this interpreter as a new user would.

ops/check-wheel runs this. The argument is the folder of examples that the install must carry.
"""

import json
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import urljoin
from urllib.request import ProxyHandler, build_opener

IPRICING = Path(sys.executable).with_name("ipricing")
START_SECONDS = 60


class AssetFinder(HTMLParser):
    """Collects the addresses of a page's scripts and stylesheets."""

    def __init__(self) -> None:
        super().__init__()
        self.assets: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        if tag == "script" or attributes.get("rel") == "stylesheet":
            address = attributes.get("src") or attributes.get("href")
            if address:
                self.assets.append(address)


def require(condition: object, complaint: str) -> None:
    if not condition:
        sys.exit(f"The install is broken: {complaint}.")


def fetch(url: str) -> bytes:
    try:
        with build_opener(ProxyHandler({})).open(url, timeout=30) as response:
            body: bytes = response.read()
    except OSError as error:
        sys.exit(f"The install is broken: {url} gave {error}.")
    require(body, f"{url} is empty")
    return body


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def serving() -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as placeholder:
        port = placeholder.getsockname()[1]
    with subprocess.Popen([IPRICING, "serve", "--port", str(port)]) as server:
        try:
            deadline = time.monotonic() + START_SECONDS
            while not is_listening(port):
                require(server.poll() is None, "`ipricing serve` ended at once")
                require(time.monotonic() < deadline, "`ipricing serve` never listened")
                time.sleep(0.1)
            yield f"http://127.0.0.1:{port}/"
        finally:
            server.terminate()


def check_main_job(examples: Path) -> None:
    require(subprocess.call([IPRICING, "run"]) == 0, "`ipricing run` failed")
    rows = json.loads(subprocess.check_output([IPRICING, "metrics", "--format", "json"]))
    expected = sum(path.name != "questions.yml" for path in examples.rglob("*.yml"))
    require(len(rows) == expected, f"{len(rows)} versions are stored for {expected} examples")
    for row in rows:
        require(row["configurations"], f"{row['saas']}@{row['date']} has no configurations")


def check_dashboard(site: str) -> None:
    require(json.loads(fetch(urljoin(site, "api/v1/metrics")))["items"], "the API has no metrics")
    page = AssetFinder()
    page.feed(fetch(site).decode())
    require(page.assets, "the dashboard refers to no script or stylesheet")
    for asset in page.assets:
        url = urljoin(site, asset)
        require(url.startswith(site), f"the dashboard needs {url}, so it would not work offline")
        fetch(url)


def main(examples: Path) -> None:
    check_main_job(examples)
    with serving() as site:
        check_dashboard(site)
    print("The installed wheel runs the main job and the dashboard.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
