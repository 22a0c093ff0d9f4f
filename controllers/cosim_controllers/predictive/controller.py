"""The controller: it estimates, plans, follows its plan, and falls back when it has none."""

import math
from importlib import metadata
from typing import Annotated, Any, ClassVar

from pydantic import Field

from cosim.api import (
    Brief,
    ByWind,
    Feedback,
    Free,
    GainSchedule,
    InputError,
    PluginSettings,
    Role,
    RunningMean,
    Scratch,
    Signals,
    State,
    clip,
    within,
)
from cosim_controllers.estimation.fusion import Fusion
from cosim_controllers.estimation.tower import TowerObserver
from cosim_controllers.feedback.baseline import Baseline
from cosim_controllers.predictive.model import (
    DEFLECTION,
    DEMAND,
    PITCH,
    SPEED,
    TORQUE,
    VELOCITY,
    WAKE,
    Model,
)
from cosim_controllers.predictive.quadratic_program import (
    PITCH_BLOCKS,
    RATES,
    STEPS,
    TORQUE_RATE,
    Goals,
    QuadraticProgram,
)
from cosim_controllers.predictive.solver import Solver

STEP, STEP_AFLOAT = 0.08, 0.02
"""Of the tower's or the platform's period: the time between plans, and the prediction's step."""
BLADE_LAG = 0.25
"""rad of rotation by which the thrust follows the pitch, as the blades have to bend."""
PATIENCE = 2
"""Failed solves in a row for which the last plan is followed."""
SLOWEST = 0.2
"""Of the rated speed. Below it the model does not hold."""
STRAY = 0.15
"""rad that the demand may lie from the blades, when something else has taken them over."""
GUST_TIME = 20.0
"""s in which a gust in the rotor's wind estimate is taken to die away."""
OVERSPEED_BAND = 0.03
"""Of the rated speed. So far above it, a forecast of a lull counts for nothing."""
BIAS_TIME = 60.0
"""s over which the lidar's lasting error is learnt."""


class Predictive(Feedback):
    """Model predictive control (MPC) of pitch and torque, on the forecast (Schlipf et al. 2013).

    A few times a second it weighs the power against the tower's motion, the speed's error and the
    pitch rate, on a model of rotor, wake and tower. The weights are in rated powers. Without a
    lidar it plans on the rotor's wind estimate. If the solver fails, it follows its last
    plan for two steps, and then `baseline` takes over until a solve succeeds. On a floater, the
    platform's pitching takes the tower's place, in the model and in the weights.
    """

    output_channels: ClassVar = {"PlanInUse": "-"}
    role = Role(0, option="predictive", needs_lidar=True)
    pitch: State[float] = 0.0
    torque: State[float] = 0.0
    bent: State[float] = math.nan
    """The pitch, with the lag that the blades' bending gives it."""
    calls: State[int] = 0
    failures: State[int] = 0
    """In a row."""
    solves: Scratch[int] = 0
    failed: Scratch[int] = 0

    class Settings(PluginSettings):
        speed_weight: Annotated[ByWind, within(0, 1e4)] = Field(
            15.0, description="on the square of the speed's error, as a share of the rated speed"
        )
        overspeed_weight: Annotated[ByWind, within(0, 1e4)] = Field(
            250.0, description="added to that where the speed is heading above rated"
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

    @classmethod
    def traits(cls, settings: Settings) -> dict[str, bool]:
        return {"uses_lidar": True, "plans": True}

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """The weights are shares of the turbine's own ratings, so only the pitch rate's scales."""
        acts, winds = brief.between(0.6), brief.winds(1.05, 1.45, 2.0)
        slower = (1.27 / brief.turbine.rated_speed) ** 2

        def weights(*starts: float) -> dict[int, Free]:
            return {v: Free.near(x, 4, acts) for v, x in zip(winds, starts, strict=False)}

        shares = zip(brief.winds(0.7, 1.0, 1.35), (0.8, 0.92, 0.8), strict=False)
        return {
            "speed_weight": weights(8, 14, 14),
            "overspeed_weight": weights(100, 150, 150),
            "settling": Free.near(5.0, 3, acts),
            "deflection_weight": weights(1.5, 2.5, 2.5),
            "velocity_weight": weights(4, 6, 6),
            "pitch_rate_weight": weights(700 * slower, 700 * slower, 400 * slower),
            "highest_speed": Free(1.09, 1.03, 1.18, speeds=acts),
            "highest_thrust": {v: Free(x, x - 0.25, x + 0.2, speeds=acts) for v, x in shares},
            "miss_time": Free.near(1.3, 4, acts),
            "constant_power": False,
        }

    def prepare(self) -> None:
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        if turbine.floats and not turbine.platform:
            raise InputError("this floater's pitching is unknown to its model. Use 'baseline'.")
        share = STEP_AFLOAT if turbine.slowest_sway != turbine.tower_mode else STEP
        self.every = max(round(share * math.tau / turbine.slowest_sway.frequency / step), 1)
        blade_lag, constant_power = BLADE_LAG / turbine.rated_speed, settings.constant_power
        self.dt, self.bending = step, 1 - math.exp(-step / blade_lag)
        self.rated_torque = turbine.rated_torque * turbine.torque_factor
        self.fusion = Fusion(turbine, step, self.setup.estimator_frequency, BIAS_TIME)
        self.tower = TowerObserver(turbine, step)
        self.usual_deflection = RunningMean(settings.deflection_time, step)
        self.model = Model(turbine, self.every * step, self.setup.actuator_delay + blade_lag, RATES)
        self.program, self.goals = QuadraticProgram(turbine, constant_power), Goals()
        self.solver = Solver(self.program, settings.iterations)
        self.fallback = Baseline(Baseline.Settings(constant_power=constant_power), self.setup)
        weights = "speed", "deflection", "velocity", "pitch_rate"
        names = *(f"{x}_weight" for x in weights), "settling", "highest_speed", "highest_thrust"
        names += ("overspeed_weight",)
        self.schedules = [GainSchedule.by_wind(getattr(settings, name)) for name in names]

    def _forecast(self, signals: Signals) -> None:
        """The lidar's wind as far as it is trusted, and else the rotor's, fading to its mean.

        A rotor that is too fast does not wait for a lull to slow it: the lidar may be wrong.
        """
        fusion, now, wind, seen = self.fusion, signals.wind_estimate, self.program.wind, math.nan
        too_fast = clip((now.rotor_speed / self.model.rated_speed - 1) / OVERSPEED_BAND, 0.0, 1.0)
        for k in range(0, STEPS, 2):
            ahead = (k + 0.5) * self.model.step
            wind[k] = now.mean + (now.speed - now.mean) * math.exp(-ahead / GUST_TIME)
            if fusion.weight:
                value = signals.preview.rews_at(signals.sensors.time + ahead)
                seen = seen if math.isnan(value) else value
            if not math.isnan(seen):
                error = (fusion.error - fusion.bias) * math.exp(-ahead / self.settings.miss_time)
                change = fusion.weight * (seen + fusion.bias + error - wind[k])
                wind[k] += change * (1 - too_fast * (change < 0))
            if k:
                wind[k - 1] = (wind[k - 2] + wind[k]) / 2
        wind[STEPS - 1] = wind[STEPS - 2]

    def _plan(self, signals: Signals) -> None:
        model, state, goals, at = self.model, self.model.state, self.goals, self.schedules
        estimate, pitch = signals.wind_estimate, signals.sensors.collective_pitch
        wind = estimate.long_mean
        goals.speed, goals.deflection, goals.velocity = at[0](wind), at[1](wind), at[2](wind)
        goals.pitch_rate, goals.settling = at[3](wind), at[4](wind)
        goals.highest_speed, goals.highest_thrust = at[5](wind), at[6](wind)
        goals.overspeed = at[7](wind)
        state[:], self.pitch = 0.0, clip(self.pitch, pitch - STRAY, pitch + STRAY)
        state[SPEED, 0], state[WAKE, 0] = estimate.rotor_speed / model.rated_speed, estimate.induced
        state[DEFLECTION, 0] = self.tower.deflection / model.peak
        state[VELOCITY, 0] = self.tower.velocity / model.sway
        state[PITCH, 0], state[DEMAND, 0], state[TORQUE, 0] = self.bent, self.pitch, self.torque
        self.program.shift()
        self._forecast(signals)
        self.program.build(model, goals)
        solved = self.solver()
        self.solves, self.failed = self.solves + 1, self.failed + (not solved)
        self.failures = 0 if solved else self.failures + 1

    def step(self, signals: Signals) -> None:
        demand, program, pitch = signals.demand, self.program, signals.sensors.collective_pitch
        self.fusion(signals)
        self.tower(signals.sensors.tower_acceleration, signals.wind_estimate.thrust)
        self.bent = self.bent + self.bending * (pitch - self.bent) if self.calls else pitch
        self.goals.usual_deflection = self.usual_deflection(self.tower.deflection / self.model.peak)
        speed = signals.wind_estimate.rotor_speed / self.model.rated_speed
        if self.calls and speed > SLOWEST and (self.calls - 1) % self.every == 0:
            self._plan(signals)
        planned = self.calls > 0 and speed > SLOWEST and self.failures <= PATIENCE
        self.calls, self.output.PlanInUse = self.calls + 1, 1.0 * planned
        if not planned:
            self.fallback.step(signals)
            self.pitch, self.torque = demand.pitch[0], demand.torque / self.rated_torque
            program.rates[:] = 0.0
            return
        self.fallback.speed = math.nan
        pitch = self.pitch + self.dt * (program.rates[0] + signals.preview.pitch_rate)
        rate = program.rates[len(PITCH_BLOCKS)]
        # A plan that keeps to the limit follows it between plans too, as the speed moves it.
        rate = max(rate, TORQUE_RATE) if rate > program.to_max_torque - 1e-3 else rate
        self.pitch = clip(pitch, program.fine, math.pi / 2)
        self.torque = clip(self.torque + self.dt * rate, 0.0, program.max_torque(speed))
        demand.pitch[:], demand.torque = self.pitch, self.torque * self.rated_torque

    def derived(self) -> dict[str, object]:
        step = self.model.step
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
