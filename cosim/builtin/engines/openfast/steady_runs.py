"""The twist of BeamDyn blades under load, from OpenFAST's own steady operation.

The rotor turns at rated speed on a held tower, in uniform wind that falls in steps. At each, the
pitch is trimmed until the air gives rated torque. What a rigid rotor would need more is the twist.
"""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from cosim.api import DeckFile, Demand, EngineSetup, RunError, Sensors, Turbine, UniformWind
from cosim.builtin.engines.openfast.engine import OpenFast
from cosim.builtin.importing.aerodyn import unsteady_model
from cosim.builtin.importing.servodyn import NEVER
from cosim.builtin.importing.substructure import FREEDOMS
from cosim.builtin.mechanics.layout import OFFSHORE_CHANNELS
from cosim.physics.turbine.definition import LoadTwist
from cosim.physics.turbine.table import column

WINDS = np.array([2.3, 1.8, 1.4, 1.12])
"""Times rated wind."""
RAMP, HOLD, WAIT, AVERAGED = 2.0, 8.0, 2.0, 2.0
"""s. Of the time that a wind is held, the first is for the blades to bend, and the last counts."""
TRIM_TIME = 1.5
"""s in which the trim removes an error."""
SETTLED = math.radians(0.25)
"""The largest error that may be left, as the pitch that would remove it."""
DAMPING = 0.02
"""s, times the blades' stiffness. It moves no steady state, and keeps a long step stable."""
TORQUE = "RtAeroMxh"

_HELD = (
    *("PitchDOF", "TeetDOF", "DrTrDOF", "GenDOF", "YawDOF", *FREEDOMS),
    *(f"Tw{way}DOF{n}" for way in ("FA", "SS") for n in (1, 2)),
)
_RIG: dict[str, dict[str, Any]] = {
    "main": dict.fromkeys(
        ("Gravity", "CompSeaSt", "CompHydro", "CompSub", "CompMooring", "CompIce", "CompSoil"), 0
    )
    | {"ModCoupling": 1, "MaxConvIter": 20},
    "EDFile": dict.fromkeys(_HELD, False)
    | dict.fromkeys(("TTDspFA", "TTDspSS", "NacYaw", "BldNd_BladesOut", *OFFSHORE_CHANNELS), 0),
    # Without its lag the wake comes to the same, and much sooner.
    "AeroFile": {"WakeMod": 1, "DBEMT_Mod": 0, "TwrPotent": 0, "TwrShadow": 0, "TwrAero": False}
    | {"BldNd_BladesOut": 0},
    "ServoFile": dict.fromkeys(("TPCOn", "YCMode", "NumNStC", "NumTStC", "NumSStC"), 0)
    | {f"TPitManS({n})": NEVER for n in (1, 2, 3)}
    | {"DT": "default", "DLL_DT": "default"},
}


def _damp(blade: DeckFile) -> None:
    for index, line in enumerate(blade.lines):
        if line.lower().split()[:2] == ["mu1", "mu2"]:
            blade.lines[index + 2] = f"{DAMPING} " * 6
            blade.set("damp_type", 1)


class _Rig(OpenFast):
    def change_deck(self) -> None:
        super().change_deck()
        for label, entries in _RIG.items():
            self.copy.named(label).set_present(entries)
        # The continuous models of unsteady lift settle on the polars, and need a very short step.
        if unsteady_model(aero := self.copy.named("AeroFile")) > 3:
            aero.set_present({"UA_Mod": 0, "AFAeroMod": 1})
        for file in self.copy.files.values():
            if "station_total" in file:
                _damp(file)


class _Trim:
    """The controller: the rigid rotor's pitch, less the twist that it has found so far."""

    def __init__(self, turbine: Turbine, rig: _Rig, times: np.ndarray, winds: np.ndarray) -> None:
        self.steady, self.rig, self.times, self.winds = turbine.steady, rig, times, winds
        self.twist = 0.0
        self.history: list[tuple[float, float, float]] = []

    def __call__(self, sensors: Sensors) -> Demand:
        steady, simulation = self.steady, self.rig.simulation
        point = steady.at(float(np.interp(sensors.time, self.times, self.winds)))
        if sensors.time % (RAMP + HOLD) > RAMP + WAIT:
            torque = simulation.outputs[simulation.channels.index(TORQUE)]
            slope = np.interp(point.wind_speed, steady.wind_speed, steady.torque_per_pitch)
            error = float((torque - point.torque) / slope)
            self.twist += error * self.rig.control_step / TRIM_TIME
            self.history.append((sensors.time, self.twist, error))
        return (point.pitch - self.twist,) * 3, 0.0


def measure_twist(
    turbine: Turbine, time_step: float, folder: Path, progress: Callable[[float], None]
) -> LoadTwist:
    """It loads OpenFAST, so it needs a process of its own."""
    winds = WINDS * turbine.steady.rated_wind_speed
    ends = (RAMP + HOLD) * np.arange(1, len(winds) + 1)
    table = np.zeros((2 * len(winds), 9))
    table[:, 0], table[:, 1] = np.column_stack([ends - HOLD, ends]).ravel(), np.repeat(winds, 2)
    table[0, 0] = 0.0
    wind = UniformWind(
        speed=winds[0], height=turbine.hub_height, table=table, length=2 * turbine.rotor.radius
    )
    setup = EngineSetup(turbine, ends[-1], (), "none", 0.0, None, np.random.default_rng(0))
    rig = _Rig(OpenFast.Settings(time_step=time_step), setup)
    rig.wanted["AeroFile"] = [TORQUE]
    trim, stride = _Trim(turbine, rig, table[:, 0], table[:, 1]), max(round(0.1 / time_step), 1)
    rig.start(folder)
    rig.launch(wind, turbine.steady.at(winds[0]), trim)
    for step in range(0, round(ends[-1] / time_step), stride):
        rig.advance(stride)
        progress(step * time_step / ends[-1])
    rig.close()

    time, twist, error = np.transpose(trim.history)
    last = [(end - AVERAGED < time) & (time <= end) for end in ends]
    if doubts := rig.breaches():
        raise RunError(doubts[0])
    if not all(abs(error[span].mean()) < SETTLED for span in last):
        raise RunError("the rotor's torque did not settle.")
    found = np.degrees([(twist + error)[span].mean() for span in last])
    return LoadTwist(
        wind_speed=tuple(column(winds[::-1], 5)), twist_deg=tuple(column(found[::-1], 3))
    )
