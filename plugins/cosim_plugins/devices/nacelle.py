"""Nacelle lidars as data: one class, and the numbers that make it a particular instrument."""

from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator, Field, field_validator

from cosim.api import InputError, Lidar, LidarDevice, PluginSettings
from cosim_plugins.devices.range_weighting import Weighting

Angle = Annotated[float, Field(gt=-80, lt=80)]
BEAM_LIMIT = 1000


class ConeOfBeams(PluginSettings):
    half_angle: float = Field(gt=0, lt=80)
    count: int = Field(ge=1, le=BEAM_LIMIT)


def _spelt_out(beams: Any) -> Any:
    return cone(**dict(ConeOfBeams.model_validate(beams))) if isinstance(beams, dict) else beams


Beams = Annotated[
    tuple[tuple[Angle, Angle], ...],
    BeforeValidator(_spelt_out),
    Field(
        min_length=1,
        max_length=BEAM_LIMIT,
        description=(
            "[azimuth, elevation] of each, + being +y and up; or `{half_angle: 15, count: 40}` "
            "for a cone"
        ),
    ),
]
Gates = Annotated[
    tuple[Annotated[float, Field(gt=0, le=5000)], ...],
    Field(min_length=1, max_length=100, description="m upwind of the lidar, along x"),
]
Interval = Annotated[float, Field(ge=0.001, le=60, description="s from one beam to the next")]
Mounting = Annotated[
    tuple[float, float, float] | None,
    Field(
        description="m from the hub's centre, x downwind; by default 3 behind and 3 above the hub"
    ),
]


def four_beams(azimuth: float, elevation: float) -> Beams:
    return (
        (azimuth, elevation),
        (azimuth, -elevation),
        (-azimuth, -elevation),
        (-azimuth, elevation),
    )


def cone(half_angle: float, count: int) -> Beams:
    around, off_axis = 2 * np.pi * np.arange(count) / count, np.radians(half_angle)
    y, z = np.sin(off_axis) * np.sin(around), np.sin(off_axis) * np.cos(around)
    return tuple(
        map(tuple, np.degrees([np.arctan2(y, np.cos(off_axis)), np.arcsin(z)]).T.round(4).tolist())
    )


def even_gates(first: float, last: float, count: int = 10) -> Gates:
    return tuple(np.linspace(first, last, count).round(3).tolist())


class Custom(LidarDevice):
    """Any lidar that looks upwind from the nacelle."""

    class Settings(PluginSettings):
        beams_deg: Beams
        gates: Gates
        shot_interval: Interval
        weighting: Weighting = Weighting()
        mounting: Mounting = None
        noise: float = Field(
            0.0, ge=0, le=10, description="m/s, white, on each line-of-sight speed"
        )

        @field_validator("gates")
        @classmethod
        def _rising(cls, gates: Gates) -> Gates:
            if (np.diff(gates) <= 0).any():
                raise ValueError("list the gates from the nearest to the farthest, each once.")
            return gates

    def prepare(self) -> None:
        if self.setup is None and self.settings.mounting is None:
            raise InputError("without a turbine, give its 'mounting', in m from the origin.")
        hub_radius = self.setup.rotor.hub_radius if self.setup else 0.0
        self.mounting = np.array(self.settings.mounting or (3.0, 0.0, hub_radius + 3.0))
        azimuth, elevation = np.radians(self.settings.beams_deg).T
        level = np.cos(elevation)
        self.directions = np.column_stack(
            [-level * np.cos(azimuth), level * np.sin(azimuth), np.sin(elevation)]
        )
        nearest = np.maximum(-self.directions @ self.mounting, 0)
        passes = np.linalg.norm(self.mounting + nearest[:, None] * self.directions, axis=1)
        if passes.min() < hub_radius:
            raise InputError(
                f"beam {passes.argmin() + 1} meets the hub: it passes {passes.min():.1f} m from "
                f"its centre, and its radius is {hub_radius:g} m. Raise 'mounting'."
            )
        if self.settings.gates[0] <= self.mounting[0]:
            raise InputError("the first gate is not ahead of the rotor. Move 'gates' further out.")

    def __call__(self) -> Lidar:
        ranges = np.array(self.settings.gates) / -self.directions[:, :1]
        offsets, weights = self.settings.weighting.probe(ranges.mean(axis=0))
        return Lidar(
            self.mounting + (self.setup.apex if self.setup else 0.0),
            self.directions,
            ranges,
            self.settings.shot_interval,
            offsets,
            weights,
            self.settings.noise,
        )

    def derived(self) -> dict[str, Any]:
        return {"mounting": self.mounting}


class PulsedFourBeam(Custom):
    """The pulsed lidar that Guo (2023, Table 5.3) optimised for the NREL 5 MW."""

    class Settings(Custom.Settings):
        beams_deg: Beams = four_beams(14.4, 14.0)
        gates: Gates = even_gates(50, 170)
        shot_interval: Interval = 0.25


class Ideal(Custom):
    """One point straight ahead, at every step."""

    default_processor = "gate-average"

    class Settings(Custom.Settings):
        beams_deg: Beams = ((0.0, 0.0),)
        gates: Gates = (100.0,)
        shot_interval: Interval = 0.025
        weighting: Weighting = Weighting(shape="point")


class Molas(Custom):
    """The Molas NL200, as in Guo (2023, Table 6.1)."""

    class Settings(Custom.Settings):
        beams_deg: Beams = four_beams(15.0, 12.1)
        gates: Gates = even_gates(50, 190)
        shot_interval: Interval = 0.25


class Avent(Custom):
    """The five-beam Avent, as in Guo (2023, Table 4.1)."""

    class Settings(Custom.Settings):
        beams_deg: Beams = ((0.0, 0.0), *four_beams(10.8, 10.6))
        gates: Gates = (49, 72, 95, 109, 121, 142, 165, 188, 235, 281)
        shot_interval: Interval = 1.0
        weighting: Weighting = Weighting(shape="triangle", width=24.75)


class WindIris(Custom):
    """The four-beam Wind Iris, or WindCube Nacelle, as in Matavar (2024, §5.1).

    The first two beams are the upper ones, at 5° as seen from the side. A replay takes the gates
    and the pace from the record.
    """

    class Settings(Custom.Settings):
        beams_deg: Beams = ((15.0, 4.8305), (-15.0, 4.8305), (15.0, -4.8305), (-15.0, -4.8305))
        gates: Gates = (50, 80, 100, 120, 140, 160, 180, 200)
        shot_interval: Interval = 0.25
        weighting: Weighting = Weighting(shape="pulse", width=30, pulse_ns=150)


class Task52Pulsed(Custom):
    """The pulsed lidar of the IEA Wind Task 52 Summer Games 2025, mounted as on their IEA 15 MW."""

    class Settings(Custom.Settings):
        beams_deg: Beams = four_beams(15.0, 12.0868)  # their 12.5° is seen from the side
        gates: Gates = (70, 90, 110, 130, 150, 160, 170, 180, 190, 200)
        shot_interval: Interval = 0.25
        weighting: Weighting = Weighting(points=11)
        mounting: Mounting = (12.1, 0.0, 7.4)


class Task52ContinuousWave(Custom):
    """Their continuous-wave lidar, with fifty beams on a cone."""

    class Settings(Custom.Settings):
        beams_deg: Beams = cone(15.0, 50)
        gates: Gates = (200.0,)
        shot_interval: Interval = 0.02
        weighting: Weighting = Weighting(shape="lorentzian", width=2 * 27.241)
        mounting: Mounting = (12.1, 0.0, 7.4)
