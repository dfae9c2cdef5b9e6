class DenialError(Exception):
    """A request that the service will not carry out. `status` is HTTP's, and `key` names a sentence of the wording."""

    def __init__(self, status: int, key: str, **values: object) -> None:
        super().__init__(key)
        self.status, self.key, self.values = status, f"denials.{key}", values
