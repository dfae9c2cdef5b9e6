"""A member's `support`, where it surely follows from the frame. In doubt there is none."""

from collections import defaultdict
from dataclasses import dataclass

from checker.model.fields import fold
from checker.model.frame import Bar, Released
from checker.model.frame_faults import Parts, ends_of
from checker.model.members import Member, Support

_ALIGNED = 0.99999  # a cosine


@dataclass(frozen=True)
class _End:
    """A bar as seen from one of its nodes."""

    bar: str
    node: str
    far: str
    released: tuple[Released, ...]
    whole: bool  # neither end has a release
    along: tuple[float, ...]  # a unit vector, away from the node

    @property
    def goes_down(self) -> bool:
        return self.along[2] < -_ALIGNED


class SpanSupports:
    def __init__(self, parts: Parts) -> None:
        self._parts = parts
        self._at: dict[str, list[_End]] = defaultdict(list)
        self._ends = {fold(bar.id): self._both_ends(bar) for _, bar in parts.bars()}
        for ends in self._ends.values():
            for end in ends:
                self._at[end.node].append(end)
        self._tips = {node for node in self._at if self._is_tip(node)}
        self._drop_overhangs()
        # Nodes on a rigid support, or on columns that lead down to one.
        self._borne: set[str] = set()
        self._clamped: set[str] = set()  # on unbroken columns from a fixed base
        self._anchored: set[str] = set()  # the same, from a base that at least cannot slide
        for node in sorted(parts.points, key=lambda node: parts.points[node][2]):
            below = [end for end in self._at[node] if end.goes_down]
            if "z" in parts.held.get(node, ()) or any(end.far in self._borne for end in below):
                self._borne.add(node)
            for found, needs in ((self._anchored, {"x", "y"}), (self._clamped, {"rx", "ry"})):
                if needs <= self._held(node) or any(end.whole and end.far in found for end in below):
                    found.add(node)

    def of(self, member: Member) -> tuple[Support | None, bool]:
        """The support, and whether the member is an interior span."""
        ends = self._ends[fold(member.id)]
        for tip, root in (ends, ends[::-1]):
            if tip.node in self._tips:
                # On top of a column, an upright bar is only the last length of a longer cantilever.
                rooted = self._is_supported(root.node) or (root.node in self._borne and not tip.goes_down)
                return "cantilever" if rooted else None, False
        if any("Qz" in end.released for end in ends) or not all(end in self._at[end.node] for end in ends):
            return None, False
        if all("My" in end.released or self._turns_freely(end) for end in ends):
            return "simple", False
        if member.angle % 180 or abs(ends[0].along[2]) > _ALIGNED or not all(end.node in self._borne for end in ends):
            return None, False
        rigid = [end for end in ends if "My" not in end.released]
        fixed, continued = ([test(end) for end in rigid].count(True) for test in (self._is_fixed, self._continues))
        if fixed == 2:
            return "fixed", False
        framed = [end.node for end in rigid if any(other.goes_down and other.whole for other in self._at[end.node])]
        restrained = self._clamped.intersection(framed) or len(self._anchored.intersection(framed)) == 2
        sprung = any(self._about(end) in self._parts.sprung.get(end.node, ()) for end in rigid)
        return "continuous" if fixed or continued or restrained or sprung else None, continued == 2

    def _both_ends(self, bar: Member | Bar) -> tuple[_End, _End]:
        (a, b), length = ends_of(bar), self._parts.length(bar)
        along = tuple((q - p) / length for p, q in zip(self._parts.points[a], self._parts.points[b], strict=True))
        start, end = bar.releases.start, bar.releases.end
        return (
            _End(fold(bar.id), a, b, start, not (start or end), along),
            _End(fold(bar.id), b, a, end, not (start or end), tuple(-part for part in along)),
        )

    def _held(self, node: str) -> set[str]:
        held = self._parts.held.get(node, set())
        return {*held, "y", "rx"} if held and node in self._parts.plane else {*held}

    def _is_supported(self, node: str) -> bool:
        return bool(self._parts.held.get(node) or self._parts.sprung.get(node))

    def _is_tip(self, node: str) -> bool:
        return len(self._at[node]) == 1 and not self._is_supported(node)

    def _drop_overhangs(self) -> None:
        """They load the rest, and restrain nothing."""
        tips = list(self._tips)
        while tips:
            for end in self._at.pop(tips.pop(), []):
                self._at[end.far] = [other for other in self._at[end.far] if other.bar != end.bar]
                if self._is_tip(end.far):
                    tips.append(end.far)

    def _about(self, end: _End) -> str | None:
        """The global rotation that bends the bar in its vertical plane, if it is one alone."""
        x, y, _ = end.along
        return "ry" if abs(y) < 1e-3 * abs(x) else "rx" if abs(x) < 1e-3 * abs(y) else None

    def _is_fixed(self, end: _End) -> bool:
        about = self._about(end)
        return ({about} if about else {"rx", "ry"}) <= self._held(end.node)

    def _turns_freely(self, end: _End) -> bool:
        """On a support that bears the bar and lets it turn, with nothing else to hold it."""
        holds = self._parts.held.get(end.node, set()) | self._parts.sprung.get(end.node, set())
        about = "ry" if end.node in self._parts.plane else self._about(end)
        bears = ("x" if abs(end.along[2]) > _ALIGNED else "z") in holds
        others = any(other.bar != end.bar and "My" not in other.released for other in self._at[end.node])
        return bears and not others and holds.isdisjoint({about} if about else {"rx", "ry"})

    def _continues(self, end: _End) -> bool:
        """Straight on and unbroken, into bars that reach another support."""
        while ahead := [
            other
            for other in self._at[end.node]
            if sum(p * q for p, q in zip(end.along, other.along, strict=True)) < -_ALIGNED and not other.released
        ]:
            end = next(each for each in self._ends[ahead[0].bar] if each is not ahead[0])
            if end.node in self._borne or end.released:
                return end.node in self._borne and "Qz" not in end.released
        return False
