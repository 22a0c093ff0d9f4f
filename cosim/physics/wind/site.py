"""A site's turbulence, class by class, as a site file stores it."""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, NonNegativeFloat, PositiveFloat, field_validator, model_validator

from cosim.core.errors import InputError
from cosim.core.files import yaml_file
from cosim.core.settings import PluginSettings, validate
from cosim.physics.wind.kaimal_spectrum import KaimalParameters
from cosim.physics.wind.mann_tensor import MannParameters, mann_class

FORMAT = 1
ClassName = Annotated[str, Field(pattern=r"^(unstable|neutral|stable)(-\d{1,2})?$")]


def kind_of(name: str) -> str:
    """Guo's class that a site's class belongs to."""
    return name.partition("-")[0]


class SiteMann(PluginSettings):
    length: float = Field(ge=0.5, le=5000)
    anisotropy: float = Field(ge=0, le=6)
    shear_slope: float = Field(-1.0, ge=-1, le=-0.4)
    evolution_time: PositiveFloat | None = None

    def parameters(self, name: str) -> MannParameters:
        """Without a measured evolution time, that of Guo's class of the same kind."""
        return replace(mann_class(kind_of(name)), **self.model_dump(exclude_none=True))


class SiteKaimal(PluginSettings):
    length_u: PositiveFloat
    length_v: PositiveFloat
    length_w: PositiveFloat
    sigma_v_ratio: NonNegativeFloat
    sigma_w_ratio: NonNegativeFloat
    coherence_decay: float = Field(ge=0.1)
    coherence_length: float = Field(gt=0, le=1e5)
    evolution_decay: NonNegativeFloat
    evolution_offset: NonNegativeFloat

    def parameters(self) -> KaimalParameters:
        return KaimalParameters(**self.model_dump())


class Fitted(PluginSettings):
    intensity: float = Field(gt=0, le=0.5, description="σ_1 over the mean wind speed")
    mann: SiteMann
    kaimal: SiteKaimal


class SiteClass(PluginSettings):
    share: float = Field(ge=0, le=1, description="of the time")
    turbulence: Fitted | None = Field(None, description="none where the class was not fitted")
    flag: str | None = Field(None, description="why it was not fitted, or why its fit is in doubt")


class Site(PluginSettings):
    format: int
    height: PositiveFloat
    classes: dict[ClassName, SiteClass]

    @model_validator(mode="before")
    @classmethod
    def _known_format(cls, given: Any) -> Any:
        if isinstance(given, dict) and str(given.get("format", FORMAT)) != str(FORMAT):
            raise ValueError(
                f"this version reads site files of format {FORMAT}, not {given['format']!r:.20}. "
                "Upgrade lidar-cosim."
            )
        return given

    @field_validator("classes")
    @classmethod
    def _whole(cls, classes: dict[str, SiteClass]) -> dict[str, SiteClass]:
        if abs((total := sum(each.share for each in classes.values())) - 1) > 0.01:
            raise ValueError(f"the shares add up to {total:.3g}. Make that 1.")
        if not any(each.turbulence and each.share for each in classes.values()):
            raise ValueError("no class is fitted. Give 'cosim fit' longer records.")
        return classes

    @property
    def fitted(self) -> dict[str, Fitted]:
        return {name: x.turbulence for name, x in self.classes.items() if x.turbulence and x.share}

    def warnings(self, name: str, hub_height: float) -> list[str]:
        """What a user of the class `name` should know."""
        found = [
            f"The site's class {other} ({each.share:.0%} of the time) has no fit, and is left out."
            for other, each in self.classes.items()
            if each.share and not each.turbulence
        ]
        if flag := self.classes[name].flag:
            found.append(f"The site's class {name} is in doubt: {flag}.")
        if not 0.7 < self.height / hub_height < 1.4:
            found.append(
                f"The site was measured at {self.height:g} m, and the hub is at {hub_height:.0f} "
                "m. Its length scales and intensity are not adjusted for that."
            )
        return found


@lru_cache(maxsize=16)
def _read(path: Path, *signs_of_change: int) -> Site:
    document = yaml_file.read(path)
    if not (isinstance(document.content, dict) and {"classes", "format"} & {*document.content}):
        raise InputError(f"{path}: this is not a site file. Make one with 'cosim fit'.")

    def place(key: yaml_file.Key) -> str:
        dotted = ".".join(str(step) for step in key if step != "[key]")
        return f"{path}, line {document.line_of(key)}: {dotted}" if key else str(path)

    return validate(Site, document.content, path.parent, place)


def read_site(path: Path) -> Site:
    status = path.stat()
    return _read(path, status.st_size, status.st_mtime_ns, status.st_ctime_ns)
