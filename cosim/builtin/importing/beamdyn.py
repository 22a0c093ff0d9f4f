"""A BeamDyn blade's mass and stiffness. They give the rotor's inertia and weight."""

import numpy as np

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile

PER_STATION = 1 + 2 * 36
"""Numbers: its place, and its matrices of stiffness and mass."""


def read_beam(beam: DeckFile) -> list[Array]:
    """Its stations, as shares of the length, with their twist, mass, flap and edge stiffness."""
    blade = DeckFile(beam.file("BldFile"))
    count, numbers = int(blade.number("station_total")), blade.numbers_under("DISTRIBUTED PROP")
    if not 0 < count * PER_STATION <= len(numbers):
        raise InputError(
            f"{blade.path}: station_total is {count}, but {len(numbers) // PER_STATION} whole "
            "stations follow. Correct it."
        )
    stations = np.reshape(numbers[: count * PER_STATION], (count, PER_STATION))
    place, (stiffness, mass) = stations[:, 0], stations[:, 1:].T.reshape(2, 6, 6, count)
    *_, along, twist = beam.rows("kp_total", 4).T
    twist = np.interp(place, (along - along[0]) / np.ptp(along), twist)
    return [place, twist, mass[0, 0], stiffness[4, 4], stiffness[3, 3]]
