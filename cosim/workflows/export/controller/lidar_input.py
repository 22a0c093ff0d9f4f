"""Takes the lidar's shots out of the swap array, in whichever of three forms the host has them."""

import math

import numpy as np
from pydantic import Field

from cosim.contract import shot_records as block
from cosim.contract.plugin import Hardware
from cosim.contract.shot_records import read_shot
from cosim.contract.signals import MeasurementSignals, Signals
from cosim.core.arrays import Indices
from cosim.core.native.component import Component, State
from cosim.core.native.link import Link
from cosim.core.settings import PluginSettings
from cosim.workflows.export.controller.host import saying

SENSOR_TYPE, BEAM_COUNT, GATE_COUNT, FIRST_SPEED = 2001, 2002, 2003, 2005
SURGE, ROLL = 1001, 1004
"""Records of stock OpenFAST."""
MOST_POINTS = 5
NEAR, NEAR_SHARE = 10.0, 0.1
"""m, and of its distance, within which a point stands for a gate."""
LONGEST_HOLD, MOST_LATE = 0.5, 5
"""s between the measurements of OpenFAST's lidar, beyond which so many in a row bring a warning."""
PATIENCE = 20.0
"""s without an estimate, after which that is reported."""
ALONE = "so it runs on feedback alone"


def _record(default: int, meaning: str) -> int:
    return Field(default, ge=130, le=3500, description=meaning)


class LidarSettings(PluginSettings):
    shots: int = _record(block.USUAL_FIRST, "the first record of the block of uncorrected shots")
    beam: int = _record(2102, "the record of the latest corrected shot's beam, from 1")
    time: int = _record(2103, "that of its time, s")
    speeds: int = _record(2111, "the first of its line-of-sight speeds, one a gate")
    valid: int = _record(2211, "the first of its flags, one a gate")


class StockLidar(Component):
    """OpenFAST's own, as the case's lidar with most of its gates lost.

    Each point stands for the nearest gate, and the beams take their turns as the case's do.
    """

    shots: State[int] = 0
    is_matched: State[bool] = False
    speed: State[float] = 0.0
    """The first point's, which last changed at the time `renewed`."""
    renewed: State[float] = 0.0
    late: State[int] = 0
    """Renewals that came late, counted in a row until they are reported."""
    points: State[Indices]
    """By beam and gate: that which stands for it, or −1."""

    def __init__(self, hardware: Hardware, receive: Link) -> None:
        lidar, turbine, self.receive = hardware.lidar, hardware.turbine, receive
        self.gates = lidar.gate_positions + np.array([0.0, 0.0, turbine.tower.top])
        self.points = np.full((lidar.beams, lidar.gates), -1, np.int64)
        self.along, self.interval = -lidar.directions[:, 0], float(lidar.shot_interval)
        self.hub_height = float(turbine.hub_height)
        self.yaw = math.radians(turbine.deck.siting.nacelle_yaw_deg)
        remedy = "The exported deck's InflowWind file has points that suit it."
        self.astray = saying(
            f"points of OpenFAST's lidar are not at the distance of any gate of the case's, and "
            f"are left out. {remedy}",
            1,
        )
        self.seldom = saying(
            "OpenFAST's lidar renews its speeds far less often than the case's, so the preview is "
            "late. Give it a MeasurementInterval that is a power of two, such as 0.25 s.",
            1,
        )
        self.aside = saying(
            f"points of OpenFAST's lidar lie beside the case's beams, and are taken for the "
            f"nearest. {remedy}",
            1,
        )

    def count(self, signals: Signals) -> int:
        """Of its points; 0 if the records do not hold that lidar."""
        sensors = signals.sensors
        if len(sensors.swap) < FIRST_SPEED + 4 * MOST_POINTS:
            return 0
        kind = sensors.record(SENSOR_TYPE)
        count = max(sensors.record(BEAM_COUNT), sensors.record(GATE_COUNT))
        is_known = (kind == 1 or kind == 2 or kind == 3) and 1 <= count <= MOST_POINTS
        return int(count) if is_known else 0

    def _place(self, signals: Signals, point: int, count: int) -> tuple[float, float, float]:
        """Where it would be with the platform at rest, in the nacelle's axes."""
        sensors, first = signals.sensors, FIRST_SPEED + count + point
        x, y = sensors.record(first), sensors.record(first + count)
        x -= sensors.record(SURGE) + self.hub_height * sensors.record(ROLL + 1)
        y -= sensors.record(SURGE + 1) - self.hub_height * sensors.record(ROLL)
        cosine, sine = math.cos(self.yaw), math.sin(self.yaw)
        return cosine * x + sine * y, cosine * y - sine * x, sensors.record(first + 2 * count)

    def _match(self, signals: Signals, count: int) -> None:
        gates, any_astray, any_aside = self.gates, False, False
        for point in range(count):
            (x, y, z), least, beam, gate = self._place(signals, point, count), math.inf, -1, -1
            for b in range(gates.shape[0]):
                for g in range(gates.shape[1]):
                    ahead = abs(x - gates[b, g, 0])
                    aside = math.hypot(y - gates[b, g, 1], z - gates[b, g, 2])
                    suits = ahead < max(NEAR, NEAR_SHARE * abs(x)) and self.points[b, g] < 0
                    if suits and 10 * ahead + aside < least:  # the distance sets the timing
                        least, beam, gate = 10 * ahead + aside, b, g
            if beam < 0:
                any_astray = True
                continue
            self.points[beam, gate] = point
            any_aside |= math.hypot(y - gates[beam, gate, 1], z - gates[beam, gate, 2]) > NEAR
        self.is_matched = True
        if any_astray:
            self.astray(0.0)
        if any_aside:
            self.aside(0.0)

    def _watch(self, time: float, speed: float) -> None:
        """OpenFAST measures only where the time is exactly a multiple of its interval."""
        if speed != self.speed and self.late < MOST_LATE:
            is_late = time - self.renewed > max(LONGEST_HOLD, self.interval) + 0.1
            self.speed, self.renewed, self.late = speed, time, self.late + 1 if is_late else 0
            if self.late == MOST_LATE:
                self.seldom(0.0)

    def read(self, signals: Signals, measurement: MeasurementSignals, count: int) -> None:
        """Its speeds are of the wind itself, and are zero before its first measurement."""
        sensors = signals.sensors
        if not self.is_matched and sensors.record(FIRST_SPEED) != 0:
            self._match(signals, count)
        self._watch(sensors.time, sensors.record(FIRST_SPEED))
        while self.shots * self.interval <= sensors.time + 1e-9:
            beam = self.shots % len(self.along)
            measurement.time, measurement.beam = self.shots * self.interval, beam
            for gate in range(len(measurement.speeds)):
                point = self.points[beam, gate]
                speed = sensors.record(FIRST_SPEED + point) if point >= 0 else 0.0
                valid = measurement.valid[gate] = 0 < speed < math.inf
                measurement.speeds[gate] = speed * self.along[beam] if valid else 0.0
            self.shots += 1
            self.receive(measurement)


class LidarInput(Component):
    """Where the host has the lidar's data. Stock OpenFAST's, from record 2001, is found by itself.

    `raw` takes a shot through the corrections to the processor, and `corrected` straight there.
    """

    first_time: State[float] = math.nan
    last_shot: State[float] = -math.inf
    last_estimate: State[float] = 0.0
    has_warned: State[bool] = False

    def __init__(self, hardware: Hardware, raw: Link, corrected: Link) -> None:
        lidar, self.settings = hardware.lidar, LidarSettings()
        self.raw, self.corrected, self.stock = raw, corrected, StockLidar(hardware, corrected)
        self.beams, self.reach = lidar.beams, float(lidar.ranges.max())
        self.other_lidar = saying(
            f"the host's lidar is not the one that it was exported for, which has {lidar.beams} "
            f"beams, {lidar.gates} gates and a range of {self.reach:.0f} m. Give the exported "
            "case's 'lidar.device', or export it again.",
            -1,
        )
        self.no_data = saying(
            f"the swap array holds no lidar data, {ALONE}. OpenFAST gives them with a SensorType "
            "of 1, and 'feedback: bladed' with the case's 'lidar'. Another host must state the "
            "array's length in record 129.",
            1,
        )
        self.no_estimate = saying(
            f"the lidar has given no estimate for {PATIENCE:g} s, {ALONE} until it does.", 1
        )

    def _read_block(self, signals: Signals) -> bool:
        swap, measurement = signals.sensors.swap, signals.preview.measurement
        start, gates = self.settings.shots - 1, len(measurement.speeds)
        if start + block.HEAD > len(swap) or not swap[start + block.BEAMS] > 0:
            return False
        alike = swap[start + block.BEAMS] == self.beams and swap[start + block.GATES] == gates
        if not (alike and abs(swap[start + block.REACH] - self.reach) < 0.02 * self.reach):
            self.other_lidar(0.0)
            return True
        at, width, shot = start + block.HEAD, block.SPEEDS + 3 * gates, 0
        while shot < swap[start + block.COUNT] and at + width <= len(swap):
            if 1 <= swap[at + block.BEAM] <= self.beams and abs(swap[at + block.AGE]) < 1e3:
                read_shot(swap, at, signals.sensors.time, measurement)
                self.raw(measurement)
            at, shot = at + width, shot + 1
        return True

    def _read_latest(self, signals: Signals) -> bool:
        sensors, measurement, records = signals.sensors, signals.preview.measurement, self.settings
        gates = len(measurement.speeds)
        last = max(records.beam, records.time, records.speeds + gates, records.valid + gates)
        if last > len(sensors.swap) or not 1 <= sensors.record(records.beam) <= self.beams:
            return False
        beam, time = int(sensors.record(records.beam)) - 1, sensors.record(records.time)
        if self.last_shot < time < math.inf:
            self.last_shot = time
            measurement.time, measurement.beam = min(time - self.first_time, sensors.time), beam
            for gate in range(gates):
                speed = sensors.record(records.speeds + gate)
                valid = sensors.record(records.valid + gate) == 1 and math.isfinite(speed)
                measurement.valid[gate], measurement.speeds[gate] = valid, speed if valid else 0.0
            self.corrected(measurement)
        return True

    def step(self, signals: Signals) -> None:
        time = signals.sensors.time
        if math.isnan(self.first_time):
            self.first_time = signals.sensors.record(2)
        has_data = self._read_block(signals) or self._read_latest(signals)
        count = 0 if has_data else self.stock.count(signals)
        if count:
            self.stock.read(signals, signals.preview.measurement, count)
        if not math.isnan(signals.preview.rews):
            self.last_estimate = time
        if self.has_warned:
            return
        if not (has_data or count):
            self.has_warned = True
            self.no_data(0.0)
        elif time - self.last_estimate > PATIENCE:
            self.has_warned = True
            self.no_estimate(0.0)
