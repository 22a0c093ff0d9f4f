"""Analytic models of a lidar on a buoy, and its accuracy against a reference."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from cosim.physics.buoy.error_model import error_map
    from cosim.physics.buoy.owa import owa_indicators
    from cosim.physics.buoy.spectra import vad_spectra
    from cosim.physics.buoy.tilt_period import wave_period

__all__ = ["error_map", "owa_indicators", "vad_spectra", "wave_period"]

_MODULES = dict(zip(__all__, ("error_model", "owa", "spectra", "tilt_period"), strict=True))


def __getattr__(name: str) -> Any:
    # Loaded on first use: worker processes import this package too, and need no pandas.
    if name not in _MODULES:
        raise AttributeError(f"module 'cosim.buoy' has no attribute '{name}'")
    return getattr(import_module(f"cosim.physics.buoy.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
