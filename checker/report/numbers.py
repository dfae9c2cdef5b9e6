"""Numbers and words in one language."""

import math
from dataclasses import dataclass

from checker import wording
from checker.engine.result import Check, Status


@dataclass(frozen=True)
class Style:
    language: str

    def say(self, key: str, /, **values: object) -> str:
        return wording.say(self.language, key, **values)

    def number(self, value: float | None, digits: int = 4) -> str:
        """To `digits` significant figures, but a whole part is never rounded. None is infinity."""
        if value is None:
            return "∞"
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        text = f"{value:.{min(decimals, 12)}f}"
        return self._local(text.rstrip("0").rstrip(".") if "." in text else text)

    def quantity(self, value: float | None, unit: str | None, digits: int = 4) -> str:
        return self.number(value, digits) + (f"\u00a0{self.say(f'units.{unit}')}" if unit else "")

    def utilisation(self, check: Check) -> str:
        if check.utilisation is None and check.status in (Status.FAIL, Status.ADVICE) and check.capacity is not None:
            return "∞"
        return self.ratio(check.utilisation)

    def ratio(self, value: float | None) -> str:
        """Rounded up, so that a failure never reads 1.00."""
        if value is None:
            return "—"
        decimals = 3 if 0.99 < value < 1 else 2
        return self._local(f"{math.ceil(round(value * 10**decimals, 6)) / 10**decimals:.{decimals}f}")

    def sides(self, check: Check) -> tuple[str, str, str]:
        """Demand, the sign between them and capacity, with enough digits to tell a failure's two sides apart."""
        digits, holds = 4, check.is_met
        while not holds and digits < 10 and self.number(check.demand, digits) == self.number(check.capacity, digits):
            digits += 1
        exceeds = check.demand is None or check.capacity is None or check.demand > check.capacity
        sign = "≤" if holds else ">" if exceeds else "≮"
        return self.quantity(check.demand, check.unit, digits), sign, self.quantity(check.capacity, check.unit, digits)

    def comparison(self, check: Check) -> str:
        return " ".join(self.sides(check)) if check.capacity is not None else ""

    def citation(self, document: str | None, clause: str | None, recalled: bool = False) -> str:
        if not clause or clause == "—":
            return document or ""
        tabled = clause.removeprefix("Table ")
        place = (
            self.say("report.table", number=tabled) if tabled != clause else self.say("report.clause", clause=clause)
        )
        return f"{document}, {place}" + (f" ({self.say('report.clause_recalled')})" if recalled else "")

    def _local(self, text: str) -> str:
        return text.replace(".", self.say("terms.decimal")).replace("-", "−")
