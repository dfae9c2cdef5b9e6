"""How values are stored, alike on SQLite and PostgreSQL, and what all tables share."""

import re
import uuid
import zlib
from datetime import UTC, datetime
from typing import Any, ClassVar

from sqlalchemy import DateTime, LargeBinary, MetaData, Text, TypeDecorator
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column


def now() -> datetime:
    return datetime.now(UTC)


def storable(text: str) -> str:
    """PostgreSQL refuses a NUL, and no driver takes half of a surrogate pair."""
    return re.sub("[\0\ud800-\udfff]", "\ufffd", text)


class _Text(TypeDecorator[str]):
    impl, cache_ok = Text, True

    def process_bind_param(self, value: str | None, dialect: object) -> str | None:
        return value and storable(value)


class _Moment(TypeDecorator[datetime]):
    """SQLite keeps no time zone, so all times are stored in UTC."""

    impl, cache_ok = DateTime, True

    def process_bind_param(self, value: datetime | None, dialect: object) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: object) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class _Packed(TypeDecorator[bytes]):
    impl, cache_ok = LargeBinary, True

    def process_bind_param(self, value: bytes | None, dialect: object) -> bytes | None:
        return None if value is None else zlib.compress(value, 3)

    def process_result_value(self, value: bytes | None, dialect: object) -> bytes | None:
        return None if value is None else zlib.decompress(value)


class Prepacked(_Packed):
    """Compressed by whoever writes it, before they take a lock."""

    cache_ok = True

    def process_bind_param(self, value: bytes | None, dialect: object) -> bytes | None:
        return value


class Record(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "ix": "ix_%(column_0_label)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {str: _Text, datetime: _Moment, bytes: _Packed}


class Numbered:
    id: Mapped[int] = mapped_column(primary_key=True, sort_order=-1)
    created: Mapped[datetime] = mapped_column(default=now)


class Named:
    """For what appears in addresses, which should not be guessable."""

    id: Mapped[str] = mapped_column(primary_key=True, default=lambda: uuid.uuid4().hex, sort_order=-1)
    created: Mapped[datetime] = mapped_column(default=now)
