"""Runs the commands of a page of the manual as they stand, in one shell."""

import os
import re
import subprocess
from pathlib import Path

from tests.support import warm
from tests.support.effort import effort
from tests.support.product import COMMAND
from tests.support.servers import free_port

DOCS = Path(__file__).parents[2] / "docs"
_AUTHOR = {
    f"GIT_{role}_{part}": value
    for role in ("AUTHOR", "COMMITTER")
    for part, value in (("NAME", "test"), ("EMAIL", "test@example.com"))
}


def steps_of(name):
    """Each command, with the output that the page shows for it."""
    page = (DOCS / name).read_text(encoding="utf-8")
    return [
        step.partition("\n")[::2]
        for block in re.findall(r"(?s)```console\n(.*?)```", page)
        for step in re.split(r"(?m)^\$ ", block)[1:]
    ]


def follow(name, folder, environment):
    """What each command printed. Whatever it leaves running is stopped."""
    port = f"--port {free_port()}"
    commands = (command.replace("--port 8000", port) for command, _ in steps_of(name))
    lines = [f"{{ {command}\n}} > .{n}.out" for n, command in enumerate(commands)]
    script = "\n".join(["trap 'kill $(jobs -p) 2> /dev/null || true; wait' EXIT", *lines])
    (stand_ins := folder / ".bin").mkdir()
    descriptor = warm.write_stand_in(COMMAND, stand_ins / "ipricing")
    folders = [*effort([stand_ins], []), Path(COMMAND).parent, os.environ["PATH"]]
    done = subprocess.run(
        ["bash", "-ec", script],
        cwd=folder,
        env={**environment, **_AUTHOR, "PATH": os.pathsep.join(map(str, folders))},
        pass_fds=[descriptor],
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert (done.returncode, "Traceback" in done.stderr) == (0, False), done.stderr
    return [(folder / f".{n}.out").read_text() for n in range(len(lines))]


def assert_prints_what_it_shows(name, printed):
    shown = {n: output for n, (_, output) in enumerate(steps_of(name)) if output}
    assert shown and {n: printed[n] for n in shown} == shown
