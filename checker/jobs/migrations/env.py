from alembic import context

from checker.jobs.records import Job

context.configure(connection=context.config.attributes["connection"], target_metadata=Job.metadata)
context.run_migrations()
