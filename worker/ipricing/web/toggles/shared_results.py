"""Keeps the latest results of slow work, and lets requests share what is still under way."""

import asyncio
from collections import OrderedDict
from collections.abc import Callable, Coroutine, Hashable
from functools import partial
from typing import Any, Generic, TypeVar

from ipricing.web.load.turns import Places

_Value = TypeVar("_Value")
_MOST_WAITING = 256


class SharedResults(Generic[_Value]):
    """For the event loop alone. A failure is not kept, and the least recently used goes first."""

    def __init__(self, room: int, size: Callable[[_Value], int] = lambda _: 1) -> None:
        self._room, self._size = room, size
        self._kept: OrderedDict[Hashable, _Value] = OrderedDict()
        self._under_way: dict[Hashable, asyncio.Task[_Value]] = {}
        self._waiting = Places(_MOST_WAITING, "Too many requests are waiting")

    def __contains__(self, key: Hashable) -> bool:
        return key in self._kept or key in self._under_way

    async def get(self, key: Hashable, make: Callable[[], Coroutine[Any, Any, _Value]]) -> _Value:
        if key in self._kept:
            self._kept.move_to_end(key)
            return self._kept[key]
        with self._waiting.place():
            if key not in self._under_way:
                self._under_way[key] = asyncio.create_task(make())
                self._under_way[key].add_done_callback(partial(self._keep, key))
            # One request that is given up must not end the work for the others.
            return await asyncio.shield(self._under_way[key])

    def _keep(self, key: Hashable, task: asyncio.Task[_Value]) -> None:
        del self._under_way[key]
        if task.cancelled() or task.exception():
            return
        self._kept[key] = task.result()
        self._room -= self._size(task.result())
        while self._room < 0 and len(self._kept) > 1:
            self._room += self._size(self._kept.popitem(last=False)[1])
