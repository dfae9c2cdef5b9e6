"""The Celery application: thin tasks over `checker.jobs`."""
