"""What a result says of the designer's force tables."""

from checker.engine.records import Record


class RejectedRows(Record):
    reason: str
    text: str
    count: int
    harmless: bool  # they were not wanted, so the verdict may still be a pass
    first: tuple[str, ...]  # their places, as sheet!row


class TableAccount(Record):
    file: str
    sha256: str
    state: str | None
    program: str
    read: int
    used: int
    rejected: int
    reasons: tuple[RejectedRows, ...]
    notes: tuple[str, ...]


class ForceAccount(Record):
    tables: tuple[TableAccount, ...]
    elements_without_member: tuple[str, ...]
    elements_without_forces: tuple[str, ...]
    members_without_forces: tuple[str, ...]
    beams_without_midspan: tuple[str, ...]
    both_signs_of_mz: tuple[str, ...]

    @property
    def is_whole(self) -> bool:
        return all(rows.harmless for table in self.tables for rows in table.reasons)

    @property
    def lists(self) -> dict[str, tuple[str, ...]]:
        return {key: names for key, names in self if key != "tables" and names}
