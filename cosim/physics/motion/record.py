"""A motion sensor's record: a row a sample."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np

from cosim.core.arrays import Array, Flags
from cosim.core.errors import InputError, suggest
from cosim.core.records.rows import Rows
from cosim.core.records.settings import MotionColumns
from cosim.physics.motion.pose import MotionSeries, Pose, angles_of, rotation_of
from cosim.physics.motion.sensor import stretches
from cosim.physics.motion.settings import Interpolation

CHUNK = 4000
_OVERLAP = 2
"""Rows on either side of a chunk that its differences need."""
_LIMITS = {"velocity": 30.0, "acceleration": 50.0, "angles": 720.0, "rates": 500.0}
"""Beyond which a value is an error code."""
_CODES = (999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999)
FIRST_HEAVE, MOST_HEAVE = 15.0, 40.0
"""m from the height at rest that the first sample, and any other, may lie."""
_FLIP = np.diag([1.0, -1.0, -1.0])


def motion_columns(series: MotionSeries, at_rest: Array) -> dict[str, Array]:
    """A series under the default names, to be written as a record."""
    names, pose = MotionColumns(), series.pose
    rates = np.einsum("nji,nj->ni", pose.rotation, pose.angular_velocity)
    groups = [
        (names.position, pose.position - at_rest),
        (names.velocity, pose.velocity),
        (names.angles, np.degrees(angles_of(pose.rotation))),
        (names.rates, np.degrees(rates)),
    ]
    if series.acceleration is not None:
        groups.append((names.acceleration, series.acceleration))
    return {name: values[:, n] for group, values in groups for n, name in enumerate(group)}


class MotionRecord:
    """Iterates over a file's samples, some thousands at a time. An unsound row leaves a gap.

    `at_rest` is where the sensor then is, and `key` the section of the case that gave `names`.
    """

    def __init__(
        self,
        path: Path,
        names: MotionColumns,
        at_rest: Array,
        methods: Interpolation = Interpolation(),  # noqa: B008  # frozen
        key: str = "record.motion",
    ) -> None:
        self.path, self.names, self.at_rest, self.methods = path, names, at_rest, methods
        self.key, self.remedy = key, f"The case's '{key}' section maps the columns."
        self.rows, self.groups = self._open()
        self.rows.clock.key = f"{key}.day_first"
        try:
            self._add_groups()
        except InputError:
            self.rows.table.file.close()
            raise
        self.origin: Array | None = None
        self.unreadable = np.zeros(len(self.rows.columns), int)
        """For each column, the cells that held no number."""

    def _open(self) -> tuple[Rows, list[str]]:
        def with_orientation(group: str) -> tuple[Rows, list[str]]:
            columns = getattr(names, group)
            return Rows(self.path, names.time, columns, self.remedy, names.day_first), [group]

        names = self.names
        if "quaternion" in names.model_fields_set:
            return with_orientation("quaternion")
        if "angles" not in names.model_fields_set:
            with suppress(InputError):
                return with_orientation("quaternion")
        return with_orientation("angles")

    def _add_groups(self) -> None:
        table = self.rows.table
        for group in ("position", "velocity", "acceleration", "rates"):
            columns = getattr(self.names, group)
            lacking = [name for name in columns if name not in table]
            if not lacking:
                self.groups.append(group)
                self.rows.columns += columns
            elif len(lacking) < len(columns) or group in self.names.model_fields_set:
                raise InputError(
                    f"{self.path}: there is no column '{lacking[0]}'. "
                    f"{suggest(lacking[0], table.names, listing=False)} {self.remedy}"
                )
        if {"position", "velocity"}.isdisjoint(self.groups):
            raise InputError(
                f"{self.path}: there is neither a column '{self.names.velocity[0]}' nor "
                f"'{self.names.position[0]}', so the sensor's velocity is unknown. {self.remedy} "
                "For a sensor that only tilts, add velocities of zero."
            )
        if "position" not in self.groups and self.methods.translation != "cubic":
            raise InputError(
                f"{self.path}: '{self.methods.translation}' interpolation needs the column "
                f"'{self.names.position[0]}'. Add it, or interpolate by 'cubic'."
            )

    def _split(self, values: Array) -> dict[str, Array]:
        ends = np.cumsum([len(getattr(self.names, group)) for group in self.groups])
        return dict(zip(self.groups, np.split(values, ends[:-1], axis=1), strict=True))

    def _find_origin(self, first: Array) -> Array:
        """The position that the record gives for the sensor at rest, in the record's axes."""
        up = -1 if self.names.axes == "ned" else 1
        height, stated, own = up * first[2], self.names.rest_height, self.at_rest[2]
        heights = [stated] if stated is not None else [0.0, own][: 1 + int(own > 2 * FIRST_HEAVE)]
        for rest in heights:
            if abs(height - rest) < FIRST_HEAVE:
                far = np.abs(first[:2]).max() > 1000  # map coordinates
                return np.array([*(far * first[:2]), up * rest])
        raise InputError(
            f"{self.path}: the sensor starts at a height of {height:.1f} m, far from "
            f"{' or '.join(f'{rest:.1f}' for rest in heights)} m. Set '{self.key}.rest_height' to "
            f"the height that the record gives at rest, and check '{self.key}.axes'."
        )

    def _sound(self, values: Array) -> Flags:
        sound = np.isfinite(values).all(axis=1) & ~np.isin(values, self.names.missing).any(axis=1)
        groups = self._split(values)
        self.unreadable += (~np.isfinite(values)).sum(axis=0)
        for group, columns in groups.items():
            if group in _LIMITS:
                sound &= (np.abs(columns) <= _LIMITS[group]).all(axis=1)
        if "quaternion" in groups:
            sound &= np.abs(np.linalg.norm(groups["quaternion"], axis=1) - 1) < 0.02
        if "position" in groups:
            position = groups["position"]
            sound &= ~np.isin(np.abs(position), _CODES).any(axis=1)
            if self.origin is None and sound.any():
                self.origin = self._find_origin(np.median(position[sound][:25], axis=0))
            if self.origin is not None:
                sound &= np.abs(position[:, 2] - self.origin[2]) < MOST_HEAVE
        self.rows.counts["rows with NaN or an error code"] += int((~sound).sum())
        return np.asarray(sound)

    def _series(self, rows: Array) -> tuple[MotionSeries, Flags]:
        """With what the record lacks worked out, and which samples that was possible for."""
        from scipy.spatial.transform import Rotation

        from cosim.physics.motion.orientation import differenced_rates

        time, groups, names = rows[:, 0], self._split(rows[:, 1:]), self.names
        radians = np.pi / 180 if names.angle_unit == "deg" else 1.0
        orientation = (
            Rotation.from_quat(np.roll(groups["quaternion"], -1, axis=1))
            if "quaternion" in groups
            else Rotation.from_euler("xyz", radians * groups["angles"])
        )
        zeros = np.zeros((len(time), 3))
        position = zeros if self.origin is None else groups["position"] - self.origin
        velocity = groups.get("velocity", zeros + np.nan)
        rates = radians * groups.get("rates", zeros)
        for part in stretches(time, self.methods):
            if part.stop - part.start > 1 and "rates" not in groups:
                rates[part] = differenced_rates(time[part], orientation[part])
            if part.stop - part.start > 2 and "velocity" not in groups:
                since = time[part] - time[part.start]
                velocity[part] = np.gradient(position[part], since, axis=0, edge_order=2)

        earth = body = rotation_of(0, 0, 0)
        if names.axes == "ned":
            earth, body = rotation_of(0, 0, names.bearing_deg) @ _FLIP, _FLIP
        pose = Pose(
            self.at_rest + position @ earth.T,
            earth @ orientation.as_matrix() @ body,
            velocity @ earth.T,
            orientation.apply(rates) @ earth.T,
        )
        acceleration = groups["acceleration"] @ earth.T if "acceleration" in groups else None
        if acceleration is not None and len(time) > 100 and abs(acceleration[:, 2].mean()) > 7:
            raise InputError(
                f"{self.path}: '{names.acceleration[2]}' includes gravity. Take that out, or "
                "remove the columns of acceleration."
            )
        known = (np.abs(velocity) <= _LIMITS["velocity"]).all(axis=1)
        return MotionSeries(time + names.time_shift, pose, acceleration), np.asarray(known)

    def __iter__(self) -> Iterator[MotionSeries]:
        source, rows = iter(self.rows), np.zeros((0, 1 + len(self.rows.columns)))
        given, more, any_sound = 0, True, False
        while more:
            fresh = [[time, *values] for time, values in islice(source, CHUNK)]
            more = len(fresh) == CHUNK
            chunk = np.reshape(fresh, (-1, rows.shape[1]))
            rows = np.concatenate([rows, chunk[self._sound(chunk[:, 1:])]])
            end = len(rows) - more * _OVERLAP
            if end > given:
                series, known = self._series(rows)
                kept = given + np.flatnonzero(known[given:end])
                rows, given = rows[max(end - _OVERLAP, 0) :], min(end, _OVERLAP)
                if len(kept):
                    any_sound = True
                    yield series.select(kept)
        if not any_sound:
            worst = int(self.unreadable.argmax())
            cause = (
                f"'{self.rows.columns[worst]}' has no plain number in {count} rows. Mend it"
                if (count := self.unreadable[worst])
                else "the values are out of range, or too few. Check their units"
            )
            raise InputError(f"{self.path}: no row holds a sound sample: {cause}. {self.remedy}")
