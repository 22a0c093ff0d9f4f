"""Blades pass through the beams."""

import math
from bisect import bisect

import numpy as np
from pydantic import Field

from cosim.api import LidarStage, PluginSettings, Shot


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
        rotor, sections = turbine.rotor, turbine.rotor.sections
        self.radii = [rotor.hub_radius + span for span in sections.span]
        solid = not self.settings.flat
        self.sections = [
            (chord, solid * thickness, solid * math.radians(twist))
            for chord, thickness, twist in zip(
                sections.chord, sections.thickness, sections.twist_deg, strict=True
            )
        ]
        cone = math.radians(rotor.cone_deg)
        self.cone = math.cos(cone), math.sin(cone)
        self.spacing = math.tau / rotor.blades
        # Lidar and rotor ride on one nacelle, so in the shaft's axes each beam is fixed.
        axes = np.array([turbine.shaft, [0, 1, 0], np.cross(turbine.shaft, [0, 1, 0])])
        self.origin = (axes @ (lidar.position - turbine.apex)).tolist()
        self.beams = (lidar.directions @ axes.T).tolist()

    def _in_blade_axes(
        self, vector: list[float], cosine: float, sine: float
    ) -> tuple[float, float, float]:
        """Downwind, along the blade's motion, and along its span."""
        (x, y, z), (upright, lean) = vector, self.cone
        radial = cosine * z - sine * y
        return upright * x - lean * radial, -cosine * y - sine * z, upright * radial + lean * x

    def _meets(self, beam: list[float], azimuth: float, pitch: float) -> bool:
        cosine, sine = math.cos(azimuth), math.sin(azimuth)
        x, y, z = self._in_blade_axes(self.origin, cosine, sine)
        dx, dy, dz = self._in_blade_axes(beam, cosine, sine)
        distance = -(x * dx + y * dy) / (dx * dx + dy * dy)
        radius = z + distance * dz
        outer = bisect(self.radii, radius)
        if distance < 0 or not 0 < outer < len(self.radii):
            return False
        share = (radius - self.radii[outer - 1]) / (self.radii[outer] - self.radii[outer - 1])
        chord, thickness, twist = [
            a + share * (b - a)
            for a, b in zip(self.sections[outer - 1], self.sections[outer], strict=True)
        ]
        # Project the section on the line across the beam, (−dy, dx).
        turn = 0.0 if self.settings.flat else twist + pitch
        cosine, sine = math.cos(turn), math.sin(turn)
        along_chord, across_chord = -dy * sine - dx * cosine, dx * sine - dy * cosine
        centre = 0.25 * (1 - thickness) * chord * along_chord
        return abs(dx * y - dy * x - centre) < chord / 2 * math.hypot(
            along_chord, thickness * across_chord
        )

    def __call__(self, shot: Shot) -> Shot:
        beam, azimuth = self.beams[shot.beam], shot.machine.azimuth
        for blade, pitch in enumerate(shot.machine.pitch):
            if self._meets(beam, azimuth + blade * self.spacing, pitch):
                return shot.invalidate()
        return shot
