"""A lidar's shots as the instrument gives them, in a block of the Bladed swap array.

| Records, from the block's first | Content |
|---|---|
| 1 | How many shots have come since the last call |
| 3 | The lidar's beams, its gates, and the range of its farthest gate in m |
| then 3 for each shot | Its age in s, its beam from 1, and 1 if its pose is known |
| 18 | Its pose: position, rotation by rows, velocity and angular velocity |
| 3 for each gate | All its speeds, then 1 or 0 for each valid or lost one, then each CNR in dB |
"""

import math

import numpy as np

from cosim.contract.plugin import Hardware
from cosim.contract.signals import POSE_SIZE, MeasurementSignals, Signals
from cosim.core.arrays import Array
from cosim.core.native.component import Component, Scratch

COUNT, BEAMS, GATES, REACH, HEAD = range(5)
AGE, BEAM, POSE_KNOWN, POSE = range(4)
SPEEDS = POSE + POSE_SIZE
USUAL_FIRST = 1101
"""The block's first record, unless another is chosen. OpenFAST leaves 1019 to 2000 unused."""


class ShotRecords(Component):
    """It can `keep` each shot of a feedback's `lidar_tap`, and `write` them for a library."""

    usual_first = USUAL_FIRST
    rows: Scratch[Array]
    """They have the shot's time in place of its age."""
    count: Scratch[int] = 0
    written: Scratch[int] = 0

    def __init__(self, hardware: Hardware) -> None:
        lidar, self.dt = hardware.lidar, float(hardware.control_step)
        most = math.ceil(self.dt / lidar.shot_interval) + 1
        self.rows = np.zeros((most, SPEEDS + 3 * lidar.gates))
        self.head = np.array([0, lidar.beams, lidar.gates, lidar.ranges.max()], float)
        self.size = HEAD + self.rows.size
        """In records."""

    def keep(self, measurement: MeasurementSignals) -> None:
        row, gates = self.rows[self.count % len(self.rows)], len(measurement.speeds)
        self.count += 1
        row[AGE], row[BEAM] = measurement.time, measurement.beam + 1
        row[POSE_KNOWN] = measurement.pose_known
        for k in range(POSE_SIZE):
            row[POSE + k] = measurement.pose.values[k]
        for gate in range(gates):
            row[SPEEDS + gate] = measurement.speeds[gate]
            row[SPEEDS + gates + gate] = measurement.valid[gate]
            row[SPEEDS + 2 * gates + gate] = measurement.cnr[gate]

    def write(self, signals: Signals, first: int) -> None:
        """Shots from a time in which the controllers did not run are dropped."""
        swap, time, start = signals.sensors.swap, signals.sensors.time, first - 1
        for k in range(HEAD):
            swap[start + k] = self.head[k]
        at = start + HEAD
        for shot in range(max(self.written, self.count - len(self.rows)), self.count):
            row = self.rows[shot % len(self.rows)]
            if time - row[AGE] < 2.5 * self.dt:
                for k in range(len(row)):
                    swap[at + k] = row[k]
                swap[at + AGE], at = time - row[AGE], at + len(row)
                swap[start + COUNT] += 1
        self.written = self.count


def read_shot(swap: Array, at: int, time: float, measurement: MeasurementSignals) -> None:
    """Fills the measurement from the shot that begins at that index."""
    gates = len(measurement.speeds)
    measurement.time = time - float(np.float64(swap[at + AGE]))
    measurement.beam = int(swap[at + BEAM]) - 1
    measurement.pose_known = swap[at + POSE_KNOWN] != 0
    for k in range(POSE_SIZE):
        measurement.pose.values[k] = swap[at + POSE + k]
    for gate in range(gates):
        speed = swap[at + SPEEDS + gate]
        valid = swap[at + SPEEDS + gates + gate] != 0 and math.isfinite(speed)
        measurement.valid[gate], measurement.speeds[gate] = valid, speed if valid else 0.0
        measurement.cnr[gate] = swap[at + SPEEDS + 2 * gates + gate]
