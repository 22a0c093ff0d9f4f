"""A wind field from a HAWC2 box, with whatever its summary says of it."""

import math
import re
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.builtin.wind_files.hawc2 import read_box, read_summary
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.deck import locate
from cosim.core.settings import InputFile, PluginSettings
from cosim.physics.wind.field import GridWind

Count = Annotated[int, Field(ge=2)]
LOWEST_ROW = 1e-4
"""m; TurbSim lifts a grid that would reach lower."""


class BoxSettings(PluginSettings):
    points: tuple[Count, Count, Count] | None = Field(
        None, description="along x, y and z; by default the summary's"
    )
    spacing: tuple[PositiveFloat, PositiveFloat, PositiveFloat] | None = Field(
        None, description="m; likewise"
    )
    v: InputFile | None = Field(None, description="by default `path` with its last lone u made a v")
    w: InputFile | None = Field(None, description="likewise")
    centre_height: PositiveFloat | None = Field(
        None, description="m; by default the hub's, or where TurbSim puts it"
    )
    scale: PositiveFloat | Literal["file"] | None = Field(
        "file",
        description="on all speeds; `file` is the summary's, or 1; null scales σ_1 to the case's",
    )
    periodic: bool | None = Field(
        None,
        description=(
            "false starts half the grid's width in, as a `.bts` that does not repeat; by default "
            "as TurbSim's summary says, or true"
        ),
    )


def _component(u: Path, name: str) -> Path:
    guess = locate(u.parent, re.sub(r"(?i)(.*)(?<![a-z])u(?![a-z])", rf"\g<1>{name}", u.name))
    if guess == u or not guess.is_file():
        raise InputError(
            f"{u}: its {name} component is not beside it. Name that file as 'box.{name}'."
        )
    return guess


class Box:
    """`settings` are those of the `file` model, and `sigma_1` is that of the case's class."""

    def __init__(self, settings: Any, hub_height: float, sigma_1: float) -> None:
        self.settings, self.box = settings, settings.box or BoxSettings()
        path, box = settings.path, self.box
        self.summary = summary = read_summary(path)
        self.warnings: list[str] = []
        components = [path, box.v or _component(path, "v"), box.w or _component(path, "w")]
        self.files = [*components, *(summary.paths if summary else ())]
        points, (x_step, y_step, z_step) = self._size("points"), self._size("spacing")
        values = read_box(components, points)
        # A mean profile that the box holds is set aside, so that no scale acts on it.
        own = self._take_profile(values)
        factors = self._factors(
            float(np.sqrt(values[..., 0].var(axis=0, dtype=float).mean())), sigma_1
        )
        values *= factors.astype(np.float32)

        height = (summary and summary.hub_height) or hub_height
        width, depth = (points[1] - 1) * y_step, (points[2] - 1) * z_step
        z_first = (box.centre_height or height) - depth / 2
        if summary and summary.factors and not box.centre_height:
            z_first = max(height + min(width, depth) / 2 - depth, LOWEST_ROW)
        buried = int(
            np.sum(z_first + z_step * np.arange(points[2]) <= 0)
        )  # such rows are of no use
        self.wind = wind = GridWind(
            speed=settings.speed,
            height=height,
            values=np.ascontiguousarray(values[:, :, buried:]),
            time_step=x_step / settings.speed,
            y_step=y_step,
            z_step=z_step,
            z_first=z_first + buried * z_step,
            derived={"scale": factors},
        )
        profile = settings.speed * settings.profile(wind.z, height)
        self._check_profile(None if own is None else own[buried:], profile)
        wind.values[..., 0] += profile if own is None else own[buried:]
        wind.add_tower_points(settings.profile)

    def started(self, wind: GridWind, duration: float) -> GridWind:
        """The field from the instant at which the `.bts` of the same run starts."""
        stated = self.summary is None or self.summary.periodic
        if stated if self.box.periodic is None else self.box.periodic:
            return wind
        # A box always repeats, so it is laid out for as long as the run needs.
        count = max(len(wind.values), math.ceil(duration / wind.time_step) + 2)
        slices = np.arange(count) % len(wind.values)
        return replace(wind, periodic=False, values=wind.values[slices], tower=wind.tower[slices])

    def _size(self, key: str) -> Any:
        given, summary = getattr(self.box, key), self.summary
        if summary is None:
            if given is None:
                raise InputError(
                    f"{self.settings.path}: no summary of the box is beside it. Give 'box.{key}'."
                )
            return given
        stated = getattr(summary, key)
        if given and not np.allclose(given, stated, 0.01 * (key == "spacing")):
            raise InputError(
                f"'box.{key}' is {list(given)}, but {summary.paths[0]} gives {list(stated)}. "
                "Remove the key, or that file."
            )
        return given or stated

    def _take_profile(self, values: Array) -> Array | None:
        """m/s in each row, where the program that wrote the box gave it a mean profile."""
        summary, speed = self.summary, self.settings.speed
        if summary and summary.means:
            own = np.array(summary.means)
            if not own.min() - 0.05 * speed <= speed <= own.max() + 0.05 * speed:
                raise InputError(
                    f"{summary.paths[0]} gives mean speeds of {own.min():.1f} to {own.max():.1f} "
                    f"m/s, not {speed:g}. Correct 'wind.speed'."
                )
            return own
        if not (summary and summary.factors):
            return None
        if summary.speed and abs(summary.speed - speed) > 0.05:
            self.warnings.append(
                f"{self.settings.path} was made for {summary.speed:g} m/s. At {speed:g} m/s its "
                "turbulence and shear keep their size in m/s."
            )
        rows = values[..., 0].mean(axis=(0, 1), dtype=float)
        values[..., 0] -= rows.astype(np.float32)
        return speed + summary.factors[0] * rows

    def _factors(self, sigma: float, sigma_1: float) -> Array:
        """For u, v and w. `sigma` is that of u in the file."""
        scale, path = self.box.scale, self.settings.path
        stated = np.array((self.summary and self.summary.factors) or (1.0, 1.0, 1.0))
        if scale is None:
            if not sigma:
                raise InputError(f"{path} has no turbulence to scale. Remove 'box.scale'.")
            return stated * sigma_1 / (sigma * stated[0])
        if scale == "file":
            if not (self.summary or 1 / 1.5 < sigma / sigma_1 < 1.5):
                self.warnings.append(
                    f"{path} has a σ of {sigma:.2f} m/s, and the case's class {sigma_1:.2f}. It "
                    "may be unscaled: copy its .hawc summary beside it, or set 'box.scale'."
                )
            return stated
        if self.summary and self.summary.factors and not np.allclose(stated, scale, 0.01):
            self.warnings.append(
                f"'box.scale' of {scale:g} replaces the factors {stated.tolist()} that "
                f"{self.summary.paths[0]} gives. Remove it to get the field that TurbSim made."
            )
        return np.full(3, scale)

    def _check_profile(self, own: Array | None, wanted: Array) -> None:
        settings, u = self.settings, self.wind.values[..., 0]
        if own is not None:
            asked = {"shear", "roughness"} & settings.model_fields_set and np.ptp(wanted) > 0
            if asked and np.abs(own - wanted)[1:].max() > 0.02 * settings.speed:
                self.warnings.append(
                    f"{settings.path} has a mean profile of its own, which takes the place of "
                    "the case's 'shear' or 'roughness'."
                )
            return
        rows = u.mean(axis=(0, 1), dtype=float)
        rising = bool((np.diff(rows) > 0).all())
        if rising and np.ptp(wanted) > 0 and np.ptp(rows) > 0.3 * u.std(axis=0).mean():
            self.warnings.append(
                f"{settings.path} holds a mean profile, to which the case's shear is added. If "
                "TurbSim wrote it, copy its .hawc summary beside it."
            )
