"""Who does the jobs: the Celery worker, its retries and its sweep."""
