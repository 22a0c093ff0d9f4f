"""Reads a nacelle lidar's records into ten-minute periods, as a replay would."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from cosim.case.source import CaseLike, Source
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.physics.lidar import Lidar
from cosim.physics.site.beams import beam_periods
from cosim.physics.site.evolution import NEAREST
from cosim.physics.site.periods import Unusable, cut
from cosim.results.folder import MANIFEST
from cosim.results.store import Store
from cosim.workflows.fitting.settings import SonicSettings
from cosim.workflows.fitting.sonic_records import Reading
from cosim.workflows.replay.replay import screened_shots

PLAIN_CASE = {"turbine": "nrel5mw", "lidar": {"chain": []}}
"""For a record that comes without one. The turbine has no part in the fit."""


def _case_of(path: Path, case: CaseLike | None) -> tuple[CaseLike, str | None]:
    """A case that describes the lidar, and its variant. A run's record has its results' case."""
    folder = path.resolve().parent.parent
    if case is None and (folder / MANIFEST).is_file():
        manifest = Store(folder).manifest()
        for run in manifest["runs"]:
            if run["name"] == path.stem:
                return manifest["case"], run["variant"]
    return case or PLAIN_CASE, None


def _same(one: Lidar, other: Lidar) -> bool:
    return one.ranges.shape == other.ranges.shape and all(
        np.allclose(getattr(one, x), getattr(other, x)) for x in ("ranges", "directions")
    )


def read_lidars(
    paths: Sequence[Path], case: CaseLike | None, overrides: Mapping[str, Any], sonic: SonicSettings
) -> tuple[Lidar, Reading]:
    reading, lidars = Reading(), list[Lidar]()

    def rows() -> Iterator[tuple[Array, Array]]:
        for path in paths:
            chosen, variant = _case_of(path, case)
            job, batches = screened_shots(Source(chosen, overrides), path, variant)
            lidars.append(lidar := job.lidar)
            if not _same(lidar, lidars[0]):
                raise InputError(
                    f"{path} and {paths[0]} are of different lidars. Give one's records."
                )
            if lidar.directions[:, 0].min() > -0.8 or np.ptp(lidar.ranges[0]) < 1.1 * NEAREST:
                raise InputError(
                    f"{path}: the evolution time needs a lidar that looks upwind, with gates over "
                    f"{1.1 * NEAREST:g} m apart. Describe one with --case, or omit --lidar."
                )
            if chosen is PLAIN_CASE and not (overrides or job.record.device):
                reading.warnings.append(
                    f"{path} is taken as a record of the default lidar. If it is of another, give "
                    "--set lidar.device=NAME, or a case with --case."
                )
            for shots in batches:
                start = job.line.zero + (job.line.date.timestamp() if job.line.date else 0.0)
                speeds = np.where(shots.valid, shots.speeds, np.nan)
                yield shots.time + start, np.column_stack([shots.beam, speeds])
            reading.warnings += job.warnings

    for time, values in cut(rows()):
        try:
            beams = beam_periods(time, values, lidars[0])
            if not sonic.min_speed <= np.mean([x.speed for x in beams]) <= sonic.max_speed:
                raise Unusable(f"outside {sonic.min_speed:g} to {sonic.max_speed:g} m/s")
            reading.periods.append(beams)
        except Unusable as why:
            reading.left_out[str(why)] += 1
    if not reading.periods:
        raise InputError(
            f"{paths[0]}: no ten-minute period can be used: {reading.losses}. Give a longer record "
            "of a lidar that faces the wind."
        )
    return lidars[0], reading
