"""Kinds of Git remote, and the ways in which Git might ask for a password."""

import shutil
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from ipricing.errors import UnavailableError
from ipricing.pipeline.sources.clone import Clone
from ipricing.pipeline.sources.watcher import open_source
from tests.support.git import Remote
from tests.support.pipeline import Pipeline
from tests.support.pricings import independent, write
from tests.support.servers import HOST


@pytest.fixture
def pipeline(services, tmp_path):
    return Pipeline(services, tmp_path / "pricings")


def commit_year(remote, year):
    return remote.commit({"pricing.yml": independent(1, date=f"{year}-01-01")})


def commits(pipeline):
    return [revision["commit"] for revision in pipeline.revisions()]


def test_a_shallow_checkout_is_followed_with_the_history_that_it_has(pipeline, tmp_path):
    origin, checkout = Remote(tmp_path / "origin"), Remote(tmp_path / "checkout")
    source = open_source(checkout.url, tmp_path / "home", history=True)
    seen = []
    for year in (2021, 2023):
        commit_year(origin, year)
        seen.append(commit_year(origin, year + 1))
        checkout.git("fetch", "--depth=1", origin.url, "main")
        checkout.git("checkout", "--detach", "FETCH_HEAD")
        pipeline.ingest(source, thorough=False)
        assert commits(pipeline) == seen


@pytest.mark.parametrize("formats", [("sha256", "sha1"), ("sha1", "sha256")])
def test_either_hash_is_read_even_if_the_remote_changes_over(pipeline, tmp_path, formats):
    folder = tmp_path / "remote"
    source = open_source(folder.as_uri(), tmp_path / "home", history=True)
    made = []
    for name in formats:
        shutil.rmtree(folder, ignore_errors=True)
        remote = Remote(folder, f"--object-format={name}")
        for _ in range(2):
            made.append(commit_year(remote, 2020 + len(made)))
            pipeline.ingest(source, thorough=False)
    assert commits(pipeline) == made


@pytest.fixture
def dialog(tmp_path):
    """A program that asks for a password, and leaves the file `asked` beside it."""
    program = write(tmp_path / "dialog", '#!/bin/sh\ntouch "${0%/*}/asked"\necho wrong\n')
    program.chmod(0o755)
    return program


@pytest.fixture
def locked_url(monkeypatch):
    class Locked(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(401)
            self.send_header("WWW-Authenticate", 'Basic realm="pricings"')
            self.end_headers()

    monkeypatch.setenv("no_proxy", "*")
    with HTTPServer((HOST, 0), Locked) as server:
        threading.Thread(target=server.serve_forever, args=[0.05]).start()
        yield f"http://{HOST}:{server.server_port}/pricings.git"
        server.shutdown()


def refusal(url, folder):
    with pytest.raises(UnavailableError) as raised:
        Clone(folder / "clone", url, lambda: None).fetch(None, None)
    return str(raised.value)


@pytest.mark.parametrize("setting", ["GIT_ASKPASS", "SSH_ASKPASS", "core.askPass"])
def test_git_never_asks_for_a_password(tmp_path, monkeypatch, dialog, locked_url, setting):
    settings = f"[core]\naskPass = {dialog}\n" if setting == "core.askPass" else ""
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(write(tmp_path / "gitconfig", settings)))
    monkeypatch.delenv("GIT_ASKPASS", raising=False)
    if not settings:
        monkeypatch.setenv(setting, str(dialog))
    assert "could not read Username" in refusal(locked_url, tmp_path)
    assert not (tmp_path / "asked").exists()


@pytest.mark.skipif(not shutil.which("ssh-keygen"), reason="needs OpenSSH")
def test_ssh_never_asks_for_a_passphrase(tmp_path, monkeypatch, dialog):
    key = tmp_path / "key"
    subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "secret", "-f", key], check=True)
    # OpenSSH's programs share their way of asking, and this one needs no server to get that far.
    monkeypatch.setenv("GIT_SSH_COMMAND", f"ssh-keygen -y -f {key} </dev/null #")
    monkeypatch.setenv("SSH_ASKPASS", str(dialog))
    monkeypatch.setenv("SSH_ASKPASS_REQUIRE", "force")
    assert "passphrase" in refusal(f"ssh://{HOST}/pricings.git", tmp_path)
    assert not (tmp_path / "asked").exists()
