"""From files to stored results: ingest, Celery tasks and the sweep."""
