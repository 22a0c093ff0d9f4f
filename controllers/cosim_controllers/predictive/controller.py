"""The controller: it estimates, plans, follows its plan, and falls back when it has none."""

import math
from importlib import metadata
from typing import Annotated, Any, ClassVar

import daqp
from pydantic import Field

from cosim.api import (
    ByWind,
    Feedback,
    InputError,
    Memory,
    PluginSettings,
    compiled_method,
    kernel,
    within,
)
from cosim_controllers.estimation.fusion import fuse, new_fusion
from cosim_controllers.estimation.tower import estimate_tower, new_tower_estimator
from cosim_controllers.feedback.baseline import Baseline, run_loops
from cosim_controllers.filters.limits import clip
from cosim_controllers.filters.lookup import look_up, schedule
from cosim_controllers.predictive.model import (
    DEFLECTION,
    DEMAND,
    PITCH,
    SPEED,
    STATES,
    TORQUE,
    VELOCITY,
    WAKE,
    new_model,
)
from cosim_controllers.predictive.programme import (
    PITCH_BLOCKS,
    RATES,
    STEPS,
    TORQUE_RATE,
    build,
    ceiling,
    new_programme,
    shift,
)

STEP = 0.08
"""Of the tower's period: the time between plans, and the step of the prediction."""
BLADE_LAG = 0.25
"""rad of rotation by which the thrust follows the pitch, as the blades have to bend."""
PATIENCE = 2
"""Failed solves in a row for which the last plan is followed."""
SLOWEST = 0.2
"""Of the rated speed. Below it the model does not hold."""
STRAY = 0.15
"""rad that the demand may lie from the blades, when something else has taken them over."""
GOALS = (
    "speed",
    "settling",
    "deflection",
    "velocity",
    "pitch_rate",
    "highest_speed",
    "highest_thrust",
)
GUST_TIME = 20.0
"""s in which a gust that the rotor has felt is taken to die away."""
BIAS_TIME = 60.0
"""s over which the lidar's lasting error is learnt."""


@kernel
def _forecast(memory: Any, signals: Any) -> None:
    """The lidar's wind as far as it is trusted, and else the rotor's own, fading to its mean."""
    fusion, own, wind = memory.fusion, memory.fusion.own, memory.programme.wind
    seen = math.nan
    for k in range(0, STEPS, 2):
        ahead = (k + 0.5) * memory.model.step
        wind[k] = own.mean + (own.wind - own.mean) * math.exp(-ahead / GUST_TIME)
        if fusion.weight:
            value = signals.preview.rews_at(signals.sensors.time + ahead)
            seen = seen if math.isnan(value) else value
        if not math.isnan(seen):
            miss = (fusion.miss - fusion.bias) * math.exp(-ahead / memory.miss_time)
            wind[k] += fusion.weight * (seen + fusion.bias + miss - wind[k])
        if k:
            wind[k - 1] = (wind[k - 2] + wind[k]) / 2
    wind[STEPS - 1] = wind[STEPS - 2]


@kernel
def _plan(memory: Any, signals: Any) -> None:
    model, own, goals, mean = (
        memory.model,
        memory.fusion.own,
        memory.goals,
        memory.fusion.own.climate,
    )
    goals.speed, goals.pitch_rate = look_up(memory.speed, mean), look_up(memory.pitch_rate, mean)
    goals.velocity, goals.deflection = (
        look_up(memory.velocity, mean),
        look_up(memory.deflection, mean),
    )
    goals.settling = look_up(memory.settling, mean)
    goals.highest_speed = look_up(memory.highest_speed, mean)
    goals.highest_thrust = look_up(memory.highest_thrust, mean)
    state = model.state
    for row in range(STATES):
        for column in range(1 + RATES):
            state[row, column] = 0.0
    memory.pitch = clip(memory.pitch, own.pitch - STRAY, own.pitch + STRAY)
    state[SPEED, 0], state[WAKE, 0] = own.speed / model.rated_speed, own.wake
    state[DEFLECTION, 0] = memory.tower.deflection / model.peak
    state[VELOCITY, 0] = memory.tower.velocity / model.sway
    state[PITCH, 0], state[DEMAND, 0], state[TORQUE, 0] = memory.bent, memory.pitch, memory.torque
    shift(memory.programme)
    _forecast(memory, signals)
    build(memory.programme, model, goals)
    memory.failures = 0 if memory.solve(0.0) > 0 else memory.failures + 1


@kernel
def _estimate(memory: Any, signals: Any) -> None:
    own, tower, goals = memory.fusion.own, memory.tower, memory.goals
    fuse(memory.fusion, signals)
    estimate_tower(tower, signals.sensors.tower_acceleration, own.rotor.thrust)
    memory.bent += (memory.bending if memory.calls else 1.0) * (own.pitch - memory.bent)
    deflection = tower.deflection / memory.model.peak
    rate = own.step / min(own.age, memory.deflection_time)
    goals.usual_deflection += rate * (deflection - goals.usual_deflection)


class Predictive(Feedback):
    """Plans pitch and torque over the lidar's forecast, within limits (Schlipf et al. 2013).

    A few times a second it weighs the power against the tower's motion, the speed's error and the
    pitch rate, on a model of rotor, wake and tower. The weights are in rated powers. Without a
    lidar it plans on the wind that the rotor has felt. If the solver fails, it follows its last
    plan for two steps, and then `baseline` takes over until a solve succeeds.
    """

    output_channels: ClassVar = {"PlanInUse": "-"}

    class Settings(PluginSettings):
        speed_weight: Annotated[ByWind, within(0, 1e4)] = Field(
            15.0, description="on the square of the speed's error, as a share of the rated speed"
        )
        settling: Annotated[ByWind, within(0, 60)] = Field(
            4.0, description="s in which that error should die away"
        )
        deflection_weight: Annotated[ByWind, within(0, 1e4)] = Field(
            1.5,
            description="on that of the tower's distance from its mean, in peak steady deflections",
        )
        velocity_weight: Annotated[ByWind, within(0, 1e4)] = Field(
            5.0,
            description="on that of its velocity, in those shares for each radian of its swing",
        )
        pitch_rate_weight: Annotated[ByWind, within(0.1, 1e5)] = Field(
            300.0, description="on that of the pitch rate in rad/s"
        )
        highest_speed: Annotated[ByWind, within(1, 1.5)] = Field(
            1.06, description="a soft limit, times the rated speed"
        )
        highest_thrust: Annotated[ByWind, within(0.3, 3)] = Field(
            0.95, description="a soft limit on the deflection, as a share of the highest steady one"
        )
        deflection_time: float = Field(
            60.0, ge=1, le=3600, description="s over which its mean is taken"
        )
        miss_time: float = Field(
            1.3, ge=0.1, le=600, description="s in which the lidar's present error is taken to fade"
        )
        constant_power: bool = Field(True, description="above rated; false holds the torque")
        iterations: int = Field(200, ge=1, le=10_000, description="after which a solve has failed")

    def prepare(self) -> None:
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        if turbine.floats:
            raise InputError("its model has no floating platform. Use 'baseline' on a floater.")
        every = max(round(STEP * math.tau / turbine.tower_mode.frequency / step), 1)
        blade_lag, drivetrain = BLADE_LAG / turbine.rated_speed, turbine.drivetrain
        self.solves = self.failed = 0
        fallback = Baseline(Baseline.Settings(constant_power=settings.constant_power), self.setup)
        self.programme = new_programme(turbine, settings.constant_power)
        self.memory: Any = Memory(
            fusion=new_fusion(turbine, step, BIAS_TIME),
            tower=new_tower_estimator(turbine, step),
            model=new_model(
                turbine, float(every * step), self.setup.actuator_delay + blade_lag, RATES
            ),
            programme=self.programme,
            goals=Memory(**dict.fromkeys((*GOALS, "usual_deflection"), 0.0)),
            fallback=fallback.memory,
            solve=self._solve,
            speed=schedule(settings.speed_weight),
            settling=schedule(settings.settling),
            deflection=schedule(settings.deflection_weight),
            velocity=schedule(settings.velocity_weight),
            pitch_rate=schedule(settings.pitch_rate_weight),
            highest_speed=schedule(settings.highest_speed),
            highest_thrust=schedule(settings.highest_thrust),
            miss_time=settings.miss_time,
            deflection_time=settings.deflection_time,
            bending=1 - math.exp(-step / blade_lag),
            to_generator=turbine.rated_torque
            * drivetrain.gearbox_efficiency
            / drivetrain.gear_ratio,
            every=every,
            calls=0,
            failures=0,
            output=self.output,
            **dict.fromkeys(("pitch", "torque", "bent"), 0.0),
        )

    def _solve(self, _: float) -> float:
        qp = self.programme
        change, cost, flag, _info = daqp.solve(
            qp.hessian,
            qp.gradient,
            qp.matrix,
            qp.upper,
            qp.lower,
            iter_limit=self.settings.iterations,
        )
        solved = flag == 1 and math.isfinite(cost)
        if solved:
            qp.rates[:] += change[:RATES]
        self.solves, self.failed = self.solves + 1, self.failed + (not solved)
        return solved

    @compiled_method
    def __call__(memory: Any, signals: Any) -> None:
        own, demand, programme = memory.fusion.own, signals.demand, memory.programme
        _estimate(memory, signals)
        speed = own.speed / memory.model.rated_speed
        if memory.calls and speed > SLOWEST and (memory.calls - 1) % memory.every == 0:
            _plan(memory, signals)
        planned = memory.calls > 0 and speed > SLOWEST and memory.failures <= PATIENCE
        memory.calls, memory.output.PlanInUse = memory.calls + 1, 1.0 * planned
        if not planned:
            run_loops(memory.fallback, signals)
            memory.pitch, memory.torque = demand.pitch[0], demand.torque / memory.to_generator
            for n in range(RATES):
                programme.rates[n] = 0.0
            return
        memory.fallback.speed = math.nan
        pitch = memory.pitch + own.step * (programme.rates[0] + signals.preview.pitch_rate)
        rate = programme.rates[len(PITCH_BLOCKS)]
        # A plan that keeps to the limit follows it between plans too, as the speed moves it.
        rate = max(rate, TORQUE_RATE) if rate > programme.to_ceiling - 1e-3 else rate
        torque = memory.torque + own.step * rate
        memory.pitch = clip(pitch, own.fine, math.pi / 2)
        memory.torque = clip(torque, 0.0, ceiling(programme, speed))
        demand.pitch[0] = demand.pitch[1] = demand.pitch[2] = memory.pitch
        demand.torque = memory.torque * memory.to_generator

    def derived(self) -> dict[str, Any]:
        step = self.memory.model.step
        return {
            "step_s": step,
            "horizon_s": STEPS * step,
            "solves": self.solves,
            "failed": self.failed,
        }

    def versions(self) -> dict[str, str]:
        return {"daqp": metadata.version("daqp")}

    def warnings(self) -> list[str]:
        if not self.failed:
            return []
        return [
            f"{self.failed} of {self.solves} solves failed, so the last plan or `baseline` was in "
            "charge for a time. The channel PlanInUse shows when. Raise 'iterations'."
        ]
