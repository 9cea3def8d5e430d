"""The named filters that the pipeline answers for every version."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, delete, insert, select

from ipricing.analysis.question import STANDARD_QUESTIONS, Question
from ipricing.store.database import column, lock_queue
from ipricing.store.tables import saved_questions


@dataclass(frozen=True)
class SavedQuestion:
    name: str
    description: str
    # Canonical parameters of the cheapest operation.
    parameters: Mapping[str, Any]

    @property
    def cheapest(self) -> Question:
        return Question("cheapest", self.parameters)

    @property
    def count(self) -> Question:
        return Question("count", {k: v for k, v in self.parameters.items() if k != "limit"})

    @property
    def questions(self) -> tuple[Question, Question]:
        return self.count, self.cheapest


def load_saved(connection: Connection) -> list[SavedQuestion]:
    table = saved_questions.c
    query = select(table.name, table.description, table.parameters).order_by(table.name)
    return [SavedQuestion(*row) for row in connection.execute(query)]


def replace_saved(connection: Connection, questions: Sequence[SavedQuestion]) -> None:
    lock_queue(connection)
    connection.execute(delete(saved_questions))
    for saved in questions:
        keys = {"count_key": saved.count.key, "cheapest_key": saved.cheapest.key}
        connection.execute(insert(saved_questions).values(**vars(saved), **keys))


def pipeline_questions(connection: Connection) -> list[Question]:
    """What is asked of every version."""
    asked = [question for saved in load_saved(connection) for question in saved.questions]
    own = "SELECT jsonb_object_keys(own_fingerprints) FROM model_sets WHERE is_active"
    return [*STANDARD_QUESTIONS, *asked, *map(Question, column(connection, own))]
