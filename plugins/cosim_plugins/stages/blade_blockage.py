"""Blades pass through the beams."""

import math
from typing import Any

import numpy as np
from pydantic import Field

from cosim.api import Array, LidarStage, Memory, PluginSettings, compiled_method, kernel


@kernel
def _in_blade_axes(
    rotor: Any, vector: Array, cosine: float, sine: float
) -> tuple[float, float, float]:
    """Downwind, along the blade's motion, and along its span."""
    x, y, z, upright, lean = vector[0], vector[1], vector[2], rotor.upright, rotor.lean
    radial = cosine * z - sine * y
    return upright * x - lean * radial, -cosine * y - sine * z, upright * radial + lean * x


@kernel
def _between(values: Array, outer: int, share: float) -> float:
    return values[outer - 1] + share * (values[outer] - values[outer - 1])


@kernel
def _meets(rotor: Any, beam: Array, azimuth: float, pitch: float) -> bool:
    cosine, sine, radii = math.cos(azimuth), math.sin(azimuth), rotor.radii
    x, y, z = _in_blade_axes(rotor, rotor.origin, cosine, sine)
    dx, dy, dz = _in_blade_axes(rotor, beam, cosine, sine)
    distance = -(x * dx + y * dy) / (dx * dx + dy * dy)
    radius, outer = z + distance * dz, 1
    if not (distance >= 0 and radii[0] <= radius < radii[-1]):
        return False
    while radii[outer] <= radius:
        outer += 1
    share = (radius - radii[outer - 1]) / (radii[outer] - radii[outer - 1])
    chord, thickness = _between(rotor.chord, outer, share), _between(rotor.thickness, outer, share)
    # Project the section on the line across the beam, (−dy, dx).
    turn = _between(rotor.twist, outer, share) + pitch if rotor.solid else 0.0
    cosine, sine = math.cos(turn), math.sin(turn)
    along_chord, across_chord = -dy * sine - dx * cosine, dx * sine - dy * cosine
    centre = 0.25 * (1 - thickness) * chord * along_chord
    half_width = chord / 2 * math.hypot(along_chord, thickness * across_chord)
    return abs(dx * y - dy * x - centre) < half_width


class BladeBlockage(LidarStage):
    """Loses a shot whose beam meets a blade (Guo 2023, eqs. 6.1-6.2, with thickness added).

    The section that a beam passes is an ellipse of the blade's chord and thickness, turned by
    twist and pitch. A thin one has a quarter of its chord ahead of the pitch axis; a round one
    is centred on it. Beams cross near the root, so the blade's bending is left out.
    """

    class Settings(PluginSettings):
        flat: bool = Field(
            False, description="flat plates in the rotor plane, without pitch or twist"
        )

    def prepare(self) -> None:
        turbine, lidar = self.setup.turbine, self.setup.lidar
        rotor, sections, solid = turbine.rotor, turbine.rotor.sections, not self.settings.flat
        # Lidar and rotor ride on one nacelle, so in the shaft's axes each beam is fixed.
        axes = np.array([turbine.shaft, [0, 1, 0], np.cross(turbine.shaft, [0, 1, 0])])
        self.memory = Memory(
            solid=solid,
            radii=rotor.hub_radius + np.array(sections.span),
            chord=np.array(sections.chord),
            thickness=solid * np.array(sections.thickness),
            twist=np.radians(sections.twist_deg),
            upright=math.cos(math.radians(rotor.cone_deg)),
            lean=math.sin(math.radians(rotor.cone_deg)),
            origin=axes @ (lidar.position - turbine.apex),
            beams=lidar.directions @ axes.T,
        )

    @compiled_method
    def __call__(rotor: Any, shot: Any) -> None:
        pitch = shot.machine.pitch
        for blade in range(len(pitch)):
            azimuth = shot.machine.azimuth + blade * 2 * math.pi / len(pitch)
            if _meets(rotor, rotor.beams[shot.beam], azimuth, pitch[blade]):
                for gate in range(len(shot.valid)):
                    shot.valid[gate] = False
