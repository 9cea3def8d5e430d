"""The roles as separate processes, on a folder of their own and with a gate before MiniZinc."""

import json
from contextlib import suppress

import psutil

from tests.support.effort import effort
from tests.support.embedded import kill
from tests.support.gate import Gate
from tests.support.pipeline import served, undisturbed
from tests.support.pricings import EXAMPLES, write
from tests.support.product import Product, eventually


def events(process):
    """What it has logged so far. A line that is not JSON is an error."""
    return [json.loads(line) for line in process.log.read_text().split("\n")[:-1]]


def await_event(process, name):
    def logged():
        assert process.poll() is None, process.log.read_text()
        return [event for event in events(process) if event["event"] == name]

    return eventually(logged)


def family(process):
    return [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]


def await_end(processes):
    def is_alive(process):
        try:
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    eventually(lambda: not any(map(is_alive, processes)))


class Deployment(Product):
    def __init__(self, folder, new_database, **settings):
        super().__init__(folder, **settings)
        self.new_database = new_database
        self.gate = Gate(folder)
        self.variables = self.gate.variables
        self.pricings = folder.resolve() / "pricings"
        self.pricings.mkdir()

    def __exit__(self, *error):
        # Stopping gently takes a worker over a second, and has tests of its own.
        for process in self._started:
            if process.poll() is None:
                with suppress(psutil.NoSuchProcess):
                    kill(*family(process))
        with self.gate:
            super().__exit__(*error)

    def add_examples(self):
        """The few have one for each route, a step and a saved question."""
        few = ("pretend-crm/2020.yml", "pretend-crm/2024.yml", "zoom.yml", "questions.yml")
        for name in effort(few, [path.relative_to(EXAMPLES) for path in EXAMPLES.rglob("*.yml")]):
            write(self.pricings / name, (EXAMPLES / name).read_text())

    def start_watcher(self, *options):
        return self.start("watch", self.pricings, *options)

    def count(self, rows):
        return self.sql(f"SELECT count(*) FROM {rows}")[0]["count"]

    def await_count(self, rows, number):
        eventually(lambda: self.count(rows) == number)

    def assert_ends_as_undisturbed(self):
        """Every figure is that of a plain run over the folder, and nothing is left undone."""
        expected = undisturbed(self.pricings, self.new_database)
        self.await_count("versions", len(expected[0]))
        self.await_count("analyses WHERE state <> 'done'", 0)
        assert served(self) == expected
        assert self.count("batches WHERE finished_at IS NULL") == 0
