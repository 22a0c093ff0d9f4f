"""What a variant's search knows so far, in plain numbers that can go to a worker."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cosim.core.arrays import Array
from cosim.workflows.tuning.surrogate.band import Band

Key = tuple[str, int]
"""A scenario, and the number of one of its bands."""


class Cell(NamedTuple):
    """One condition with one seed."""

    band: Key
    speed: int
    """Its number within the band."""
    condition: str
    reference: Mapping[str, float]
    """The reference variant's metrics there."""


class Observation(NamedTuple):
    cell: int
    places: Array
    distance: float
    """From the best guess of its round, in each parameter's range."""
    metrics: Mapping[str, float] | None
    """None if the run failed, or cannot be trusted."""


class Probe(NamedTuple):
    """A candidate's margins at one wind speed."""

    band: Key
    speed: int
    places: Array
    slack: Mapping[str, float]
    """By control mode: the share by which the tightest margin exceeds its limit, from −1 to 1."""


class Figure(NamedTuple):
    """How one change from the reference follows from the cells of a scenario."""

    scenario: str
    metric: str
    """Of a run."""
    weights: Mapping[str, float]
    """By condition."""
    power: float = 1.0
    pooling: Literal["sum", "highest mean", "peak"] = "sum"


@dataclass
class Evidence:
    bands: dict[Key, Band]
    start: Array
    """Each parameter's place in its range, from 0 to 1."""
    cells: list[Cell] = field(default_factory=list)
    observations: list[Observation] = field(default_factory=list)
    probes: list[Probe] = field(default_factory=list)
    figures: dict[tuple[str, str], list[Figure]] = field(default_factory=dict)
    """By a metric's label and its condition in words. A yield has its two loads and the energy."""
    guesses: dict[tuple[Key, str], Array] = field(default_factory=dict)
    """Each regression's last fit, for the next to start from."""
