"""How the simulated turbine and lidar differ from the nominal ones that the software is told of."""

import math
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np
from pydantic import BaseModel, Field

from cosim.core.settings import PluginSettings
from cosim.physics.lidar import Lidar
from cosim.physics.turbine.definition import Polar
from cosim.physics.turbine.model import Turbine

_Model = TypeVar("_Model", bound=BaseModel)
OF_THE_TURBINE = (
    *("air_density_factor", "lift_factor", "drag_factor", "rotor_inertia_factor"),
    *("tower_stiffness_factor", "pitch_offset_deg", "mass_imbalance", "pitch_imbalance_deg"),
)
"""The keys that change the turbine's numbers, and its deck."""
OF_THE_LIDAR = "lidar_range_factor", "lidar_yaw_deg", "lidar_tilt_deg", "lidar_delay"


def _factor(meaning: str, most: float = 2.0) -> Any:
    return Field(1.0, ge=0.5, le=most, description=f"on {meaning}")


def _with(model: _Model, **fields: Any) -> _Model:
    return model.model_copy(update=fields)


def _scaled(model: _Model, **factors: float) -> _Model:
    products = {key: np.multiply(getattr(model, key), x).tolist() for key, x in factors.items()}
    return _with(model, **{k: tuple(x) if isinstance(x, list) else x for k, x in products.items()})


class Mismatch(PluginSettings):
    air_density_factor: float = _factor("the air's density")
    lift_factor: float = _factor("every airfoil's lift")
    drag_factor: float = _factor("every airfoil's drag", 5.0)
    rotor_inertia_factor: float = _factor("the blades' mass and the hub's inertia")
    tower_stiffness_factor: float = _factor("the tower's bending stiffness, both ways")
    pitch_offset_deg: float = Field(
        0.0, ge=-5, le=5, description="toward feather, of all airfoils from what `BldPitch` reads"
    )
    mass_imbalance: float = Field(
        0.0, ge=-0.05, le=0.05, description="the share by which blade 1 is heavier than the others"
    )
    pitch_imbalance_deg: float = Field(
        0.0,
        ge=-5,
        le=5,
        description="a further offset toward feather of blade 2's airfoils, and the opposite of "
        "the next blade's",
    )
    pitch_delay: float = Field(0.0, ge=0, le=5, description="s of dead time before the pitch drive")
    lidar_range_factor: float = _factor("the range of every gate")
    lidar_yaw_deg: float = Field(
        0.0, ge=-20, le=20, description="by which the lidar is turned, anticlockwise from above"
    )
    lidar_tilt_deg: float = Field(0.0, ge=-20, le=20, description="by which it looks too high")
    lidar_delay: float = Field(
        0.0, ge=0, le=30, description="s by which the wind that it reports is older than its clock"
    )

    def changes(self, keys: tuple[str, ...] | None = None) -> dict[str, float]:
        """Those that are not nominal, among `keys` or all."""
        return self.model_dump(exclude_defaults=True, include=None if keys is None else {*keys})

    def pitch_offsets_deg(self, blades: int) -> list[float]:
        """Of each blade, besides the one that they share."""
        offsets = [0.0] * blades
        offsets[1], offsets[2 % blades] = self.pitch_imbalance_deg, -self.pitch_imbalance_deg
        return offsets

    def _polar(self, polar: Polar) -> Polar:
        lift, drag = self.lift_factor, self.drag_factor
        stall = polar.stall and _scaled(polar.stall, slope=lift, zero_lift_drag=drag)
        if stall and stall.vortex:
            stall = _with(stall, vortex=_scaled(stall.vortex, highest=lift, lowest=lift))
        return _with(_scaled(polar, lift=lift, drag=drag), stall=stall)

    def turbine(self, nominal: Turbine) -> Turbine:
        if not self.changes(OF_THE_TURBINE):
            return nominal
        rotor, tower = nominal.rotor, nominal.tower
        mass, stiffness = self.rotor_inertia_factor, self.tower_stiffness_factor
        twist = tuple(angle + self.pitch_offset_deg for angle in rotor.sections.twist_deg)
        beam = _scaled(tower.elements, fore_aft_stiffness=stiffness, side_side_stiffness=stiffness)
        return nominal.changed(
            aerodynamics=_scaled(nominal.aerodynamics, air_density=self.air_density_factor),
            rotor=_with(
                _scaled(rotor, hub_inertia=mass),
                elements=_scaled(rotor.elements, mass_per_length=mass),
                sections=_with(rotor.sections, twist_deg=twist),
                polars=tuple(map(self._polar, rotor.polars)),
            ),
            tower=_with(tower, elements=beam),
        )

    def lidar(self, nominal: Lidar) -> Lidar:
        if not self.changes(OF_THE_LIDAR):
            return nominal
        yaw, tilt = math.radians(self.lidar_yaw_deg), math.radians(self.lidar_tilt_deg)
        (c, s), (cosine, sine) = ((math.cos(angle), math.sin(angle)) for angle in (yaw, tilt))
        about_z = np.array([[c, -s, 0], [s, c, 0], [0, 0, 1]])
        about_y = np.array([[cosine, 0, sine], [0, 1, 0], [-sine, 0, cosine]])  # it looks along −x
        return replace(
            nominal,
            directions=nominal.directions @ (about_z @ about_y).T,
            ranges=nominal.ranges * self.lidar_range_factor,
        )


NO_MISMATCH = Mismatch()
