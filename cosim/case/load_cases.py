"""The design load cases of IEC 61400-1: the wind and the events that each stands for."""

from dataclasses import dataclass, field
from typing import Any

from cosim.builtin.wind.gust import Gust
from cosim.case.events import gentle_rate
from cosim.contract.wind import WindModel, WindSettings
from cosim.core.errors import InputError
from cosim.core.settings import keys_of
from cosim.physics.turbine.model import Turbine
from cosim.physics.wind.iec import STORMS, split_class

OPERATING_SPEEDS = list(range(4, 25, 2))
SEEDS, FAULT_SEEDS = 6, 12
"""The characteristic load of a fault is taken from the worse half of its seeds."""
AZIMUTHS = (0.0, 30.0, 60.0, 90.0)
PHASES = [0.0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75]
"""The operating gust dips at 0.23, rises fastest at 0.38 and peaks at 0.5."""
EVENT_TIME = 10.0
"""s of analysed time."""
SETTLING = 40.0
"""s that a run goes on after its blades have had the time to get to feather, or from there."""

_GUST_KEYS = keys_of(Gust.Settings).keys()


@dataclass(frozen=True)
class LoadCase:
    wind: dict[str, Any]
    """Defaults for the case's `wind`. With no `model`, it is any turbulent one."""
    events: list[Any] = field(default_factory=list)
    duration: float | None = None
    azimuths: tuple[float, ...] = (0.0,)
    own_keys: tuple[str, ...] = ()
    """Those of the wind that it does not share with the other load cases of a list."""

    @property
    def idles(self) -> bool:
        return "idle" in self.events


def _turbulence(formula: str = "normal", **keys: Any) -> dict[str, Any]:
    return {"speed": OPERATING_SPEEDS, "seeds": SEEDS, "turbulence_model": formula} | keys


def _storm(name: str, yaw_errors: list[int], *faults: Any) -> LoadCase:
    wind = {"seeds": SEEDS, "turbulence_model": name, "yaw_error_deg": yaw_errors}
    own = "speed", "shear", "intensity", "yaw_error_deg"
    return LoadCase(wind, ["idle", *faults], own_keys=own)


def load_cases(turbine: Turbine, analysed: float | None = None) -> dict[str, LoadCase]:
    """`analysed` is the case's own duration, if it gives one."""
    rating, rated = turbine.rating, turbine.steady.rated_wind_speed
    below, at, above = (round(rated + change, 1) for change in (-2, 0, 2))
    critical = [below, above, rating.cut_out_wind_speed]
    steady = {"model": "steady", "speed": [rating.cut_in_wind_speed, at, rating.cut_out_wind_speed]}
    gust = {"model": "gust", "gust": "operating", "speed": critical}
    turn = gust | {"gust": "direction-change", "sign": [1, -1]}
    both_ways = {"model": "gust", "sign": [1, -1]}
    idling_speeds = list(range(2, int(0.7 * split_class(turbine.turbine_class)[0]) + 1, 4))

    slow, fast = round(90 / gentle_rate(turbine)), round(90 / rating.pitch_rate_limit_deg_s)
    soon = {"time": min(EVENT_TIME, (analysed or 600) / 4)}
    quick = EVENT_TIME + fast + SETTLING
    # A feathered rotor hardly feels a gust, so a start has to be well under way when one comes.
    lead = min(2.0 * slow, 0.7 * (analysed or 600))
    start = {"start": {"phase": 0, "offset": [-round(lead * n / 9, 1) for n in range(9, 3, -1)]}}
    starting = lead + slow + SETTLING
    return {
        "1.1": LoadCase(_turbulence()),
        "1.2": LoadCase(_turbulence()),
        "1.3": LoadCase(_turbulence("extreme")),
        "1.4": LoadCase(
            both_ways | {"gust": "coherent", "speed": [below, at, above]},
            azimuths=AZIMUTHS,
            own_keys=("speed",),
        ),
        "1.5": LoadCase(
            both_ways | {"gust": ["vertical-shear", "horizontal-shear"], "speed": OPERATING_SPEEDS},
            azimuths=AZIMUTHS,
        ),
        "1.6": LoadCase(_turbulence()),
        "eog": LoadCase(gust | {"speed": OPERATING_SPEEDS}),
        "2.1": LoadCase(
            _turbulence(seeds=FAULT_SEEDS),
            [[{"grid-loss": soon}], [{"pitch-runaway": soon}]],
            quick,
        ),
        "2.2": LoadCase(
            _turbulence(seeds=FAULT_SEEDS), [{"stuck-blade": soon | {"stop": "emergency"}}], quick
        ),
        "2.3": LoadCase(gust, [{"grid-loss": {"phase": PHASES}}], quick),
        "2.4": LoadCase(_turbulence(), ["offset-blade"]),
        "3.1": LoadCase(steady, [{"start": soon}], EVENT_TIME + 2 * (slow + SETTLING)),
        "3.2": LoadCase(gust | {"start": lead}, [start], starting),
        "3.3": LoadCase(turn | {"start": lead}, [start], starting),
        "4.1": LoadCase(steady, [{"normal-stop": soon}], EVENT_TIME + slow + SETTLING),
        "4.2": LoadCase(gust, [{"normal-stop": {"phase": PHASES}}], 20 + slow),
        "5.1": LoadCase(
            _turbulence(speed=critical, seeds=FAULT_SEEDS), [{"emergency-stop": soon}], quick
        ),
        "6.1": _storm("storm-50", [-8, 0, 8]),
        "6.2": _storm("storm-50", list(range(-165, 181, 15))),
        "6.3": _storm("storm-1", [-20, -10, 0, 10, 20]),
        "6.4": LoadCase(_turbulence(speed=idling_speeds), ["idle"], own_keys=("speed",)),
        "7.1": _storm("storm-1", [-8, 0, 8], {"stuck-blade": {"pitch_deg": "fine"}}),
    }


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
