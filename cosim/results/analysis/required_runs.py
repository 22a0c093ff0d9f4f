"""The runs that a design basis requires of one load case, held against those that finished."""

import math
from collections import defaultdict
from itertools import pairwise, product
from typing import Any, NamedTuple

import pandas as pd

from cosim.builtin.engines.reduced.limits import ATTACHED
from cosim.case.axes import EVENT
from cosim.case.load_cases import GUST_DURATION, TURBULENT_DURATION, LoadCase
from cosim.physics.turbine.definition import wrap_deg
from cosim.physics.wind.iec import STORM_GUST, STORMS
from cosim.results.analysis.metrics import DURATION

AFTER_ONSET = "after_onset_s"
AFTERMATH = 30.0
"""s that a run must go on after its gust or its event has begun."""
SAME_SPEED, SAME_ANGLE = 0.15, 0.5
"""m/s and degrees."""
BLADE_SPACING = 120.0
"""Degrees of azimuth after which a rotor stands as it did."""
_COVERED = ["wind_speed", "yaw_error_deg", "gust", "sign", "event", "instant", "azimuth", "seed"]
_SIDES = tuple(enumerate(("required", "run")))


class _Cell(NamedTuple):
    """One required condition. None stands for any value."""

    speed: float | None
    yaw_error: float | None
    gust: str | None
    sign: int | None
    events: str


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _text(values: Any) -> str:
    known = [x for x in values if pd.notna(x) and x != ""]
    return ", ".join(x if isinstance(x, str) else f"{x:g}" for x in sorted(set(known)))


def _kinds(load_case: LoadCase) -> dict[str, int]:
    """Each kind of run by its events, with the number of instants or other settings it sweeps."""
    kinds = {}
    for events in load_case.event_lists:
        chosen: list[tuple[str, dict[str, Any]]] = [
            (x, {}) if isinstance(x, str) else next(iter(x.items())) for x in events
        ]
        lists = (_listed(x) for _, settings in chosen for x in settings.values())
        kinds["+".join(name for name, _ in chosen)] = math.prod(map(len, lists))
    return kinds


def by_count(load_case: LoadCase) -> LoadCase:
    """For runs of which little more than the speed is known: as many at each, as its seeds."""
    wind = load_case.wind
    lists = (_listed(wind.get(key)) for key in ("yaw_error_deg", "gust", "sign"))
    count = math.prod(map(len, lists)) * sum(_kinds(load_case).values()) * len(load_case.azimuths)
    kept = {key: wind[key] for key in ("speed", "model", "turbulence_model") if key in wind}
    return LoadCase(
        kept | {"seeds": count * wind.get("seeds", 1)},
        duration=load_case.duration and AFTERMATH,
        speed_step=load_case.speed_step,
    )


class RequiredRuns:
    """`runs` have finished. `ends` is how far the speeds may stay from those of their range.

    They may be at other speeds, instants and azimuths than the default ones, if as many.
    """

    def __init__(
        self, load_case: LoadCase, reference_speed: float, runs: pd.DataFrame, ends: float
    ) -> None:
        storm = STORMS.get(load_case.wind.get("turbulence_model", ""))
        steady = bool(storm and len(runs) and not runs.turbulent.any())
        self.load_case = load_case = load_case.in_steady_wind() if steady else load_case
        wind, self.is_storm, self.ends = load_case.wind, bool(storm), ends
        self.speeds = wind.get("speed") if load_case.speed_step else [None]
        if storm and "speed" not in wind:
            self.speeds = [round(reference_speed * storm * (STORM_GUST if steady else 1), 6)]
        self.seeds, self.kinds = 1 if steady else wind.get("seeds", 1), _kinds(load_case)
        usual = GUST_DURATION if steady or "model" in wind else TURBULENT_DURATION
        self.duration, self.azimuths = load_case.duration or usual, len(load_case.azimuths)
        settings = runs[[x for x in runs if x.startswith(f"{EVENT.name}_")]]
        self.runs = runs = runs.assign(
            instant=[*map(repr, settings.to_numpy().tolist())],
            azimuth=runs.azimuth_deg % BLADE_SPACING,
        )
        self.is_short = (runs[DURATION] < 0.99 * self.duration) | (runs[AFTER_ONSET] < AFTERMATH)
        lists = (_listed(wind.get(key)) for key in ("yaw_error_deg", "gust", "sign"))
        cells = map(_Cell._make, product(self.speeds or (), *lists, self.kinds))
        whole = runs[~self.is_short]
        if load_case.at_rest and "unchecked" in runs:  # the twin misses vibration in stall
            whole = whole[whole.unchecked.isna()]
        counted = list(whole[_COVERED].itertuples())
        self.owed = {x: self._required(x) - self._done(x, counted) for x in cells}

    def _required(self, cell: _Cell) -> int:
        return self.seeds * self.azimuths * self.kinds[cell.events]

    def _count(self, runs: list[Any], instants: int) -> int:
        """Further seeds do not make up for an instant, nor further instants for an azimuth."""
        seeds: dict[Any, dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
        for run in runs:
            seeds[run.azimuth][run.instant].add(run.seed)
        counts = [
            sum(sorted(min(len(x), self.seeds) for x in each.values())[-instants:])
            for each in seeds.values()
        ]
        return sum(sorted(counts)[-self.azimuths :])

    def _standing_for(self, speed: float | None, ran: list[float]) -> list[list[float]]:
        """The sets of speeds, out of those that `ran` in rising order, that would each do."""
        if speed is None or self.is_storm:
            return [[x] for x in ran if speed is None or x >= speed - SAME_SPEED]
        step = (self.load_case.speed_step or 0) + 1e-6
        near = [[x] for x in ran if abs(x - speed) <= max(SAME_SPEED, self.ends) + 1e-6]
        return near + [[a, b] for a, b in pairwise(ran) if a < speed < b <= a + step]

    def _done(self, cell: _Cell, runs: list[Any]) -> int:
        wanted, by_speed = {*filter(None, cell.events.split("+"))}, defaultdict(list)
        for run in runs:
            turned = 0 if cell.yaw_error is None else wrap_deg(run.yaw_error_deg - cell.yaw_error)
            alike = cell.gust in (None, run.gust) and cell.sign in (None, run.sign)
            if alike and abs(turned) <= SAME_ANGLE and wanted <= {*run.event.split("+")}:
                by_speed[run.wind_speed].append(run)
        return max(
            (
                min(self._count(by_speed[x], self.kinds[cell.events]) for x in speeds)
                for speeds in self._standing_for(cell.speed, sorted(by_speed))
            ),
            default=0,
        )

    def _owed_runs(self) -> str:
        """Conditions that lack as many runs go together."""
        along, groups = "yaw_error" if self.is_storm else "speed", defaultdict(list)
        for cell, count in self.owed.items():
            if count:
                rest = cell._replace(yaw_error=None) if self.is_storm else cell._replace(speed=None)
                groups[count, rest].append(getattr(cell, along))

        def words(cell: _Cell, values: list[float]) -> str:
            speed, yaw_error = (
                _text(values if name == along else [getattr(cell, name)])
                for name in ("speed", "yaw_error")
            )
            found = cell.events, cell.gust, cell.sign and f"sign {cell.sign}"
            angles = speed and f"{speed} m/s", yaw_error and f"yaw error {yaw_error}°"
            return ", ".join(x for x in (*found, *angles) if x)

        return "; ".join(f"{n} each: {words(cell, x)}" for (n, cell), x in groups.items())

    @property
    def shortness(self) -> str:
        """Empty if every run is long enough."""
        short = self.runs[self.is_short]
        if short.empty:
            return ""
        counted = f"{len(short)} of {len(self.runs)} runs"
        if (least := short[DURATION].min()) < 0.99 * self.duration:
            return f"{counted} are too short, {least:.3g} s for {self.duration:g} s"
        return f"{counted} end within {AFTERMATH:g} s of their gust or event"

    def row(self) -> dict[str, Any]:
        runs, wind = self.runs, self.load_case.wind
        required, owed = sum(map(self._required, self.owed)), sum(self.owed.values())
        limit = ATTACHED if self.load_case.at_rest else math.inf
        refused = sum(n for cell, n in self.owed.items() if abs(cell.yaw_error or 0) > limit)
        each = runs.groupby(["wind_speed", "yaw_error_deg", "event", "instant"], dropna=False)
        at_a_speed = runs.groupby(["wind_speed", "event"])
        aspects = {
            "speeds": (_text(self.speeds or ()), _text(runs.wind_speed)),
            "seeds": (self.seeds, each.seed.nunique().min()),
            "yaw_errors": (_text(wind.get("yaw_error_deg", ())), _text(runs.yaw_error_deg)),
            "azimuths": (self.azimuths, at_a_speed.azimuth.nunique().min()),
            "signs": (_text(wind.get("sign", ())), _text(runs.sign) * ("sign" in wind)),
            "events": (_text(self.kinds), _text(runs.event)),
            "instants": (max(self.kinds.values()), at_a_speed.instant.nunique().max()),
            "duration_s": (self.duration, runs[DURATION].min()),
        }
        return {
            "complete": not owed,
            "runs_required": required,
            "runs_done": required - owed,
            "owed_on_openfast": refused,
            **{f"{name}_{x}": pair[n] for name, pair in aspects.items() for n, x in _SIDES},
            "owed": self._owed_runs(),
        }
