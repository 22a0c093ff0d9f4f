"""What carries the tower offshore, in six coordinates: surge, sway, heave, roll, pitch and yaw."""

from typing import Annotated

from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from cosim.core.channel_names import fairlead_channel
from cosim.core.settings import PluginSettings
from cosim.physics.turbine.table import Column, Table

Point = tuple[float, float, float]
Six = Annotated[Column, Field(min_length=6, max_length=6)]
Matrix = Annotated[tuple[Six, ...], Field(min_length=6, max_length=6)]
Coordinate = Annotated[int, Field(ge=0, le=5)]


class Substructure(PluginSettings):
    height: float
    """m above the still water of the point on the tower's axis to which all else refers."""
    free: tuple[bool, bool, bool, bool, bool, bool]
    water_depth: PositiveFloat
    water_density: PositiveFloat
    load: Six
    """Its own weight and buoyancy where it is not displaced."""
    mass: Matrix
    """With the water that it moves; for a floater, at infinite frequency."""
    damping: Matrix
    stiffness: Matrix


class PileStrips(Table):
    """The wetted length in short pieces, for Morison's equation."""

    height: Column
    inertia_volume: Column
    """m³, times the coefficients of added mass and pressure."""
    drag_area: Column
    """m², times the drag coefficient."""
    per_surge: Column
    """m that the piece moves for each metre at the pile's head."""
    per_pitch: Column
    """The same for each radian."""


class Monopile(Substructure):
    strips: PileStrips | None


class Radiation(PluginSettings):
    load: Coordinate
    motion: Coordinate
    damping: Column


class Excitation(PluginSettings):
    """Each of the six loads per metre of wave amplitude, for a crest at the origin at time zero."""

    direction_deg: float
    real: Annotated[tuple[Column, ...], Field(min_length=6, max_length=6)]
    imaginary: Annotated[tuple[Column, ...], Field(min_length=6, max_length=6)]


class MooringLine(PluginSettings):
    fairlead: Point
    anchor: Point
    length: PositiveFloat
    weight: PositiveFloat
    """N/m in water."""
    stiffness: PositiveFloat
    """N, axial."""
    friction: NonNegativeFloat = 0.0
    """Coefficient of the seabed, along the line."""
    meets_seabed: bool = True
    """If not, it may hang below its anchor."""


class DragStrip(PluginSettings):
    """A piece of a floater's member, or its end."""

    place: Point
    axis: Point
    across: NonNegativeFloat
    """m², times the drag coefficient, for flow across the axis."""
    along: NonNegativeFloat
    """The same for flow along it."""


class Platform(Substructure):
    """A rigid floater in potential flow, on catenary lines."""

    pitch_frequency: PositiveFloat
    """rad/s of its free pitching with the turbine on it, for controllers to keep clear of."""
    quadratic_damping: Matrix
    strips: tuple[DragStrip, ...] = ()
    lines: tuple[MooringLine, ...]
    memory: float = Field(ge=0, le=600)
    """s for which the waves that it radiates act back on it."""
    frequencies: Column
    """rad/s, at which `radiation` and `excitation` are given."""
    radiation: tuple[Radiation, ...]
    excitation: tuple[Excitation, ...]

    @property
    def fairlead_channels(self) -> tuple[str, ...]:
        """The tension at the top of each of its `lines`, in N, as both engines name it."""
        return tuple(fairlead_channel(n + 1) for n in range(len(self.lines)))

    @model_validator(mode="after")
    def _check_lengths(self) -> "Platform":
        columns = [entry.damping for entry in self.radiation]
        columns += [x for entry in self.excitation for x in entry.real + entry.imaginary]
        if any(len(values) != len(self.frequencies) for values in columns):
            raise ValueError("'radiation' and 'excitation' need a value for each frequency.")
        return self
