"""Ways in which a lidar fails. Times are those of the output, so they include the discard."""

from abc import abstractmethod
from collections import defaultdict, deque

from pydantic import Field, NonNegativeFloat, model_validator

from cosim.api import LidarStage, PluginSettings, Shot


class Fault(LidarStage):
    class Settings(PluginSettings):
        start: NonNegativeFloat = Field(0.0, description="s of simulated time")
        end: float | None = Field(None, description="s; by default it lasts")

        @model_validator(mode="after")
        def _in_order(self) -> "Fault.Settings":
            if self.end is not None and self.end <= self.start:
                raise ValueError("'end' must come after 'start'.")
            return self

    @classmethod
    def traits(cls, settings: PluginSettings) -> dict[str, bool]:
        return {"lidar_fails": True}

    def prepare(self) -> None:
        self.struck = False

    @abstractmethod
    def spoil(self, shot: Shot) -> Shot: ...

    def remember(self, shot: Shot) -> None:
        """Sees every shot, before any spoiling."""

    def __call__(self, shot: Shot) -> Shot:
        self.remember(shot)
        start, end = self.settings.start, self.settings.end
        if shot.time < start or (end is not None and shot.time >= end):
            return shot
        self.struck = True
        return self.spoil(shot)

    def warnings(self) -> list[str]:
        if self.struck:
            return []
        return [f"the fault at {self.settings.start:g} s never happened. Lower its 'start'."]


class Lost(Fault):
    """No sample is valid."""

    def spoil(self, shot: Shot) -> Shot:
        return shot.invalidate()


class Frozen(Fault):
    """Each beam repeats the last good speeds that it gave, and calls them valid."""

    def prepare(self) -> None:
        super().prepare()
        self.held: dict[int, Shot] = {}

    def remember(self, shot: Shot) -> None:
        if shot.beam not in self.held or (shot.time < self.settings.start and shot.valid.any()):
            self.held[shot.beam] = shot

    def spoil(self, shot: Shot) -> Shot:
        held = self.held[shot.beam]
        return shot._replace(speeds=held.speeds, valid=held.valid)


class Biased(Fault):
    """Every line-of-sight speed is scaled and offset."""

    class Settings(Fault.Settings):
        offset: float = Field(1.0, description="m/s")
        factor: float = Field(1.0, description="on each speed, before the offset")

    def spoil(self, shot: Shot) -> Shot:
        return shot._replace(speeds=self.settings.factor * shot.speeds + self.settings.offset)


class Late(Fault):
    """Old speeds are passed off as new."""

    class Settings(Fault.Settings):
        delay: float = Field(2.0, gt=0, le=600, description="s, rounded to whole scans")

    def prepare(self) -> None:
        super().prepare()
        self.scans = max(round(self.settings.delay / self.setup.lidar.scan_time), 1)
        self.history: dict[int, deque[Shot]] = defaultdict(lambda: deque(maxlen=self.scans + 1))

    def remember(self, shot: Shot) -> None:
        self.history[shot.beam].append(shot)

    def spoil(self, shot: Shot) -> Shot:
        old = self.history[shot.beam][0]
        return shot._replace(speeds=old.speeds, valid=old.valid)

    def derived(self) -> dict[str, float]:
        return {"delay": self.scans * self.setup.lidar.scan_time}
