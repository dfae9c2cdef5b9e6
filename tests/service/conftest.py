import pytest
from argon2 import PasswordHasher

from checker.jobs import accounts
from tests.service.office import Office


@pytest.fixture
def office(tmp_path, monkeypatch, request):
    """Parametrise it indirectly to change its settings."""
    monkeypatch.setattr(accounts, "_hasher", PasswordHasher(time_cost=1, memory_cost=64))
    return Office(tmp_path / "data", **getattr(request, "param", {}))
