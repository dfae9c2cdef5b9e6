import os
from pathlib import Path

from checker.documents.faults import refusal

_MEANINGS = {
    "NORMCHECK_BROKER_URL": "the Redis address, such as redis://HOST:6379/0",
    "NORMCHECK_DATA_DIR": "a folder that the client and the workers all reach",
}


def _setting(name: str) -> str:
    if not (value := os.environ.get(name)):
        raise refusal(name, f"is not set; give {_MEANINGS[name]}")
    return value


def broker_url() -> str:
    return _setting("NORMCHECK_BROKER_URL")


def data_dir() -> Path:
    return Path(_setting("NORMCHECK_DATA_DIR"))
