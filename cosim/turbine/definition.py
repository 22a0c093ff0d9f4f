"""A turbine as numbers: SI units, with angles in degrees where a name says so."""

import math
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import numpy as np
from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from cosim.arrays import Array
from cosim.settings import PluginSettings

if TYPE_CHECKING:
    from cosim.turbine.steady import SteadyCurves

Column = tuple[float, ...]
ModeShape = tuple[float, float, float, float, float]
"""Coefficients of x² to x⁶, x being the fraction of the length."""


class Table(PluginSettings):
    """Columns of equal length, the first one rising."""

    @model_validator(mode="after")
    def _check_columns(self) -> "Table":
        columns = [column for _, column in self]
        if len({len(column) for column in columns}) > 1 or not columns[0]:
            raise ValueError("the columns must be equally long, and not empty.")
        if (np.diff(columns[0]) < 0).any():
            raise ValueError("the first column must rise.")
        return self


class Mode(PluginSettings):
    shape: ModeShape
    damping: NonNegativeFloat
    stiffness_factor: PositiveFloat = 1.0
    free: bool = True


class Polar(Table):
    angle_deg: Column
    lift: Column
    drag: Column


class BladeSections(Table):
    span: Column
    """m from the root."""
    chord: Column
    thickness: Column
    """As a share of the chord."""
    twist_deg: Column
    prebend: Column
    """m, positive downwind."""
    polar: tuple[int, ...]


class BladeElements(Table):
    """Equally long elements, by their midpoints."""

    span: Column
    mass_per_length: Column
    flap_stiffness: Column
    edge_stiffness: Column
    twist_deg: Column


class Rotor(PluginSettings):
    blades: Literal[2, 3]
    radius: PositiveFloat
    hub_radius: NonNegativeFloat
    cone_deg: float
    """Negative leans the blades upwind."""
    hub_mass: NonNegativeFloat
    hub_inertia: NonNegativeFloat
    hub_offset: float
    sections: BladeSections
    elements: BladeElements
    modes: tuple[Mode, Mode, Mode]
    """First flap, second flap, first edge."""
    polars: tuple[Polar, ...]


class Aerodynamics(PluginSettings):
    air_density: PositiveFloat
    tip_loss: bool
    hub_loss: bool
    tangential_induction: bool
    drag_in_axial_induction: bool
    drag_in_tangential_induction: bool
    skewed_wake: bool
    dynamic_inflow: bool
    inflow_time_constant: PositiveFloat | None
    """s; if absent, it follows the induction and the wind."""
    unsteady_lift: bool
    tower_influence: bool
    tower_drag: bool


class Nacelle(PluginSettings):
    mass: NonNegativeFloat
    mass_centre: tuple[float, float, float]
    """m from the tower top."""
    yaw_bearing_mass: NonNegativeFloat
    overhang: float
    """m along the shaft from the tower's axis to the rotor, negative upwind."""
    shaft_height: float
    """m above the tower top."""
    tilt_deg: float
    """Negative raises the upwind end of the shaft."""


class Drivetrain(PluginSettings):
    gear_ratio: PositiveFloat
    gearbox_efficiency: float = Field(gt=0, le=1)
    generator_efficiency: float = Field(gt=0, le=1)
    generator_inertia: NonNegativeFloat
    stiffness: NonNegativeFloat
    damping: NonNegativeFloat
    twists: bool


class TowerElements(Table):
    """Equally long elements, by their midpoints."""

    height: Column
    mass_per_length: Column
    fore_aft_stiffness: Column
    side_side_stiffness: Column


class TowerSections(Table):
    height: Column
    diameter: Column
    drag: Column


class Tower(PluginSettings):
    base: float
    top: PositiveFloat
    elements: TowerElements
    sections: TowerSections
    modes: tuple[Mode, Mode, Mode, Mode]
    """First and second fore-aft, first and second side-side."""


class Rating(PluginSettings):
    power_kw: PositiveFloat = Field(description="electrical")
    rotor_speed_rpm: PositiveFloat
    min_rotor_speed_rpm: NonNegativeFloat = 0.0
    fine_pitch_deg: float = Field(0.0, ge=-5, le=10)
    pitch_rate_limit_deg_s: PositiveFloat = 8.0


class Deck(PluginSettings):
    """The OpenFAST deck that the numbers came from."""

    path: Path
    """Of the `.fst`; relative to `package`'s files where that is given."""
    package: str | None = None
    time_step: PositiveFloat | None = None
    """s, in place of the deck's own."""
    lock_yaw: bool = False
    rosco_gain_factors: tuple[PositiveFloat, PositiveFloat] = (1.0, 1.0)
    """Applied to Kp and Ki in the deck's ROSCO input."""
    actuator_delay: float | None = None
    """s, where the deck models the pitch drive itself."""


class Turbine(PluginSettings):
    format: Literal[1] = 1
    name: str
    source: str
    licence: str = ""
    turbine_class: str = Field("IA", pattern=r"^(I|II|III)(A\+|A|B|C)$")
    left_out: tuple[str, ...] = ()
    """What the deck models and the embedded engine does not."""
    unsupported: tuple[str, ...] = ()
    """What the embedded engine would get plainly wrong, so that it refuses to run."""
    gravity: PositiveFloat
    rating: Rating
    deck: Deck
    aerodynamics: Aerodynamics
    nacelle: Nacelle
    drivetrain: Drivetrain
    tower: Tower
    rotor: Rotor

    @property
    def shaft(self) -> Array:
        """Unit vector along the shaft, downwind, in nacelle axes."""
        tilt = math.radians(self.nacelle.tilt_deg)
        return np.array([math.cos(tilt), 0.0, math.sin(tilt)])

    @property
    def apex(self) -> Array:
        """m from the tower top to the centre of the rotor, in nacelle axes."""
        return np.array([0, 0, self.nacelle.shaft_height]) + self.nacelle.overhang * self.shaft

    @property
    def hub_height(self) -> float:
        return self.tower.top + float(self.apex[2])

    @property
    def rated_speed(self) -> float:
        """rad/s of the rotor."""
        return self.rating.rotor_speed_rpm * math.pi / 30

    @property
    def efficiency(self) -> float:
        return self.drivetrain.gearbox_efficiency * self.drivetrain.generator_efficiency

    @property
    def inertia(self) -> float:
        """kg·m² of rotor and generator about the low-speed shaft."""
        rotor, drivetrain = self.rotor, self.drivetrain
        arm = (rotor.hub_radius + np.array(rotor.elements.span)) * math.cos(
            math.radians(rotor.cone_deg)
        )
        blade = np.mean(rotor.elements.mass_per_length * arm**2) * (rotor.radius - rotor.hub_radius)
        generator = drivetrain.generator_inertia * drivetrain.gear_ratio**2
        return float(rotor.blades * blade + rotor.hub_inertia + generator)

    @cached_property
    def induction(self) -> Array:
        from cosim.turbine.induction import induction_table

        return induction_table(self)

    @cached_property
    def steady(self) -> "SteadyCurves":
        from cosim.turbine.steady import steady_curves

        return steady_curves(self)
