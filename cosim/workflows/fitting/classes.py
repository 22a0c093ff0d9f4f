"""Sorts the periods into stability classes, and fits each class that has enough of them."""

import math
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.physics.lidar import Lidar
from cosim.physics.site.beams import BeamPeriod
from cosim.physics.site.evolution import EvolutionFit, fit_evolution
from cosim.physics.site.kaimal_fit import kaimal_from
from cosim.physics.site.mann_fit import MannFit, fit_mann
from cosim.physics.site.periods import PERIOD, Unusable
from cosim.physics.site.sonic import SonicPeriod
from cosim.physics.wind.site import Fitted, SiteClass, SiteKaimal, SiteMann, kind_of

FEWEST_SONIC, FEWEST_LIDAR = 6, 3
"""Periods."""
GUOS_SPEED = 16.0
MOST_MISFIT, MOST_ERROR, MOST_EVOLUTION_ERROR = 0.2, 0.2, 0.35


@dataclass
class StabilityClass:
    name: str
    limits: tuple[float, float]
    share: float
    periods: list[SonicPeriod]
    lidar_periods: list[list[BeamPeriod]] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)
    mann: MannFit | None = None
    errors: Array | None = None
    evolution: EvolutionFit | None = None
    """Even where it is too doubtful to use."""
    turbulence: Fitted | None = None

    @property
    def speed(self) -> float:
        """The r.m.s. over the periods, since the level goes with its square."""
        return math.sqrt(np.mean([x.speed**2 for x in self.periods]))

    @property
    def intensity(self) -> float:
        return math.sqrt(np.mean([x.covariance[0, 0] for x in self.periods])) / self.speed

    def fit(self, height: float, lidar: Lidar | None) -> None:
        if len(self.periods) < FEWEST_SONIC:
            self.flags.append(
                f"too little data: {len(self.periods)} of the {FEWEST_SONIC} periods needed"
            )
            return
        mann, errors = self.mann, self.errors = fit_mann(
            self.periods, kind_of(self.name) == "stable"
        )
        if mann.length * mann.wavenumbers[-1] < 1:
            self.flags.append("the spectra do not peak: the record is too slow, or mostly noise")
            return
        if mann.at_a_bound or mann.alpha_epsilon <= 0 or self.intensity > 0.5:
            self.flags.append("Mann's model does not describe these spectra")
            return
        if mann.misfit > MOST_MISFIT:
            self.flags.append(f"the fit misses the spectra by {mann.misfit:.0%}")
        if not 0.05 < mann.length / height < 4:
            self.flags.append(
                f"a length of {mann.length:.3g} m is unlikely at this height; check the units of "
                "time and speed"
            )
        # Γ may be near zero, so its error counts against a usual value.
        if (worst := max(errors / [mann.alpha_epsilon, mann.length, 3])) > MOST_ERROR:
            self.flags.append(f"the parameters are uncertain by up to {worst:.0%}")
        shape = SiteMann(
            length=mann.length, anisotropy=mann.anisotropy, shear_slope=mann.shear_slope
        )
        if lidar:
            shape = shape.model_copy(update={"evolution_time": self._evolution_time(lidar, shape)})
        # Kaimal's evolution follows from γ·U, so take the speed that goes with this γ.
        speeds = [beams[0].speed for beams in self.lidar_periods]
        speed = float(np.mean(speeds)) if shape.evolution_time else GUOS_SPEED
        kaimal = kaimal_from(shape.parameters(self.name), speed)[0]
        self.turbulence = Fitted(
            intensity=self.intensity, mann=shape, kaimal=SiteKaimal(**asdict(kaimal))
        )

    def _evolution_time(self, lidar: Lidar, shape: SiteMann) -> float | None:
        try:
            if (count := len(self.lidar_periods)) < FEWEST_LIDAR:
                raise Unusable(f"{count} of the {FEWEST_LIDAR} lidar periods that it needs")
            found = self.evolution = fit_evolution(
                self.lidar_periods, lidar, shape.parameters(self.name)
            )
            if not found.error < MOST_EVOLUTION_ERROR:
                raise Unusable(
                    f"the coherence gives {found.time:.0f} s only within a factor of "
                    f"{math.exp(min(found.error, 5)):.1f}; a beam along the wind, or more "
                    "data, does better"
                )
            if abs(found.delay_ratio - 1) > 0.2:
                raise Unusable(
                    f"the air takes {found.delay_ratio:.2f} times as long between gates as their "
                    "distances imply; check the device"
                )
            if found.at_a_bound:
                raise Unusable("the coherence lies outside what the model can give")
        except Unusable as why:
            self.flags.append(f"the evolution time is Guo's, not measured ({why})")
            return None
        return found.time

    @property
    def stored(self) -> SiteClass:
        return SiteClass(
            share=self.share, turbulence=self.turbulence, flag="; ".join(self.flags) or None
        )

    def row(self) -> dict[str, Any]:
        """None stands for what was not measured."""
        found = self.turbulence
        mann, errors = (self.mann, self.errors) if found else (None, None)
        time = found and found.mann.evolution_time
        kaimal = found.kaimal.model_dump() if found else dict.fromkeys(SiteKaimal.model_fields)
        names = "alpha_epsilon_error", "length_error_m", "anisotropy_error"
        return {
            "stability": self.name,
            "share": self.share,
            "periods": len(self.periods),
            "fitted": found is not None,
            "wind_speed": self.speed,
            "intensity": self.intensity,
            "alpha_epsilon": mann and mann.alpha_epsilon,
            "length_m": mann and mann.length,
            "anisotropy": mann and mann.anisotropy,
            "shear_slope": mann and mann.shear_slope,
            "evolution_time_s": time,
            **dict(zip(names, [None] * 3 if errors is None else errors.tolist(), strict=True)),
            "evolution_time_error_s": time and self.evolution and time * self.evolution.error,
            "misfit": mann and mann.misfit,
            "lidar_periods": len(self.lidar_periods),
            **{f"kaimal_{name}": value for name, value in kaimal.items()},
            "flag": "; ".join(self.flags),
        }


def classify(
    periods: list[SonicPeriod], height: float, limits: dict[str, tuple[float, float]]
) -> list[StabilityClass]:
    """The classes that occur."""
    classes = []
    for name, (low, high) in limits.items():
        if own := [x for x in periods if low <= height * x.inverse_obukhov_length < high]:
            classes.append(StabilityClass(name, (low, high), len(own) / len(periods), own))
    return classes


def share_out(classes: list[StabilityClass], lidar_periods: list[list[BeamPeriod]]) -> list[str]:
    """Gives each lidar period to the class that the sonic found at its time. Returns warnings."""
    starts = np.array([x.start for each in classes for x in each.periods])
    owners = [each for each in classes for _ in each.periods]
    unmatched = 0
    for beams in lidar_periods:
        apart = np.abs(starts - beams[0].start)
        near = {
            id(owners[n]): owners[n] for n in np.flatnonzero(apart <= min(apart.min(), PERIOD / 2))
        }
        if len(near) == 1:  # several records may each count their time from zero
            near.popitem()[1].lidar_periods.append(beams)
        else:
            unmatched += 1
    if unmatched < len(lidar_periods):
        return [
            f"{unmatched} lidar periods have no class from the sonic, and are left out."
        ] * bool(unmatched)
    enough = [each for each in classes if len(each.periods) >= FEWEST_SONIC]
    if len(enough) > 1:
        raise InputError(
            "no period of the lidar's record matches one of the sonic's in time, so its stability "
            "is not known. Give records of the same hours, with dates or with one clock, and check "
            "'record.utc_offset' and 'sonic.utc_offset'."
        )
    for each in enough:
        each.lidar_periods = lidar_periods
    return [
        f"The lidar's times match none of the sonic's; its air is taken as {x.name}."
        for x in enough
    ]
