"""A user's own wind field."""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal

import numpy as np
from pydantic import (
    Field,
    NonNegativeFloat,
    PositiveFloat,
    PrivateAttr,
    ValidationInfo,
    model_validator,
)

from cosim.api import WindModel, WindSettings
from cosim.builtin.wind import kaimal
from cosim.builtin.wind.file_checks import check_coverage
from cosim.builtin.wind.from_box import Box, BoxSettings
from cosim.builtin.wind.from_table import FAR, nominal_speed, speed_warnings, uniform_wind
from cosim.builtin.wind.turbulent import Layout, check_size
from cosim.builtin.wind_files import bladed as bladed_file
from cosim.builtin.wind_files.hawc2 import read_summary
from cosim.builtin.wind_files.turbsim import is_bts, read_bts
from cosim.builtin.wind_files.uniform import read_uniform, stated_speed
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.settings import InputFile, existing_file
from cosim.physics.wind.field import GridWind, Planes, UniformWind, WindField
from cosim.physics.wind.kaimal_spectrum import KaimalParameters


@lru_cache(maxsize=1)
def _read_marked(path: Path, *signs_of_change: object) -> GridWind | Array:
    with path.open("rb") as file:
        start = file.read(2)
    if is_bts(start):
        return read_bts(path)
    return bladed_file.read_bladed(path) if bladed_file.is_bladed(start) else read_uniform(path)


def _sources(path: Path) -> list[Path]:
    with path.open("rb") as file:
        bladed = bladed_file.is_bladed(file.read(2))
    return [path, *filter(Path.is_file, bladed_file.companions(path) if bladed else ())]


def _read(path: Path) -> GridWind | Array:
    """Any format but HAWC2's, told by content."""
    return _read_marked(
        path,
        *(
            (status.st_size, status.st_ctime_ns, status.st_mtime_ns)
            for status in map(Path.stat, _sources(path))
        ),
    )


def _is_box(path: Path) -> bool:
    """A box has no header, so only a summary beside it shows it."""
    return path.suffix.lower() == ".bin" and read_summary(path) is not None


def _own_keys(path: Path) -> dict[str, Any]:
    content = _read(path)
    if isinstance(content, GridWind):
        return {"speed": round(content.speed, 4)}
    if speed := stated_speed(path):
        return {"speed": speed}
    return {"speed": nominal_speed(content, 0.0, 600.0), "advection": "local"}


class FromFile(WindModel):
    """A TurbSim `.bts`, a Bladed `.wnd` with its `.sum`, a HAWC2 box, or uniform-wind text."""

    class Settings(WindSettings):
        path: InputFile = Field(
            description="{speed} and {seed} are filled in; a list is a list of seeds"
        )
        box: BoxSettings | None = Field(None, description="for HAWC2 files, with `path` as u")
        tower: Literal["file", "extend"] = Field(
            "file", description="`extend` continues the grid's foot to the ground"
        )
        evolution: bool | None = Field(
            None,
            description=(
                "true adds evolving planes for the lidar; by default frozen, with a warning"
            ),
        )
        evolution_decay: NonNegativeFloat | None = Field(
            None, description="a_x; by default the stability class's"
        )
        evolution_offset: NonNegativeFloat | None = Field(None, description="b_x, 1/m")
        reference_height: PositiveFloat | None = Field(
            None, description="m, for uniform wind; by default the hub's"
        )
        reference_length: PositiveFloat | None = Field(
            None, description="m, for uniform wind; by default the rotor's diameter"
        )
        advection: Literal["mean", "local"] = Field(
            "mean",
            description=(
                "`local` moves uniform wind at its speed of the moment; it is the default unless "
                "the case or the file states a mean `speed`"
            ),
        )
        _states_speed: bool = PrivateAttr(True)

        @model_validator(mode="wrap")
        @classmethod
        def _speed_from_file(cls, given: Any, check: Any, info: ValidationInfo) -> Any:
            if not isinstance(given.get("path"), str) or "speed" in given:
                return check(given)
            path = existing_file(Path(given["path"]), info)
            if given.get("box") is None and not _is_box(path):
                settings = check((own := _own_keys(path)) | given)
                settings._states_speed = "advection" not in own
                return settings
            summary = read_summary(path)
            return check(given | {"speed": summary.speed} if summary and summary.speed else given)

    @classmethod
    def for_analysed_time(cls, settings: Any, start: float, end: float) -> Any:
        if settings._states_speed or isinstance(table := _read(settings.path), GridWind):
            return settings
        return settings.model_copy(update={"speed": nominal_speed(table, start, end)})

    def prepare(self) -> None:
        settings, setup = self.settings, self.setup
        self.box = None
        if settings.box or _is_box(settings.path):
            self.box = Box(settings, setup.hub_height, self.sigma_1)
        content = self.box.wind if self.box else _read(settings.path)
        self.wind: WindField
        if not isinstance(content, GridWind):
            if settings.evolution:
                raise InputError(
                    f"{settings.path} is uniform wind, which cannot evolve. Remove 'evolution'."
                )
            self.wind = uniform_wind(content, settings, setup)
            return
        if settings.advection == "local":
            raise InputError(
                f"{settings.path} is a field on a grid, which travels at its one mean speed. "
                "Remove 'advection'."
            )
        if abs(content.speed - settings.speed) > 0.05:
            raise InputError(
                f"{settings.path} is a field of {content.speed:g} m/s, not {settings.speed:g}. "
                "Remove 'wind.speed', or correct it."
            )
        self.wind = wind = replace(content, derived=dict(content.derived))
        if settings.tower == "extend" and not wind.tower.shape[1]:
            wind.add_tower_points(settings.profile)
            wind.bts_file = None
        duration = check_coverage(wind, setup, settings)
        self.wind = self.box.started(wind, duration) if self.box else wind
        check_size(self.size // 12)

    def files(self) -> list[Path]:
        return self.box.files if self.box else _sources(self.settings.path)

    @property
    def is_random(self) -> bool:
        return False

    @property
    def size(self) -> int:
        if not isinstance(self.wind, GridWind):
            return 0
        planes = len(self.setup.planes) if self.settings.evolution else 0
        y, z = self._layout(self.wind).window(self.setup)
        return self.wind.values.nbytes + planes * self.wind.values[:, y, z].nbytes

    def warnings(self) -> list[str]:
        settings, hub, wind = self.settings, self.setup.hub_height, self.wind
        found = [*super().warnings(), *(self.box.warnings if self.box else ())]
        if settings.stated_intensity and not (self.box and self.box.box.scale is None):
            found.append(
                "A wind file keeps its own turbulence, so 'wind.intensity' only tells the lidar's "
                "processor what to expect." + " 'box.scale: null' scales a box." * bool(self.box)
            )
        if isinstance(wind, UniformWind):
            return [*found, *speed_warnings(wind.table, settings, self.setup)]
        assert isinstance(wind, GridWind)
        if self.setup.planes and settings.evolution is None:
            found.append(
                "The wind file is frozen on its way to the rotor, which flatters the lidar. Set "
                "'wind.evolution'."
            )
        if abs(wind.height / hub - 1) > 0.03:
            found.append(
                f"The wind file's speed holds at {wind.height:g} m, but the hub is at {hub:g} m. "
                "Tables and lifetime weights go by the file's speed, not the hub's."
            )
        row = int(np.abs(wind.z - wind.height).argmin())
        if abs((mean := float(wind.values[:, :, row, 0].mean())) / wind.speed - 1) > FAR:
            found.append(
                f"{settings.path} averages {mean:.1f} m/s, but states {wind.speed:g} m/s. It "
                "travels at the stated speed, and tables and lifetime weights go by that too."
            )
        if settings.reference_height or settings.reference_length:
            found.append(
                "'wind.reference_height' and 'reference_length' are for uniform wind, and do "
                "nothing to a field on a grid."
            )
        return found

    @staticmethod
    def _layout(wind: GridWind) -> Layout:
        return Layout(len(wind.values), wind.time_step, wind.y, wind.z)

    def _evolved(self, wind: GridWind) -> Planes:
        """What an eddy loses on its way is made up by new turbulence of the file's own spectra."""
        from scipy import fft

        parameters = self.parameters
        assert isinstance(parameters, KaimalParameters)
        wind.derived |= {
            name: getattr(parameters, name) for name in ("evolution_decay", "evolution_offset")
        }
        layout, distances = self._layout(wind), np.array(self.setup.planes)
        y, z = window = layout.window(self.setup)
        mean = wind.values.mean(axis=0, dtype=float).astype(np.float32)
        fluctuations = wind.values - mean
        power = (np.abs(fft.rfft(fluctuations[:, y, z], axis=0)) ** 2).mean(axis=(1, 2)).T
        _, upstream = kaimal.synthesise(
            parameters,
            layout,
            wind.speed,
            np.sqrt(power),
            distances,
            window,
            self.random,
            fluctuations,
        )
        upstream += mean[y, z]
        return Planes(distances, upstream, (y.start, z.start))

    def __call__(self) -> WindField:
        if isinstance(self.wind, GridWind) and self.settings.evolution and self.setup.planes:
            self.wind.planes = self._evolved(self.wind)
        return self.wind
