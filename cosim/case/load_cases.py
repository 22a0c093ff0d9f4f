"""The wind of each design load case of IEC 61400-1."""

from typing import Any

from cosim.builtin.wind.gust import Gust
from cosim.contract.wind import WindModel, WindSettings
from cosim.core.errors import InputError

OPERATING_SPEEDS = list(range(4, 25, 2))
SEEDS = 6
AZIMUTHS = (0.0, 30.0, 60.0, 90.0)

_GUSTS: dict[str, dict[str, Any]] = {
    "1.4": {"gust": "coherent", "sign": [1, -1]},
    "1.5": {"gust": ["vertical-shear", "horizontal-shear"], "sign": [1, -1]},
    "eog": {"gust": "operating"},
}
_GUST_KEYS = Gust.Settings.model_fields.keys()


def default_azimuths(dlc: str | None) -> tuple[float, ...]:
    return AZIMUTHS if dlc in ("1.4", "1.5") else (0.0,)


def load_case_wind(
    dlc: str, wind: dict[str, Any], models: list[type[WindModel]], rated_wind: float, alone: bool
) -> dict[str, Any]:
    """The case's `wind` with what the load case adds. `alone` is false in a list of load cases."""
    if dlc in _GUSTS:
        kept = {key: value for key, value in wind.items() if key in _GUST_KEYS}
        if kept.pop("site", None):  # the standard's gusts do not depend on it
            kept = {k: v for k, v in kept.items() if k != "stability" and v != "site"}
        filled = {"speed": OPERATING_SPEEDS} | _GUSTS[dlc] | kept | {"model": "gust"}
        if dlc == "1.4" and not (alone and "speed" in wind):
            filled["speed"] = [round(rated_wind + change, 1) for change in (-2, 0, 2)]
        allowed, chosen = _GUSTS[dlc]["gust"], filled["gust"]
        if chosen != allowed and not (isinstance(allowed, list) and chosen in allowed):
            raise InputError(f"DLC {dlc} has no gust {chosen!r}. Remove 'wind.gust'.")
        return filled

    formula = "extreme" if dlc == "1.3" else "normal"
    turbulent = any(model.is_turbulent for model in models)
    if not turbulent or wind.get("turbulence_model", formula) != formula:
        raise InputError(
            f"DLC {dlc} is {formula} turbulence. Remove 'wind.model' or 'wind.turbulence_model'."
        )
    gust_only = set() if alone else _GUST_KEYS - WindSettings.model_fields.keys()
    defaults: dict[str, Any] = {} if "path" in wind else {"speed": OPERATING_SPEEDS, "seeds": SEEDS}
    return (
        defaults
        | {k: v for k, v in wind.items() if k not in gust_only}
        | {"turbulence_model": formula}
    )
