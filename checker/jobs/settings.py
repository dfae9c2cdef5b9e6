"""The service's settings, each from the environment variable NORMCHECK_ and its name."""

from pathlib import Path
from typing import Any

from pydantic import PositiveFloat, PositiveInt, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from checker.documents.faults import Fault, InputError, refusal

DEFAULT_DATA = Path("normcheck-data")


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="NORMCHECK_", env_ignore_empty=True, frozen=True)

    broker_url: str | None = None
    database_url: str | None = None
    data: Path = DEFAULT_DATA
    max_upload_mb: PositiveFloat = 256
    max_unpacked_mb: PositiveFloat = 512
    max_members: PositiveInt = 50_000
    max_queued_jobs: PositiveInt = 500  # of one user
    lease_seconds: PositiveFloat = 20  # a step whose worker is silent this long is taken up again
    step_seconds: PositiveFloat = 1800


def load_settings(**stated: Any) -> Settings:
    try:
        settings = Settings(**{key: value for key, value in stated.items() if value is not None})
    except ValidationError as error:
        faults = (Fault(f"NORMCHECK_{str(each['loc'][0]).upper()}", None, "", each["msg"]) for each in error.errors())
        raise InputError(faults) from None
    if settings.broker_url and not settings.database_url:
        raise refusal("NORMCHECK_DATABASE_URL", "is not set; with a broker, the workers need the database too")
    if settings.broker_url and not settings.broker_url.startswith(("redis://", "rediss://")):
        raise refusal("NORMCHECK_BROKER_URL", "must be a Redis address, such as redis://HOST:6379/0")
    return settings
