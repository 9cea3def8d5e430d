"""Two network namespaces joined by a cable that a test can cut. The machine's own is untouched."""

import ctypes
import os
import shutil
import subprocess
import uuid
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

_CLONE_NEWNET = 0x40000000
_CABLE = "cable"


class Namespace:
    def __init__(self, address):
        self.name, self.address = f"ipricing-test-{uuid.uuid4().hex[:12]}", address

    @contextmanager
    def entered(self):
        """This thread, and every process that it starts, is inside until the block ends."""
        with Path("/proc/thread-self/ns/net").open() as before:
            with Path("/run/netns", self.name).open() as inside:
                _switch_to(inside)
            try:
                yield
            finally:
                _switch_to(before)

    @contextmanager
    def cut_off(self):
        """Packets vanish, and neither end is told."""
        self.ip("link", "set", _CABLE, "down")
        try:
            yield
        finally:
            self.ip("link", "set", _CABLE, "up")

    def ip(self, *arguments):
        _ip("-netns", self.name, *arguments)


@contextmanager
def joined_namespaces():
    if os.geteuid() != 0 or not shutil.which("ip"):
        pytest.skip("making network namespaces needs root, and the `ip` of iproute2")
    near, far = Namespace("192.0.2.1"), Namespace("192.0.2.2")
    with ExitStack() as stack:
        for end in (near, far):
            try:
                _ip("netns", "add", end.name)
            except subprocess.CalledProcessError as error:
                pytest.skip(f"this machine does not allow a network namespace: {error.stderr}")
            stack.callback(_ip, "netns", "delete", end.name)
        near.ip("link", "add", _CABLE, "type", "veth", "peer", "name", _CABLE, "netns", far.name)
        for end in (near, far):
            end.ip("address", "add", f"{end.address}/30", "dev", _CABLE)
            for link in ("lo", _CABLE):
                end.ip("link", "set", link, "up")
        yield near, far


def _ip(*arguments):
    subprocess.run(["ip", *arguments], check=True, capture_output=True, text=True)


def _switch_to(namespace):
    # Python has os.setns only from 3.12.
    if ctypes.CDLL(None, use_errno=True).setns(namespace.fileno(), _CLONE_NEWNET):
        raise OSError(ctypes.get_errno(), "setns failed")
