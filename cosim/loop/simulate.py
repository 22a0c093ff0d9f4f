"""One run: makes its plugins, links them into the loop, and gathers what came of it."""

import math
import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from cosim.contract.lidar import Measurement
from cosim.core.arrays import Array
from cosim.core.errors import RunError
from cosim.core.files.series import Series
from cosim.core.native.memory import Link, lost_fractions
from cosim.loop.adapters.plain_lidar import store_machine
from cosim.loop.assembly import Assembly
from cosim.loop.control.chain import ControlChain
from cosim.loop.design_channels import unloaded_tip_gap
from cosim.loop.errors import Misbehaviour, ask, attributed_to
from cosim.loop.lidar.sensor_feed import SensorFeed
from cosim.loop.lidar.simulation import LidarRun
from cosim.loop.output.channels import Recorder, rotors_wind
from cosim.loop.output.checks import breaches
from cosim.loop.output.event_checks import stall_warnings
from cosim.loop.output.limit_cycle import limit_cycle
from cosim.loop.processing.reconstruction import Frames
from cosim.loop.spec import RunSpec
from cosim.loop.stepping import Loop
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.steady import OperatingPoint
from cosim.physics.wind.field import GridWind, WindField
from cosim.physics.wind.rews import realised_sigma

DIVERGED = 5.0
"""Times rated speed at which a run has plainly diverged."""
FORESIGHT, TRUTH_STEP = 30.0, 0.05
"""s past the end for which the bound `perfect preview` is told the REWS, and between its values."""
PROGRESS_TIME = 0.05
"""s of wall time for which the loop runs before it returns, to report progress."""


@dataclass
class Outcome:
    series: Series
    derived: dict[str, Any]
    warnings: list[str]
    measurements: list[Measurement]
    """As the lidar gave them, if the case asks to record them."""
    sensor_at: Array
    """Where its motion sensor is at rest."""
    tables: Frames
    """A reconstruction's."""
    breaches: list[str]
    """What a right run would not have done."""
    lidar_samples: dict[str, Any] | None
    """By beam and gate: those `taken`, and those that each part of the chain `lost`."""


def make_wind(spec: RunSpec) -> WindField:
    model = spec.wind.make(spec.wind_setup)
    with attributed_to(f"wind model {spec.wind.entry.name}", "making the field"):
        wind = model()
        if not isinstance(wind, WindField):
            raise Misbehaviour(f"returned {wind!r:.60}, where a GridWind or UniformWind is due.")
        if not math.isfinite(sum(float(each.sum()) for each in wind.at_turbine()[1:])):
            raise Misbehaviour("gave a field with NaN or infinity.")
    wind.yaw_error_deg, wind.inflow_deg = model.settings.yaw_error_deg, model.settings.inflow_deg
    if (share := model.settings.time_share) is not None:
        wind.derived["time_share"] = share
    if isinstance(wind, GridWind):
        setup = spec.wind_setup
        span = np.array([setup.discard, setup.duration])
        wind.derived["realised_sigma_1"] = realised_sigma(
            wind, setup.hub_height, setup.rotor_diameter / 2, span
        )
    return wind


def first_operating_point(wind: WindField, turbine: Turbine) -> OperatingPoint:
    return turbine.steady.at(float(rotors_wind(wind, turbine, np.array([0.0, 1.0, 2.0])).mean()))


class _Run:
    def __init__(self, spec: RunSpec, wind: WindField, parts: Assembly) -> None:
        self.machine, self.wind, self.turbine = spec.machine, wind, spec.machine.simulated
        self.parts, engine = parts, parts.engine
        self.recorder = Recorder(self.machine, wind, parts)
        if parts.processor and parts.processor.is_bound:
            times = np.arange(0.0, engine.setup.duration + FORESIGHT, TRUTH_STEP)
            parts.processor.reveal(TRUTH_STEP, self.recorder.rews(times))
        senses = parts.lidar and parts.hardware.motion_sensor.interval
        sensor = SensorFeed(spec, parts) if senses else None
        self.chain = chain = ControlChain(parts, sensor.log if sensor else None)
        self.lidar = LidarRun(parts, spec, wind, sensor) if parts.lidar else None
        fastest = DIVERGED * self.turbine.rated_speed if self.turbine else math.inf
        timing = engine.time_step, engine.setup.duration
        self.loop = Loop(chain.signals, parts.blades, *timing, fastest)
        if self.lidar:
            self.loop.catch_up = self.lidar.link(self.loop, chain)
        self.link = Link.to_compiled(Loop.run_until, self.loop, 0.0)
        self.afloat = engine.prescribed or bool(self.turbine and self.turbine.floats)
        self.initial = OperatingPoint(spec.wind_speed, 0.0, 0.0, 0.0, 0.0)
        if pitch := spec.script.idle_pitch:
            self.initial = self.initial._replace(pitch=sorted(pitch)[1])
        elif self.turbine:
            self.initial = first_operating_point(wind, self.turbine)

    def _advance(self, stride: Any) -> None:
        self.parts.engine.advance(stride.steps)
        store_machine(stride.machine, self.parts.engine.state())

    def step_through(self, progress: Callable[[float], None]) -> None:
        engine, loop, chain = self.parts.engine, self.loop, self.chain
        self.link.compile_ahead()
        chain.on_step.compile_ahead()
        with attributed_to(chain.linker.label(engine), "at 0.00 s"):
            engine.launch(self.wind, self.initial, chain.control)
            store_machine(loop.stride.machine, engine.state())
        loop.before[:] = loop.stride.machine.nacelle.values
        loop.advance = chain.linker.link(
            engine, "advance", loop.stride, self._advance, chain.on_step
        )
        self.link.prepare()
        steps = 1
        while loop.step < loop.last:
            started, speed = time.perf_counter(), self.link(loop.step + steps)
            if not abs(speed) < loop.fastest:
                raise RunError(
                    f"the run diverged: the rotor's speed was {speed * 30 / math.pi:.3g} rpm at "
                    f"{loop.step * loop.time_step:.2f} s."
                )
            progress(loop.step / loop.last)
            steps = 2 * steps if time.perf_counter() - started < PROGRESS_TIME else steps // 2 + 1
        for name in lost_fractions(self.link):
            raise RunError(
                f"a plugin's Memory has '{name}' as a whole number or a flag, so it lost the "
                f"fraction that it was given. Start it as {name}=0.0, or round with int()."
            )

    def reconstruct(self) -> Frames:
        if not (self.lidar and self.parts.reconstruction):
            return {}
        with attributed_to(
            self.chain.linker.label(self.parts.reconstruction), "after the last step"
        ):
            return self.lidar.reconstruct(self.loop)

    def outcome(self, tables: Frames) -> Outcome:
        parts, chain, lidar = self.parts, self.chain, self.lidar
        derived: dict[str, Any] = {"wind": self.wind.derived}
        if self.turbine:
            derived["initial"] = {
                "wind_speed": self.initial.wind_speed,
                "rotor_speed_rpm": self.initial.rotor_speed * 30 / math.pi,
                "pitch_deg": math.degrees(self.initial.pitch),
                "yaw_error_deg": self.wind.yaw_error_deg,
            }
        derived |= {label: values for label, values in parts.answers("derived").items() if values}
        if (sea := parts.engine.setup.sea) and sea.derived:
            derived["waves"] = sea.derived
        warnings, sensor_at = parts.warnings(), np.zeros(3)
        if sequence := chain.sequence:
            own = ask(parts.supervisor, "derived") if parts.supervisor else {}
            watch = {"supervised": bool(parts.supervisor), "trips": own.get("trips", [])}
            derived["operation"] = watch | sequence.derived()
            warnings += sequence.warnings()
        if self.turbine and parts.feedback:
            derived["unloaded_tip_gap"] = unloaded_tip_gap(parts.hardware.turbine)
        if lidar:
            at_rest = parts.hardware.lidar.at_rest(self.turbine)
            sensor_at = at_rest.position - np.array(parts.hardware.motion_sensor.lever_arm)
            if self.afloat and not lidar.instrument.moves:
                warnings.append("lidar: it stands still, since its chain has no 'motion'.")
            derived["lidar_off_grid"] = lidar.instrument.off_grid_share
            warnings += lidar.instrument.warnings()
        if parts.feedforward and chain.forecast and np.isnan(chain.forecast.estimates).all():
            warnings.append("lidar: its processor never gave an estimate for the feedforward.")

        with attributed_to(chain.linker.label(parts.engine), "after the last step"):
            whole = parts.engine.outputs()
        found = parts.sentences("breaches")
        found += breaches(chain.log, whole, parts.hardware, sequence) if parts.feedback else []
        if sequence and self.turbine:
            states = chain.log.held(sequence.states, whole.time)
            warnings += stall_warnings(states, whole, self.turbine)
        track = self.loop.track[: self.loop.stops + 1] if self.afloat else None
        series = self.recorder.series(whole, chain, lidar, track)
        if parts.feedback and not (found or np.any(series.channels.get("OpState", 0))):
            found = limit_cycle(series, parts.hardware.turbine)
        measurements = lidar.measurements() if lidar else []
        samples = lidar.samples_lost() if lidar else None
        return Outcome(series, derived, warnings, measurements, sensor_at, tables, found, samples)


def simulate(
    spec: RunSpec,
    wind: WindField,
    folder: Path,
    progress: Callable[[float], None] = lambda share: None,
    parts: Assembly | None = None,
) -> Outcome:
    """Runs once, with `folder` for scratch. `progress` hears what share is done."""
    parts = parts or Assembly(spec)
    if (turbine := spec.machine.turbine) and turbine.deck.siting.nacelle_yaw_deg:
        wind = replace(wind, yaw_error_deg=turbine.deck.siting.yaw_error(wind.yaw_error_deg))
    with ExitStack() as linked:
        with parts.started(folder):
            run = _Run(spec, wind, parts)
            linked.callback(run.link.release)
            run.step_through(progress)
            tables = run.reconstruct()
        return run.outcome(tables)
