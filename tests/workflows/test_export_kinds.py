"""What can be exported and what is refused; wrapped libraries; other systems."""

import ctypes
import re
import shutil
import subprocess

import numpy as np
import pytest

import cosim
from cosim.core.files.series import read_series
from cosim.workflows.export.controller.compiler import compile_c, find_target
from cosim.workflows.export.controller.deck_lidar import refreshing
from setups.decks import module
from setups.exports import Turbine, record, replay
from setups.runs import CHAIN, COARSE, PAIR, ROOT, STEADY, case, change, cli, edit, spec, write_case
from support import needs_export, needs_openfast, needs_program, needs_rosco

pytestmark = needs_export
LIDAR = {"wind": COARSE, "lidar": {"chain": CHAIN}, "feedforward": "collective-pitch"}
PLUGIN = """
import math
import numpy as np
from cosim.api import FeedbackWrapper, Memory, compiled_method, hookimpl

class Mine(FeedbackWrapper):
{}

@hookimpl
def cosim_feedback_wrappers():
    return {{"mine": Mine}}
"""
STEP = "    def step(self, signals, inner):\n        inner(signals)\n"


def with_wrapper(folder, body):
    (folder / "mine.py").write_text(PLUGIN.format(body))
    return {"plugins": [str(folder / "mine.py")], "wrappers": ["mine"], "wind": STEADY}


def exported(folder, target=None, **keys):
    return cosim.export(case(**keys), folder / "export", target=target)


def expect_the_same(made, keys, **options):
    recording = record(spec(**keys))
    got = replay(recording, made.library, made.input, **options)
    assert np.ptp(recording.pitch) > 0.005
    assert got.pitch == pytest.approx(recording.pitch, abs=1e-5)
    assert got.torque == pytest.approx(recording.torque, rel=1e-5)
    return got


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (
            "    def __call__(self, sensors, preview, inner): return inner(sensors, preview)",
            "plain",
        ),
        (f"    compiles = False\n{STEP}", "sets 'compiles = False'"),
        (f"{STEP}        print(1)", r"mine.py, line \d+, prints"),
        (f"    def prepare(self): self.f = lambda x: x\n{STEP}        self.f(1.0)", "function 'f'"),
    ],
)
def test_a_plugin_that_needs_python_is_refused_by_name(tmp_path, body, words):
    with pytest.raises(cosim.InputError, match=f"wrapper mine cannot be exported: .*{words}"):
        exported(tmp_path, **with_wrapper(tmp_path, body))
    assert not (tmp_path / "export").exists()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({}, "Name one with --variant: fb, ff"),
        ({"variant": "ff"}, "no variant 'ff'"),
        ({"variant": "fb", "target": "window"}, "Did you mean 'windows'"),
        ({"variant": "fb", "step": 0}, "--step must be"),
    ],
)
def test_bad_options_are_refused(tmp_path, options, words):
    with pytest.raises(cosim.InputError, match=words):
        cosim.export(case(wind=STEADY, lidar={}, variants=PAIR), tmp_path, **options)


def test_the_bound_that_knows_the_true_wind_is_refused_by_name(tmp_path):
    with pytest.raises(cosim.InputError, match=r"'perfect-preview' cannot be exported.* true wind"):
        exported(tmp_path, wind=STEADY, lidar={"processor": "perfect-preview"})


def test_a_users_file_is_never_replaced(tmp_path):
    (tmp_path / "DISCON.IN").write_text("mine")
    with pytest.raises(cosim.InputError, match="is there already"):
        cosim.export(case(wind=STEADY), tmp_path, overwrite=True)


@pytest.mark.parametrize(("shots", "step", "hold"), [(0.25, 0.025, 0.25), (0.2, 0.025, 0.125)])
def test_openfasts_lidar_gets_an_interval_at_which_it_always_measures(shots, step, hold):
    assert refreshing(shots, step, 650) == (hold, pytest.approx(hold))


def test_it_wraps_a_users_library_and_two_turbines_do_not_share_that(tmp_path, plain_controller):
    own = shutil.copy(plain_controller, tmp_path / "own.so")
    (tmp_path / "own.IN").write_text("sound")
    keys = LIDAR | {
        "feedback": {"bladed": {"library": str(own), "input": str(tmp_path / "own.IN")}}
    }
    made, recording = exported(tmp_path, **keys), record(spec(**keys))
    own.unlink()
    first, second = (Turbine(made.library, made.input, tmp_path) for _ in range(2))
    for row, other in zip(recording.inputs, recording.inputs[::-1], strict=True):
        assert first(recording.records, row) == (0, "")
        second(recording.records, [row[0], *other[1:]])
    assert first.swap[41] == pytest.approx(recording.pitch[-1, 0], abs=1e-6)
    assert [each([1], [-1]) for each in (first, second)] == [(0, "")] * 2

    (made.input.parent / "wrapped" / "bladed" / "own.IN").write_text("refuse")
    assert "The gearbox is on fire." in first.run(recording)[1][0]
    (made.input.parent / "wrapped" / "bladed" / "own.so").unlink()
    assert "no file 'wrapped/bladed/own.so'" in second(recording.records, recording.inputs[0])[1]


@pytest.mark.slow
@needs_rosco
@pytest.mark.parametrize("turbine", ["nrel5mw", "iea15mw"])
def test_it_wraps_rosco_wherever_it_is_moved(tmp_path, turbine):
    keys = LIDAR | {"turbine": turbine, "feedback": "rosco", "wrappers": ["tower-damper"]}
    moved = exported(tmp_path, **keys).library.parent.rename(tmp_path / "moved away")
    made = cosim.Export(next(moved.glob("libdiscon.*")), moved / "DISCON.IN", None, (), ())
    expect_the_same(made, keys)


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys",
    [
        {"feedback": "predictive", "feedforward": "none"},
        {"lidar": {"device": "task52-cw", "chain": ["motion", "motion-correction"]}},
        {"lidar": {"processor": "gate-average", "chain": ["induction", "induction-correction"]}},
        {"turbine": "iea15mw-semi", "wrappers": ["speed-guard", "thrust-limit", "supervisor"]},
    ],
    ids=["predictive", "two shots a step", "gate-average", "afloat"],
)
def test_other_controllers_give_the_same(tmp_path, keys):
    got = expect_the_same(exported(tmp_path, **LIDAR | keys), LIDAR | keys)
    assert not got.allocations[1:].any()


@pytest.mark.slow
def test_its_supervisor_stops_the_turbine_once_it_is_armed(tmp_path):
    keys = {"wind": STEADY, "supervisor": True}
    made, recording = exported(tmp_path, **keys), record(spec(**keys))
    recording.inputs[:, 19:21] *= 1.3
    for armed in 10, 2:
        text = re.sub(r"armed_from = \S+", f"armed_from = {armed}", made.input.read_text("utf-8"))
        made.input.write_text(text, "utf-8")
        demands = Turbine(made.library, made.input, tmp_path).run(recording)[0]
        assert recording.inputs[np.argmin(demands[:, 5]), 1] == pytest.approx(armed + 0.2, abs=0.1)
        assert demands[-1, 3] == pytest.approx(np.pi / 2)


@pytest.mark.slow
@needs_openfast
@needs_program("openfast")
def test_plain_openfast_repeats_the_engines_run_of_a_turned_deck(tmp_path, own_deck):
    edit(module(own_deck, "EDFile"), NacYaw=20, AzimB1Up=90)
    keys = {"turbine": str(own_deck), "wind": COARSE | {"yaw_error_deg": -20}, "discard": 0}
    keys |= {"wrappers": ["tower-damper", "individual-pitch"], "actuator": "second-order"}
    deck = exported(tmp_path, **keys).deck
    subprocess.run([shutil.which("openfast"), deck], env={}, capture_output=True, check=True)
    cosim.run(case(**keys), tmp_path / "results")
    own = read_series(next((tmp_path / "results" / "runs").glob("*.outb")))["BldPitch1"]
    assert read_series(deck.with_suffix(".outb"))["BldPitch1"] == pytest.approx(own, abs=2e-3)


@pytest.mark.slow
def test_a_users_mathematics_and_memory_are_exported_and_an_error_is_named(tmp_path):
    body = """
    def prepare(self):
        self.memory = Memory(gain=0.01, table=np.ones(2))

    @compiled_method
    def __call__(memory, signals, inner):
        inner(signals)
        time = signals.sensors.time
        wave = math.erf(math.sin(time)) * math.gamma(1.5 + time % 1) + math.hypot(time, 1) ** -0.3
        signals.demand.add_pitch(memory.gain * wave * memory.table[int(time / 20)])
    """
    keys = with_wrapper(tmp_path, body)
    made = exported(tmp_path, **keys)
    expect_the_same(made, keys)
    assert "\nmine.gain = 0.01" in made.input.read_text("utf-8")
    recording = record(spec(**keys))
    longer = recording._replace(inputs=np.vstack([recording.inputs, recording.inputs[1:]]))
    said = Turbine(made.library, made.input, tmp_path).run(longer)[1]
    assert "feedback wrapper mine raised an error" in said[0]


@pytest.mark.slow
@needs_openfast
@needs_program("openfast")
def test_feedforward_steadies_the_speed_on_plain_openfast(tmp_path):
    path = write_case(tmp_path, **LIDAR | {"wind": {"speed": 18}, "duration": 120, "discard": 30})
    assert "magnitude" in cli("export", path, "--out", tmp_path / "export").stdout
    deck, spread = tmp_path / "export" / "deck" / "main.fst", []
    for sensor in 1, 0:
        edit(deck.with_name("InflowWind.dat"), SensorType=sensor)
        subprocess.run([shutil.which("openfast"), deck], env={}, capture_output=True, check=True)
        spread.append(cosim.stats(deck.with_suffix(".outb"), discard=30).std_RotSpeed.item())
    assert spread[0] < 0.75 * spread[1]


@pytest.mark.slow
@needs_openfast
def test_on_the_openfast_engine_it_gives_the_same_statistics(tmp_path):
    made = exported(tmp_path, **LIDAR)
    library = {"bladed": {"library": str(made.library), "input": str(made.input)}}
    variants = {"own": {}, "again": {"feedback": library, "feedforward": "none"}}
    results = cosim.run(case(**LIDAR, engine="openfast", variants=variants), tmp_path / "results")
    for metric in "std_RotSpeed", "del_TwrBsMyt", "std_PitchRate":
        assert abs(change(results, metric, "again")) < 0.1


@pytest.mark.slow
@pytest.mark.parametrize(
    ("target", "emulator"),
    [
        pytest.param("windows", ["wine"], marks=needs_program("wine")),
        pytest.param(
            "linux-arm64",
            ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"],
            marks=needs_program("qemu-aarch64"),
        ),
    ],
)
def test_another_systems_library_gives_the_same(tmp_path, target, emulator):
    keys = LIDAR | {"feedback": "predictive"}
    expect_the_same(exported(tmp_path, target, **keys), keys, target=target, emulator=emulator)


@pytest.mark.slow
@needs_program("wine")
def test_on_windows_it_wraps_the_build_that_a_user_puts_there(tmp_path, plain_controller):
    keys = LIDAR | {"feedback": {"bladed": {"library": str(plain_controller)}}}
    with pytest.warns(UserWarning, match="at wrapped/bladed/controller.dll"):
        made = exported(tmp_path, "windows", **keys)
    words = ["-shared", "-fvisibility=default", ROOT / "tests" / "plain_controller.c"]
    compile_c(find_target("windows"), made.input.parent, "wrapped/bladed/controller.dll", words)
    expect_the_same(made, keys, target="windows", emulator=["wine"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("target", "processor"), [("macos", 0x0100000C), ("macos-x86_64", 0x01000007)]
)
def test_a_library_for_macos_needs_only_its_system(tmp_path, target, processor):
    """By the load commands of the Mach-O format."""
    data = exported(tmp_path, target, **LIDAR).library.read_bytes()
    words, at, needed = np.frombuffer(data, "<u4", 2000), 8, []
    assert [words[0], words[1], words[3]] == [0xFEEDFACF, processor, 6]
    for _ in range(words[4]):
        if words[at] == 0xC:
            needed.append(ctypes.string_at(data[4 * at + words[at + 2] :]))
        at += words[at + 1] // 4
    assert needed == [b"/usr/lib/libSystem.B.dylib"]
    assert b"_DISCON\0" in data
