"""What a result, and `normcheck fire`, say of one member in fire. Times are in minutes."""

from checker.engine.records import Pair, Record


class FirePicture(Record):
    """The row that fails first by the numerical method: its section at one time, and its course in time."""

    section: str
    row: str
    shown_at: float
    isotherms: dict[int, tuple[tuple[Pair, ...], ...]]  # lines by °C
    bars: tuple[Pair, ...]
    minutes: tuple[float, ...]
    temperatures: tuple[tuple[float, ...], ...]  # for each bar
    load: float
    capacity: tuple[float, ...]
    unit: str


class FireRating(Record):
    """A class is empty where there is none, and null where it is not known."""

    role: str | None
    required: str | None
    actual: str | None
    minutes: dict[str, float | None]  # shown for R, E and I
    followed_to: float  # a time of this many minutes is a lower bound
    methods: dict[str, float]  # R by each method that gave a time
    as_designed: float | None  # R without the losses that a survey found
    load_basis: str
    curve: str
    sides: tuple[str, ...]
    degrees: dict[str, bool | None]  # whether it suits each; null where that is not known
    picture: FirePicture | None


class HeatedBar(Record):
    y: float
    z: float
    temperature: tuple[float, ...]


class HeatedMember(Record):
    minutes: tuple[float, ...]
    bars: tuple[HeatedBar, ...]
    resistance: dict[str, float | None]
    section: str
    followed_to: float  # a resistance of this many minutes is a lower bound
    methods: dict[str, float]
    reasons: dict[str, str]  # why a time could not be computed
