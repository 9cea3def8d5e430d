"""Who starts a server, who stops it, and what happens when any of them is killed."""

import os
import shutil
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from threading import Barrier

import psutil
import pytest

from ipricing import embedded
from ipricing.embedded.valkey_server import Valkey
from ipricing.embedded.waiting import wait_until
from tests.support.embedded import (
    command,
    keepers_of,
    kill,
    processes_of,
    server_process,
    servers_of,
    url_from,
)

both_servers = pytest.mark.parametrize("server", ["postgres", "valkey"])

FORK_AND_HOLD = """
import os, pathlib, sys
from ipricing import embedded
with embedded.valkey(pathlib.Path(sys.argv[2])) as url:
    if os.fork() == 0:
        print(url, flush=True)
    sys.stdin.read()
"""

FORK_LEAVES_THE_BLOCK = """
import os, pathlib, sys
from ipricing import embedded
with embedded.valkey(pathlib.Path(sys.argv[2])) as url:
    if os.fork() == 0:
        with embedded.valkey(pathlib.Path(sys.argv[2])):
            sys.exit()
    os.wait()
    print(url, flush=True)
    sys.stdin.read()
"""


def hold(server, home):
    return getattr(embedded, server)(home)


@both_servers
def test_a_server_stops_with_its_block_and_returns_at_the_same_url(server, used_home):
    with hold(server, used_home) as first_url:
        assert server_process(first_url)
    assert servers_of(used_home) == []
    with hold(server, used_home) as second_url:
        assert server_process(second_url)
    assert first_url == second_url


def test_an_error_in_the_block_passes_through_and_stops_the_server(home):
    with pytest.raises(FileNotFoundError), embedded.valkey(home):
        raise FileNotFoundError
    assert servers_of(home) == []


def test_an_inner_block_does_not_release_the_outer_one(home, tmp_path):
    with embedded.valkey(home) as url:
        process = server_process(url)
        (tmp_path / "link").symlink_to(home)
        with embedded.valkey(tmp_path / "link") as inner_url:
            assert inner_url == url
        with command("valkey", home) as other:
            assert url_from(other) == url
        assert server_process(url) == process


def test_two_homes_have_two_servers(home, tmp_path):
    with embedded.valkey(home) as one, embedded.valkey(tmp_path / "other") as other:
        assert server_process(one) != server_process(other)


def test_threads_start_both_servers_at_once(home):
    names = ["postgres", "valkey"] * 3
    all_inside = Barrier(len(names), timeout=60)

    def use(server):
        with hold(server, home) as url:
            all_inside.wait()
            return server_process(url).pid

    with ThreadPoolExecutor(len(names)) as threads:
        assert len(set(threads.map(use, names))) == 2
    assert servers_of(home) == []


@both_servers
def test_commands_that_start_and_end_together_share_one_server(server, home):
    with ExitStack() as stack:
        commands = [stack.enter_context(command(server, home)) for _ in range(4)]
        assert len({server_process(url_from(each)).pid for each in commands}) == 1
        for each in commands:
            each.stdin.close()
    assert [each.returncode for each in commands] == [0] * 4
    assert servers_of(home) == []


def test_the_server_outlives_the_command_that_started_it(home):
    with command("valkey", home) as first:
        process = server_process(url_from(first))
        with embedded.valkey(home) as url:
            first.communicate()
            assert server_process(url) == process
    assert servers_of(home) == []


def test_ctrl_c_in_one_command_spares_the_server_of_another(used_home):
    options = {"start_new_session": True, "stderr": subprocess.DEVNULL}
    with command("postgres", used_home, **options) as first:
        process = server_process(url_from(first))
        with embedded.postgres(used_home) as url:
            os.killpg(first.pid, signal.SIGINT)
            first.communicate()
            assert server_process(url) == process


@both_servers
def test_the_server_stops_by_itself_when_its_last_command_is_killed(server, used_home):
    with command(server, used_home) as last:
        assert server_process(url_from(last))
        last.kill()
    assert wait_until(lambda: not processes_of(used_home), 10)


def test_a_lingering_fork_neither_keeps_the_server_nor_blocks_the_next_command(home):
    with command("valkey", home, FORK_AND_HOLD) as parent:
        assert server_process(url_from(parent))
        (fork,) = psutil.Process(parent.pid).children()
        parent.kill()
        assert wait_until(lambda: not processes_of(home), 10)
        with embedded.valkey(home) as url:
            assert server_process(url)
        assert servers_of(home) == []
        assert fork.is_running()


def test_a_fork_that_leaves_the_block_does_not_stop_its_parents_server(home):
    with command("valkey", home, FORK_LEAVES_THE_BLOCK) as parent:
        assert server_process(url_from(parent))


@both_servers
@pytest.mark.parametrize(
    "victims", ["command", "command keeper", "keeper server", "command keeper server"]
)
def test_a_new_command_takes_over_right_after_a_kill(server, victims, used_home):
    with command(server, used_home) as first:
        process = server_process(url_from(first))
        cast = {"command": first, "keeper": process.parent(), "server": process}
        kill(*(cast[victim] for victim in victims.split()))
        with hold(server, used_home) as url:
            assert server_process(url)


@both_servers
def test_a_server_that_dies_in_use_is_restarted(server, used_home):
    with hold(server, used_home) as url:
        killed = server_process(url)
        killed.kill()
        assert wait_until(lambda: server_process(url) not in (None, killed), 20)


def test_a_server_whose_socket_is_deleted_is_restarted(home):
    with embedded.valkey(home) as url:
        shutil.rmtree(Valkey(home).socket_folder)
        assert wait_until(lambda: server_process(url), 20)


def test_a_new_keeper_adopts_a_running_server(home):
    with embedded.valkey(home) as url:
        process = server_process(url)
        killed = process.parent()
        killed.kill()
        assert wait_until(lambda: keepers_of(home) not in ([], [killed]), 10)
        with command("valkey", home) as other:
            assert server_process(url_from(other)) == process
        assert wait_until(lambda: len(keepers_of(home)) == 1, 10)


@both_servers
def test_the_last_command_stops_a_server_that_has_lost_its_keeper(server, used_home):
    with hold(server, used_home) as url:
        server_process(url).parent().kill()
    assert servers_of(used_home) == []


@both_servers
def test_deleting_the_home_in_use_leaves_no_server(server, used_home):
    with hold(server, used_home) as url:
        process = server_process(url)
        shutil.rmtree(used_home, ignore_errors=True)
    assert wait_until(lambda: not process.is_running(), 10)
