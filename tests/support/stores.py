"""Fills a store in this process, through the same ingest and workers as the commands."""

from ipricing.pipeline.sources.folder import Folder
from ipricing.pipeline.sources.ingest import Ingester
from ipricing.pipeline.workers.execution import work_once


def drain(services):
    while work_once(services):
        pass


def fill(services, folder):
    Folder(folder).sync(Ingester(services), thorough=True)
    drain(services)


def submit(services, *texts):
    for text in texts:
        Ingester(services).submit(text.encode())
    drain(services)
