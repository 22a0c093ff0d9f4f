"""Records what a variant's controllers get and demand, and replays it to an exported library."""

import ctypes
import shutil
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from cosim.api import Array, Component, LidarCorrection, PluginSettings, Scratch
from cosim.loop.assembly import Assembly
from cosim.loop.simulate import make_wind, simulate
from cosim.workflows.export.controller.compiler import compile_c, find_target

SENSORS, FIRST_OF_BLOCK = 129, 1101


class _Probe(Component):
    rows: Scratch[Array]
    count: Scratch[int] = 0

    def __init__(self, calls):
        self.rows = np.zeros((calls, SENSORS + 6))

    def step(self, signals):
        row, self.count = self.rows[self.count], self.count + 1
        for n in range(SENSORS):
            row[n] = signals.sensors.swap[n]
        for blade in range(3):
            row[SENSORS + blade] = signals.demand.pitch[blade]
        row[-3], row[-2] = signals.demand.torque, signals.sensors.time
        shot = signals.preview.measurement
        row[-1] = shot.time if shot.time > 0 or shot.pose_known else -1.0


class _Single(LidarCorrection):
    """Rounds each shot as the swap array does, so that both controllers get the same numbers."""

    def step(self, measurement):
        for values in measurement.speeds, measurement.pose.values:
            for n in range(len(values)):
                values[n] = np.float32(values[n])


class Recording(NamedTuple):
    records: np.ndarray
    """The number of each column of `inputs`."""
    inputs: np.ndarray
    pitch: np.ndarray
    torque: np.ndarray

    def without_lidar(self):
        return self._replace(records=self.records[:SENSORS], inputs=self.inputs[:, :SENSORS])


def _blocks(lidar, shots, times, latest):
    """The shots, laid out as the manual describes."""
    counts = np.searchsorted([shot.time for shot in shots], latest + 1e-9)
    new = np.diff(counts, prepend=0)
    rows = np.zeros((len(times), 4 + new.max() * (21 + 3 * lidar.gates)))
    for row, time, end, count in zip(rows, times, counts, new, strict=True):
        values = [count, lidar.beams, lidar.gates, lidar.ranges.max()]
        for shot in shots[end - count : end]:
            values += [time - shot.time, shot.beam + 1, 1]
            values += [x for part in shot.motion[0].pose for x in np.ravel(part)]
            values += [*shot.speeds, *shot.valid, *[np.nan] * lidar.gates]
        row[: len(values)] = values
    return rows


def record(spec):
    """Of a run with exact sensors. The demands are those before the pitch drive."""
    lidar = spec.machine.lidar and replace(spec.machine.lidar, keep_record=True)
    spec = replace(spec, machine=replace(spec.machine, lidar=lidar, sensors={}))
    probe = _Probe(round((spec.machine.duration + spec.machine.discard) / 0.005))
    parts = Assembly(spec, probe)
    if lidar:
        parts.plugins["rounding"] = rounding = _Single(PluginSettings(), parts.hardware)
        parts.corrections.insert(0, rounding)
    with tempfile.TemporaryDirectory() as folder:
        outcome = simulate(spec, make_wind(spec), Path(folder), parts=parts)
    rows = probe.rows[: probe.count]
    inputs, records = rows[:, :SENSORS].copy(), np.arange(SENSORS) + 1
    inputs[:, 27] = 1  # individual pitch is on offer
    if lidar:
        blocks = _blocks(parts.lidar, outcome.measurements, rows[:, -2], rows[:, -1])
        inputs = np.hstack([inputs, blocks])
        records = np.append(records, FIRST_OF_BLOCK + np.arange(blocks.shape[1]))
    return Recording(records, inputs.astype(np.float32), rows[:, SENSORS:-3], rows[:, -3])


class Replayed(NamedTuple):
    pitch: np.ndarray
    torque: np.ndarray
    seconds: np.ndarray
    allocations: np.ndarray
    said: str


def replay(recording, library, parameters, target=None, emulator=()):
    """In a C program, with nothing in its environment unless it needs an `emulator`."""
    with tempfile.TemporaryDirectory() as name:
        folder, system = Path(name), find_target(target)
        flags = ["-pthread"] if system.ending == ".dll" else ["-rdynamic"]
        compile_c(system, folder, "host.exe", [Path(__file__).with_name("host.c"), *flags])
        table = [[len(recording.records)], recording.records, recording.inputs.ravel()]
        np.concatenate(table, dtype=np.float32).tofile(folder / "records")
        words = [*emulator, folder / "host.exe", library, parameters, "records", "results"]
        environment = None if emulator else {}
        done = subprocess.run(words, cwd=folder, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        rows = np.fromfile(folder / "results", np.float32).reshape(-1, 7).astype(float)
    return Replayed(rows[:, :3], *rows[:, 4:].T, done.stdout)


class Turbine:
    """A copy of a library in this process, with a swap array of its own."""

    def __init__(self, library, parameters, folder):
        folder.mkdir(exist_ok=True)
        copy = tempfile.mkdtemp(dir=folder) / Path(library.name)
        self.function = ctypes.CDLL(str(shutil.copy(library, copy))).DISCON
        self.parameters, self.root = bytes(parameters), bytes(copy.with_name("turbine"))
        self.swap, self.message = np.zeros(3500, np.float32), ctypes.create_string_buffer(1025)

    def __call__(self, records=(), values=()):
        """Gives aviFAIL and the message."""
        self.swap[np.array(records, int) - 1] = values
        self.swap[48:51] = len(self.message), len(self.parameters) + 1, len(self.root) + 1
        failure, swap = ctypes.c_int(), ctypes.c_void_p(self.swap.ctypes.data)
        self.function(swap, ctypes.byref(failure), self.parameters, self.root, self.message)
        return failure.value, self.message.value.decode()

    def run(self, recording):
        """Gives records 42 to 47 at each call, and the messages."""
        demands, said = [], []
        for row in recording.inputs:
            said += filter(None, self(recording.records, row)[1:])
            demands.append(self.swap[41:47].astype(float))
        return np.array(demands), said
