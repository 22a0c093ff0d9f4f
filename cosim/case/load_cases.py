"""The design load cases of IEC 61400-1: the wind and the events that each stands for."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from cosim.builtin.wind.gust import Gust
from cosim.case.design_rules import Basis
from cosim.case.events import AT_REST, gentle_rate
from cosim.contract.wind import WindModel, WindSettings
from cosim.core.errors import InputError
from cosim.core.settings import keys_of
from cosim.physics.wind.iec import STORMS, split_class

SEEDS, FAULT_SEEDS = 6, 12
"""The characteristic load of a fault is taken from the worse half of its seeds."""
AZIMUTHS, START_AZIMUTHS = (0.0, 30.0, 60.0, 90.0), (0.0, 60.0)
"""A start needs fewer, since each of its instants meets the gust at another azimuth anyway."""
PHASES = [0.0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75]
"""The operating gust dips at 0.23, rises fastest at 0.38 and peaks at 0.5."""
ALL_ROUND = list(range(-165, 181, 15))
EVENT_TIME = 10.0
"""s of analysed time."""
SETTLING = 40.0
"""s that a run goes on after its blades have had the time to get to feather, or from there."""
TURBULENT_DURATION, GUST_DURATION = 600.0, 60.0
MAINTENANCE_SPEED = 18.0
"""m/s, as in the Wind Energy Toolbox. A turbine's maker states its own."""
HIGH_WIND = 1.1
"""Times the cut-out speed: the highest mean in which the default supervisor goes on producing."""

_GUST_KEYS = keys_of(Gust.Settings).keys()


class Envelope(NamedTuple):
    """What the load cases depend on. Speeds are in m/s."""

    cut_in: float
    rated: float
    cut_out: float
    reference: float
    pitch_rate_deg_s: float

    @classmethod
    def of(cls, rating: Mapping[str, Any], rated: float, turbine_class: str) -> "Envelope":
        return cls(
            rating.get("cut_in_wind_speed", 3.0),
            rated,
            rating.get("cut_out_wind_speed", 25.0),
            split_class(turbine_class)[0],
            rating["pitch_rate_limit_deg_s"],
        )

    def producing(self, speeds: Iterable[float]) -> list[float]:
        """Each once, and none outside the range of production."""
        return sorted({min(max(round(x, 1), self.cut_in), self.cut_out) for x in speeds})


def _range(low: float, high: float, step: int) -> list[float]:
    """Both ends, and between them every so many m/s from 2 on."""
    inner = (x for x in range(2, math.ceil(high), step) if low + 0.5 <= x <= high - 0.5)
    return [low, *inner, high]


@dataclass(frozen=True)
class LoadCase:
    wind: dict[str, Any]
    """Defaults for the case's `wind`. With no `model`, it is any turbulent one."""
    events: list[Any] = field(default_factory=list)
    duration: float | None = None
    azimuths: tuple[float, ...] = (0.0,)
    own_keys: tuple[str, ...] = ()
    """Those of the wind that it does not share with the other load cases of a list."""
    speed_step: float | None = 2.0
    """m/s; other speeds that are no further apart will do. None where any speed will."""
    steady_yaw_errors: list[int] | None = None
    """Of a storm in steady wind, where they must stand for the turbulent changes of direction."""
    supervised: bool = False
    """True if the supervisor is on by default even without events."""

    @property
    def event_lists(self) -> list[list[Any]]:
        """One for each kind of run."""
        return self.events if self.events and isinstance(self.events[0], list) else [self.events]

    @property
    def at_rest(self) -> str | None:
        """The event that keeps the turbine from producing, if one does."""
        names = (x if isinstance(x, str) else next(iter(x)) for x in self.event_lists[0])
        return next((name for name in names if name in AT_REST), None)

    def in_steady_wind(self) -> "LoadCase":
        if not self.steady_yaw_errors:
            return self
        return replace(self, wind=self.wind | {"yaw_error_deg": self.steady_yaw_errors})


def _storm(name: str, yaw_errors: list[int], steady: list[int] | None, *events: Any) -> LoadCase:
    return LoadCase(
        {"seeds": SEEDS, "turbulence_model": name, "yaw_error_deg": yaw_errors},
        list(events) or ["idle"],
        own_keys=("speed", "shear", "intensity", "yaw_error_deg"),
        steady_yaw_errors=steady,
    )


def _usual(turbine: Envelope, analysed: float) -> dict[str, LoadCase]:
    operating = _range(turbine.cut_in, turbine.cut_out, 2)
    band = turbine.producing(turbine.rated + change for change in range(-2, 3))
    critical = turbine.producing([*band, turbine.cut_out])
    for_starts = {"speed": turbine.producing([turbine.cut_in, *critical])}

    def turbulence(formula: str = "normal", **keys: Any) -> dict[str, Any]:
        return {"speed": operating, "seeds": SEEDS, "turbulence_model": formula} | keys

    steady = {"model": "steady", "speed": turbine.producing(turbine[:3])}
    gust = {"model": "gust", "gust": "operating", "speed": critical}
    turn = gust | {"gust": "direction-change", "sign": [1, -1]}
    both_ways = {"model": "gust", "sign": [1, -1]}
    idling = turbulence(speed=_range(2.0, round(0.7 * turbine.reference, 1), 4))
    faulty = turbulence(seeds=FAULT_SEEDS)

    rate = turbine.pitch_rate_deg_s
    slow, fast = round(90 / gentle_rate(rate)), round(90 / rate)
    soon = {"time": min(EVENT_TIME, analysed / 4)}
    quick, gentle = EVENT_TIME + fast + SETTLING, EVENT_TIME + slow + SETTLING
    # A feathered rotor hardly feels a gust, so a start has to be well under way when one comes.
    lead = min(2.0 * slow, 0.7 * analysed)
    start = {"start": {"phase": 0, "offset": [-round(lead * n / 9, 1) for n in range(9, 3, -1)]}}
    starting = LoadCase({}, [start], lead + slow + SETTLING, START_AZIMUTHS, speed_step=1)
    in_gust = LoadCase(gust, azimuths=AZIMUTHS, speed_step=1)
    stuck = ["idle", {"stuck-blade": {"pitch_deg": "fine"}}]
    locked = [{"locked-rotor": {"azimuth_deg": list(AZIMUTHS)}}]
    return {
        "1.1": LoadCase(turbulence()),
        "1.2": LoadCase(turbulence()),
        "1.3": LoadCase(turbulence("extreme")),
        "1.4": replace(
            in_gust,
            wind=both_ways | {"gust": "coherent", "speed": band},
            own_keys=("speed",),
            supervised=True,
        ),
        "1.5": LoadCase(
            both_ways | {"gust": ["vertical-shear", "horizontal-shear"], "speed": operating},
            azimuths=AZIMUTHS,
        ),
        "1.6": LoadCase(turbulence()),
        "eog": LoadCase(gust | {"speed": operating}),
        "2.1": LoadCase(faulty, [[{"grid-loss": soon}], [{"pitch-runaway": soon}]], quick),
        "2.2": LoadCase(
            faulty,
            [[{"stuck-blade": soon | {"stop": "emergency"}}], [{"short-circuit": soon}]],
            quick,
        ),
        "2.2y": LoadCase(turbulence(seeds=3), [{"stuck-yaw": {"error_deg": [-30, 30]}}]),
        "2.3": replace(in_gust, events=[{"grid-loss": {"phase": PHASES}}], duration=quick),
        "2.4": LoadCase(turbulence(), ["offset-blade"]),
        "3.1": LoadCase(steady, [{"start": soon}], EVENT_TIME + 2 * (slow + SETTLING)),
        "3.2": replace(starting, wind=gust | for_starts | {"start": lead}),
        "3.3": replace(starting, wind=turn | for_starts | {"start": lead}),
        "4.1": LoadCase(steady, [{"normal-stop": soon}], gentle),
        "4.2": replace(in_gust, events=[{"normal-stop": {"phase": PHASES}}], duration=20 + slow),
        "cut-out": LoadCase(
            faulty | {"speed": [round(HIGH_WIND * turbine.cut_out, 2)]},
            [{"normal-stop": soon}],
            gentle,
            own_keys=("speed",),
        ),
        "5.1": LoadCase(
            faulty | {"speed": critical}, [{"emergency-stop": soon}], quick, speed_step=1
        ),
        "6.1": _storm("storm-50", [-8, 0, 8], [-15, 0, 15]),
        "6.2": _storm("storm-50", ALL_ROUND, None),
        "6.3": _storm("storm-1", [-20, -10, 0, 10, 20], [-30, -15, 0, 15, 30]),
        "6.4": LoadCase(idling, ["idle"], own_keys=("speed",), speed_step=4),
        "7.1": _storm("storm-1", [-8, 0, 8], [-15, 0, 15], stuck, locked),
        "7.2": LoadCase(idling, [stuck, ["locked-rotor"]], own_keys=("speed",), speed_step=4),
        "8.1": LoadCase(
            turbulence(speed=[MAINTENANCE_SPEED], yaw_error_deg=[-8, 8]),
            locked,
            own_keys=("speed", "yaw_error_deg"),
            speed_step=None,
        ),
    }


def _of_wetb(usual: dict[str, LoadCase]) -> dict[str, LoadCase]:
    """Where the yaw errors, seeds and faults of its `DTU_IEC61400_1_Ref_DLB` (0.1.33) differ."""

    def changed(dlc: str, events: list[Any] | None = None, **wind: Any) -> LoadCase:
        return replace(usual[dlc], wind=usual[dlc].wind | wind, events=events or usual[dlc].events)

    grid_loss, runaway = usual["2.1"].events
    return {
        "1.2": changed("1.2", yaw_error_deg=[-10, 0, 10]),
        "1.3": changed("1.3", yaw_error_deg=[-10, 0, 10]),
        "2.1": changed("2.1", grid_loss, yaw_error_deg=[-10, 0, 10], seeds=4),
        "2.2": changed("2.2", [*usual["2.2"].events, runaway]),
        "2.4": changed("2.4", [{"stuck-yaw": {"error_deg": [-20, 20]}}], seeds=3),
        "6.1": changed("6.1", yaw_error_deg=[-8, 8]),
        "6.2": changed("6.2", seeds=1),
        "6.3": changed("6.3", yaw_error_deg=[-20, 20]),
        "6.4": changed("6.4", yaw_error_deg=[-8, 8]),
        "7.1": replace(
            changed("7.1", usual["7.1"].events[1], yaw_error_deg=ALL_ROUND, seeds=1),
            steady_yaw_errors=None,
        ),
        "8.1": changed("8.1", [{"locked-rotor": {"azimuth_deg": 180}}]),
    }


def load_cases(
    turbine: Envelope, basis: Basis = "default", analysed: float | None = None
) -> dict[str, LoadCase]:
    """`analysed` is the case's own duration, if it gives one."""
    usual = _usual(turbine, analysed or TURBULENT_DURATION)
    return usual | (_of_wetb(usual) if basis == "wetb" else {})


def load_case_wind(
    dlc: str, defaults: dict[str, Any], wind: dict[str, Any], models: list[type[WindModel]]
) -> dict[str, Any]:
    """The case's `wind` with what the load case adds."""
    if model := defaults.get("model"):
        known = _GUST_KEYS if model == "gust" else keys_of(WindSettings).keys()
        kept = {key: value for key, value in wind.items() if key in known}
        if kept.pop("site", None):  # the standard's gusts do not depend on it
            kept = {k: v for k, v in kept.items() if k != "stability" and v != "site"}
        filled = defaults | kept
        allowed, chosen = defaults.get("gust"), filled.get("gust")
        if chosen != allowed and not (isinstance(allowed, list) and chosen in allowed):
            raise InputError(f"DLC {dlc} has no gust {chosen!r}. Remove 'wind.gust'.")
        return filled

    formula = defaults["turbulence_model"]
    suits = all(x.is_turbulent or not x.is_event for x in models) and formula in STORMS
    suits = suits or any(model.is_turbulent for model in models)
    if not suits or wind.get("turbulence_model", formula) != formula:
        raise InputError(
            f"DLC {dlc} is {formula} turbulence. Remove 'wind.model' or 'wind.turbulence_model'."
        )
    if "path" in wind:
        defaults = {k: v for k, v in defaults.items() if k not in ("speed", "seeds")}
    if not any(model.is_turbulent for model in models):
        defaults = defaults | {"seeds": 1}
    return defaults | wind


def unshared_keys(load_case: LoadCase) -> set[str]:
    """Those of a wind that is given for a whole list of load cases, which this one passes over."""
    of_gusts = _GUST_KEYS - keys_of(WindSettings).keys()
    if load_case.wind.get("model") != "gust":
        return {*load_case.own_keys, *of_gusts}
    return {*load_case.own_keys, *load_case.wind.keys() & {"start"}}
