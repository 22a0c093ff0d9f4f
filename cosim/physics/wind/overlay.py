"""Lays a case's settings over a class's turbulence parameters."""

from dataclasses import asdict, replace
from typing import TypeVar

from cosim.core.settings import PluginSettings
from cosim.physics.wind.kaimal_spectrum import KaimalParameters
from cosim.physics.wind.mann_tensor import MannParameters

_Parameters = TypeVar("_Parameters", KaimalParameters, MannParameters)


def overlay(preset: _Parameters, settings: PluginSettings) -> _Parameters:
    """The preset, with each parameter that the settings give by the same name."""
    return replace(preset, **settings.model_dump(include={*asdict(preset)}, exclude_none=True))
