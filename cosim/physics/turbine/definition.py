"""A turbine as numbers: SI units, with angles in degrees where a name says so."""

import math
from pathlib import Path
from typing import Literal

import numpy as np
from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt, model_validator

from cosim.core.arrays import Array
from cosim.core.settings import PluginSettings
from cosim.physics.turbine.substructure import Monopile, Platform, Substructure
from cosim.physics.turbine.table import Column, Table

STEEL_SPECIFIC_MODULUS = 210e9 / 8500
"""m²/s², with a density that allows for flanges and bolts (Jonkman et al. 2009)."""

GAUGE_LIMIT = 9
"""ElastoDyn's, along a blade and along the tower."""

ModeShape = tuple[float, float, float, float, float]
"""Coefficients of x² to x⁶, x being the fraction of the length."""


class Mode(PluginSettings):
    shape: ModeShape
    damping: NonNegativeFloat
    stiffness_factor: PositiveFloat = 1.0
    free: bool = True


class Vortex(PluginSettings):
    """Of separation at the leading edge. Times are in half chords."""

    highest: float
    lowest: float
    """The normal force's coefficients beyond which it sets in."""
    decay: PositiveFloat
    passage: PositiveFloat
    """For the vortex to cross the chord."""
    strouhal: PositiveFloat
    centre_shift: float
    """Half the way by which it moves the centre of pressure back, in chords."""


class Stall(PluginSettings):
    """An airfoil's constants in Leishman and Beddoes's model. Times are in half chords."""

    zero_lift_deg: float
    slope: PositiveFloat
    """Of the normal force in attached flow, per radian."""
    zero_lift_drag: float
    wake_weights: tuple[float, float]
    wake_rates: tuple[PositiveFloat, PositiveFloat]
    filter_rate: PositiveFloat
    pressure_lag: PositiveFloat
    separation_lag: PositiveFloat
    cutout_deg: float
    vortex: Vortex | None = None


class Polar(Table):
    angle_deg: Column
    lift: Column
    drag: Column
    stall: Stall | None
    moment: Column | None = None
    """The pitching moment's coefficient, nose up; absent from a folder that states no `gauges`."""


class BladeSections(Table):
    span: Column
    """m from the root."""
    chord: Column
    thickness: Column
    """As a share of the chord."""
    twist_deg: Column
    prebend: Column
    """m, positive downwind."""
    prebend_deg: Column
    sweep: Column
    """m, positive toward the trailing edge."""
    polar: tuple[int, ...]


class BladeElements(Table):
    """Equally long elements, by their midpoints."""

    span: Column
    mass_per_length: Column
    flap_stiffness: Column
    edge_stiffness: Column
    twist_deg: Column


class LoadTwist(Table):
    """How far flexible blades twist toward feather, as the pitch that would have that effect."""

    wind_speed: Column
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
    twist_under_load: LoadTwist | None = None

    @property
    def has_pitching_moments(self) -> bool:
        return all(polar.moment for polar in self.polars)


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
    wake_holds_wind: bool
    """Whether the deck's AeroDyn holds the wind over each step. The twin never does."""
    speed_of_sound: PositiveFloat
    unsteady_span: tuple[float, float] | None
    """The shares of the radius between which lift lags."""
    tower_influence: bool
    tower_drag: bool


class Nacelle(PluginSettings):
    mass: NonNegativeFloat
    mass_centre: tuple[float, float, float]
    """m from the tower top."""
    yaw_inertia: NonNegativeFloat
    """About the tower's axis."""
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

    @property
    def has_outline(self) -> bool:
        """False for a deck whose AeroDyn has no tower nodes."""
        return any(self.sections.diameter)

    def radius_at(self, height: float) -> float:
        """m. Without an outline, that of a thin steel tube: EI/m = E·r²/2ρ."""
        if self.has_outline:
            return float(np.interp(height, self.sections.height, self.sections.diameter)) / 2
        elements = self.elements
        squares = 2 * np.divide(elements.fore_aft_stiffness, elements.mass_per_length)
        return math.sqrt(np.interp(height, elements.height, squares) / STEEL_SPECIFIC_MODULUS)


class Gauges(PluginSettings):
    """Where the deck has strain gauges. Those of blade and tower are at elements, from 1."""

    blade: tuple[PositiveInt, ...] = Field((), max_length=GAUGE_LIMIT)
    tower: tuple[PositiveInt, ...] = Field((), max_length=GAUGE_LIMIT)
    shaft: float
    """m downwind of the rotor's apex."""


class Rating(PluginSettings):
    power_kw: PositiveFloat = Field(description="electrical")
    rotor_speed_rpm: PositiveFloat = Field(description="at rated power")
    min_rotor_speed_rpm: NonNegativeFloat = Field(0.0, description="the minimum in production")
    fine_pitch_deg: float = Field(0.0, ge=-5, le=10, description="the pitch below rated wind")
    pitch_rate_limit_deg_s: PositiveFloat = Field(8.0, description="of the pitch drive")
    peak_shaving: float = Field(
        1.0, ge=0.5, le=1, description="the share of the peak thrust that pitching early leaves"
    )
    cut_in_wind_speed: float = Field(3.0, ge=0.5, le=10, description="m/s, for the load cases")
    cut_out_wind_speed: float = Field(25.0, gt=10, le=50, description="m/s, likewise")


def wrap_deg(angle: float) -> float:
    """The same direction, above −180° and up to 180°."""
    return angle + 0.0 if -180 < angle <= 180 else 180 - (180 - angle) % 360


class Siting(PluginSettings):
    """How a deck sets the turbine in wind and sea, with OpenFAST's signs.

    The loop works in axes that face as the nacelle does at rest, and counts azimuth from upright.
    """

    nacelle_yaw_deg: float = 0.0
    """At rest, from x toward y."""
    north_deg: float = 0.0
    """The yaw at which the nacelle faces north."""
    upright_azimuth_deg: float = 0.0
    """What the deck's azimuth reads when blade 1 points up."""
    wind_direction_deg: float = 0.0
    """From x toward −y."""
    inflow_deg: float = 0.0
    has_lidar: bool = False
    """Whether InflowWind gives a controller library the data of a lidar of its own."""
    wave_band: tuple[float, float] | None = None
    """rad/s, outside which the deck's irregular sea has no waves."""

    def yaw_error(self, wind_direction_deg: float) -> float:
        """Degrees by which such a wind is off the axis of the nacelle at rest."""
        return wrap_deg(wind_direction_deg + self.nacelle_yaw_deg)


class Deck(PluginSettings):
    """The OpenFAST deck that the numbers came from."""

    path: Path
    """Of the `.fst`; relative to `package`'s files where that is given."""
    package: str | None = None
    digest: str | None = None
    """Of the deck's input files as they were imported."""
    data_digest: str | None = None
    """The same of its other files, such as WAMIT's."""
    changes: dict[str, dict[str, bool | int | float | list[int]]] = Field({})
    """Entries to set in OpenFAST's copy, under `main` or the label that names their file."""
    has_waves: bool = False
    floats: bool = False
    rosco_gain_factors: tuple[PositiveFloat, PositiveFloat] = (1.0, 1.0)
    """Applied to Kp and Ki in the deck's ROSCO input."""
    actuator_delay: float | None = None
    """s, where the deck models the pitch drive itself."""
    records: dict[int, float] = Field({})
    """The constants that its ServoDyn gives a controller library, by their swap-array records."""
    siting: Siting = Siting()
    overridden_rating: dict[str, float | None] = Field({})
    """The keys of the rating that a case or an import set, each with the deck's value, if known."""


class TurbineNumbers(PluginSettings):
    format: Literal[1] = 1
    name: str
    source: str
    licence: str = ""
    turbine_class: str = Field("IA", pattern=r"^(I|II|III)(A\+|A|B|C)$")
    left_out: tuple[str, ...] = ()
    """What the deck models and the twin does not."""
    unsupported: tuple[str, ...] = ()
    """What the twin would get plainly wrong, so that it refuses to run."""
    gravity: PositiveFloat
    rating: Rating
    deck: Deck
    aerodynamics: Aerodynamics
    nacelle: Nacelle
    drivetrain: Drivetrain
    tower: Tower
    rotor: Rotor
    monopile: Monopile | None = None
    platform: Platform | None = None
    gauges: Gauges | None = None

    @model_validator(mode="after")
    def _check_gauges(self) -> "TurbineNumbers":
        counts = {"blade": len(self.rotor.elements.span), "tower": len(self.tower.elements.height)}
        for part, count in counts.items():
            if max(getattr(self.gauges, part, ()), default=0) > count:
                raise ValueError(f"the {part} has {count} elements. Put its gauges at those.")
        return self

    @property
    def substructure(self) -> Substructure | None:
        return self.platform or self.monopile

    @property
    def floats(self) -> bool:
        """Also where the twin has no `platform`, since it cannot represent the deck's."""
        return bool(self.platform) or self.deck.floats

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
