"""Processors that give wind statistics, ten minutes at a time, rather than a REWS."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cosim.contract.plugin import Hardware, Plugin
from cosim.core.arrays import Array, Flags
from cosim.physics.motion.sensor import MotionTrack

BLOCK_TIME = 600.0
MOTION_MARGIN = 30.0
"""s by which a block's motion reaches beyond it either way, for a search of the clock's offset."""

Columns = dict[str, NDArray[Any]]
"""A table: arrays of one length, by name."""


class Shots(NamedTuple):
    """Measurements as arrays, in order of time."""

    time: Array
    beam: NDArray[np.int_]
    speeds: Array
    """(shots, gates)"""
    valid: Flags


class Block(NamedTuple):
    """All that was measured from `start` up to `end`: ten minutes, or what there is of them."""

    start: float
    end: float
    shots: Shots | None
    winds: Columns | None
    """In place of `shots`, for a record of the winds that the instrument itself worked out.

    Averages also have their `duration`, `HWS_std`, `availability` and `scans`, or NaN for those.
    """
    motion: MotionTrack


class Tables(NamedTuple):
    """Either may be empty. Both may have the columns `gate` (from 1), `height` (m), `HWS` and
    `VWS` (horizontal and vertical speed, m/s), `WD` (direction, degrees), and any of their own.
    """

    winds: Columns
    """A row for each scan and gate, with its `time`."""
    statistics: Columns
    """A row for each gate, or one for all, with `TI` (%) and `Shear` (the power law's exponent)."""


class Reconstruction(Plugin[Hardware], ABC):
    """Turns measurements into winds and their statistics. It runs outside the control loop."""

    corrects: ClassVar[str | None] = None
    """`motion` for one that uses `Block.motion`. No correction before it may then do the same."""
    reads_winds: ClassVar[bool] = False
    """True for one that can work from `Block.winds`."""
    reads_averages: ClassVar[bool] = False
    """True for one that can do so where they are averages, and not single scans."""
    serves_fixed: ClassVar[bool] = False
    """True for one that corrects for motion, yet is of use to a lidar that stands still."""

    @abstractmethod
    def __call__(self, block: Block) -> Tables:
        """Blocks come in order of time."""

    def twin(self) -> "Reconstruction":
        """What a simulation's fixed lidar runs, to give the reference."""
        return type(self)(self.settings, self.setup)
