"""Takes in a posted pricing, which only a helper process parses."""

from collections.abc import AsyncIterator
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request

from ipricing.pricing.reader.caps import MAX_BYTES
from ipricing.web.context import checked_services
from ipricing.web.load.bodies import allow_body
from ipricing.web.load.lanes import SMALL_BYTES, Lane, Lanes


@dataclass(frozen=True)
class Upload:
    body: bytes
    # It has a place there.
    lane: Lane


@dataclass(frozen=True)
class _Receiver:
    solves: bool

    async def __call__(self, request: Request) -> AsyncIterator[Upload]:
        lanes: Lanes = request.app.state.lanes
        await checked_services(request)
        allow_body(request, MAX_BYTES)
        lane, body = lanes.checking if self.solves else lanes.storing, bytearray()
        with ExitStack() as held:
            # A large body takes its place before the rest is read. A small one does so at its
            # end, so that one which stalls keeps nobody out.
            async for chunk in request.stream():
                body += chunk
                if len(body) > SMALL_BYTES and lane is not lanes.large_bodies:
                    lane = lanes.large_bodies
                    held.enter_context(lane.place())
            if lane is not lanes.large_bodies:
                held.enter_context(lane.place())
            upload = Upload(bytes(body), lane)
            del body
            yield upload


ToStore = Annotated[Upload, Depends(_Receiver(solves=False), scope="function")]
ToCheck = Annotated[Upload, Depends(_Receiver(solves=True), scope="function")]
