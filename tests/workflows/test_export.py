"""An exported library does what the loop's controllers do, in any host."""

import re
import shutil
import subprocess

import numpy as np
import pytest

import cosim
from cosim.core.files.deck import DeckFile
from setups.exports import Turbine, record, replay
from setups.runs import CHAIN, COARSE, ROOT, case, cli_here, edit, outcome, spec, write_case
from support import needs_export, needs_openfast, needs_program, needs_rosco

pytestmark = needs_export
SINGLE = 2.0**-23
"""The swap array's precision."""


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    """With the wrapper that the manual has a user write."""
    path = tmp_path_factory.mktemp("plugin") / "derate.py"
    page = (ROOT / "docs" / "plugins.md").read_text("utf-8")
    path.write_text(re.search(r"file: derate.py -->\n```python\n(.*?)```", page, re.S)[1])
    return {
        "plugins": [str(path)],
        "duration": 70,
        "discard": 0,
        "wind": COARSE,
        "lidar": {"chain": CHAIN},
        "feedforward": "through-rated",
        "wrappers": ["lidar-monitor", {"individual-pitch": {"shear_gain": 0.7}}, "derate"],
    }


@pytest.fixture(scope="module")
def made(keys, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    done = cli_here("export", write_case(folder, **keys), "--out", folder / "my export")
    assert done.returncode == 0, done.stderr
    return folder / "my export"


@pytest.fixture(scope="module")
def library(made):
    return next(made.glob("libdiscon.*"))


@pytest.fixture(scope="module")
def recording(keys):
    return record(spec(**keys))


@pytest.fixture
def turbine(made, library, tmp_path):
    """Makes one, whose input file has gone through `change`."""

    def make(change=None):
        path = made / "DISCON.IN"
        if change:
            text, path = change(path.read_text("utf-8")), tmp_path / "changed.IN"
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return Turbine(library, path, tmp_path)

    return make


def entry(name, value):
    def change(text):
        changed, count = re.subn(rf"(?m)^{name} = .*(\n    .*)*", f"{name} = {value}", text)
        assert count == 1
        return changed

    return change


def reloaded(library, keys, **more):
    own = {"bladed": {"library": str(library), "input": str(library.with_name("DISCON.IN"))}}
    return outcome(**keys | {"feedback": own, "feedforward": "none", "wrappers": []} | more)


def test_a_c_program_gets_the_built_in_demands_and_nothing_is_allocated(made, library, recording):
    got = replay(recording, library, made / "DISCON.IN")
    assert np.ptp(recording.pitch, axis=1).max() > 0.02  # the blades differ
    assert recording.torque[-1] < 0.95 * recording.torque[2000]  # the user's wrapper acts
    assert got.pitch == pytest.approx(recording.pitch, abs=2 * SINGLE)
    assert got.torque == pytest.approx(recording.torque, rel=2 * SINGLE)
    assert not got.allocations[1:].any()
    assert got.said == ""


def test_loaded_again_it_gives_the_same_run(library, keys):
    own, again = outcome(**keys).series, reloaded(library, keys)
    assert again.warnings == []
    for name in "BldPitch2", "GenTq", "RotSpeed", "TwrBsMyt":
        assert again.series[name] == pytest.approx(own[name], abs=2e-3 * own[name].std())


def test_without_lidar_data_it_runs_on_feedback_alone_and_says_so(library, keys):
    blind = outcome(**keys | {"lidar": {"chain": [{"lost": {"start": 0}}]}}).series
    again = reloaded(library, keys, lidar=None)
    assert ["no lidar data, so it runs on feedback alone" in x for x in again.warnings] == [True]
    assert again.series["BldPitch1"] == pytest.approx(blind["BldPitch1"], abs=0.01)


def test_another_lidar_or_pitch_drive_is_noticed(library, keys):
    with pytest.raises(cosim.RunError, match="not the one that it was exported for"):
        reloaded(library, keys, lidar={"device": "molas-nl200"}, duration=1)
    slow = reloaded(library, keys, actuator={"second-order": {"frequency_hz": 0.5}}, duration=1)
    assert "lags by 0.22 s" in slow.warnings[0]


def with_records(recording, columns):
    values = np.column_stack([np.broadcast_to(x, len(recording.torque)) for x in columns.values()])
    blind = recording.without_lidar()
    records, inputs = np.append(blind.records, [*columns]), np.hstack([blind.inputs, values])
    return blind._replace(records=records, inputs=inputs)


def stock_lidar(recording, speed, x=-115.0):
    places = [x] * 4 + [30, 30, -30, -30] + [125, 64, 64, 125]
    return with_records(recording, dict(enumerate([1, 4, 1, 0, *[speed] * 4, *places], 2001)))


def test_a_gust_in_stock_openfasts_records_moves_the_pitch_as_it_arrives(turbine, recording):
    time = recording.inputs[:, 1]
    change = entry("lidar-monitor.trust.down", 0)  # else it would doubt these made-up winds
    level, said = turbine(change).run(stock_lidar(recording, 18.0))
    gust, _ = turbine(change).run(stock_lidar(recording, 18.0 + 2 * (time > 40)))
    assert said == []
    more, steady = gust[:, 3] - level[:, 3], spec(wind=COARSE).machine.turbine.steady
    whole = steady.at(20).pitch - steady.at(18).pitch
    assert abs(more[time < 40]).max() == 0
    assert time[np.argmax(more > whole / 2)] == pytest.approx(40 + 110 / 18, abs=2)
    assert more[time > 55].mean() == pytest.approx(whole, rel=0.25)


def test_points_at_no_gate_are_left_out_with_a_warning(turbine, recording):
    _, said = turbine().run(stock_lidar(recording, 18.0, x=-400))
    assert ["not at the distance of any gate" in said[0], "no estimate" in said[-1]] == [True] * 2


def test_an_openfast_lidar_that_seldom_measures_is_reported(turbine, recording):
    time = recording.inputs[:, 1]
    for held, warns in (0.25, False), (1.0, True):
        _, said = turbine().run(stock_lidar(recording, 18 + np.sin(time - time % held)))
        assert ["MeasurementInterval" in x for x in said] == [True] * warns


def test_it_reads_the_corrected_shots_of_lidar_records(turbine, recording):
    shots = recording.inputs[:, 129:]
    held = shots[np.maximum.accumulate(np.arange(len(shots)) * (shots[:, 0] > 0))]
    time = np.maximum.accumulate(np.where(shots[:, 0] > 0, recording.inputs[:, 1] - shots[:, 4], 0))
    columns = {2102: held[:, 5], 2103: time}
    for first, values in (2111, held[:, 25:35]), (2211, held[:, 35:45]):
        columns |= dict(enumerate(values.T, first))
    given, blind = (
        turbine().run(x)[0][:, 0] - recording.pitch[:, 0]
        for x in (with_records(recording, columns), recording.without_lidar())
    )
    assert given.std() < 0.15 * blind.std()  # the speeds here lack their motion correction


def test_two_copies_in_one_process_share_nothing(turbine, recording):
    first, second, blind = turbine(), turbine(), recording.without_lidar()
    for row, other in zip(recording.inputs, blind.inputs[::-1], strict=True):
        first(recording.records, row)
        second(blind.records, [row[0], *other[1:]])
    assert first.swap[41:44] == pytest.approx(recording.pitch[-1], abs=2 * SINGLE)
    assert abs(second.swap[41] - first.swap[41]) > 1e-3


def test_a_call_with_status_zero_starts_it_afresh(turbine, recording):
    same = turbine()
    assert np.array_equal(same.run(recording)[0], same.run(recording)[0])


def test_a_changed_gain_acts_as_the_setting_would(turbine, keys):
    wrappers = [{"individual-pitch": {"shear_gain": 0.7, "limit_deg": 0.5}}]
    wanted = record(spec(**keys | {"wrappers": ["lidar-monitor", *wrappers, "derate"]}))
    changed, unchanged = (
        turbine(x).run(wanted)[0][:, :3] for x in (entry("individual-pitch.limit.y", 0.5), None)
    )
    assert changed == pytest.approx(wanted.pitch, abs=2 * SINGLE)
    assert abs(unchanged - wanted.pitch).max() > 0.01


def test_a_changed_schedule_is_linear_between_its_new_points(turbine, made, recording):
    count = len(
        re.search(r"baseline.kp.x = ([^#=]*)\n", (made / "DISCON.IN").read_text("utf-8"))[1].split()
    )
    level = entry("baseline.kp.y", "0.9 " * count)
    elsewhere = entry("baseline.kp.x", " ".join(map(str, range(count))))
    one, other = (turbine(x).run(recording)[0] for x in (level, lambda x: elsewhere(level(x))))
    assert np.array_equal(one, other)


def test_the_file_offers_what_the_code_reads_and_nothing_else(made):
    names = set(re.findall(r"(?m)^(\S+) = ", (made / "DISCON.IN").read_text("utf-8")))
    assert {"baseline.kp.y", "through-rated.smoothing.half", "derate.fade.up"} <= names
    unread = "baseline.filter_hz", "through-rated.smoothing.frequency", "baseline.dt"
    assert not names.intersection(unread)


@pytest.mark.parametrize(
    "change",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r").replace(" = ", "\t=").replace("# ", "! "),
        lambda text: text.upper().replace(
            *(f(re.search(r'"\w+"', text)[0]) for f in (str.upper, str))
        ),
        entry("baseline.ratio", "9.7D1,"),
    ],
    ids=["windows", "utf-16", "tabs", "capitals", "fortran"],
)
def test_the_file_may_be_saved_as_editors_save_it(turbine, recording, change):
    short = recording._replace(inputs=recording.inputs[:20])
    assert np.array_equal(turbine(change).run(short)[0], turbine().run(short)[0])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (entry("baseline.ratio", "many"), r"changed.IN, line \d+: 'many' in baseline.ratio is not"),
        (entry("baseline.ratio", "97,5"), "has 2 numbers, and needs 1. A comma"),
        (entry("baseline.ratio", "nan"), "must be finite"),
        (entry("baseline.ratio", ""), "has 0 numbers"),
        (entry("baseline.ratio", "97\nbaseline.ratio = 97"), "given twice"),
        (entry("baseline.ratio", "97\nbaseline.ration = 97"), "no entry 'baseline.ration'"),
        (entry("wiener.sigma.x", "200 0"), "must rise"),
        (entry("lidar-monitor.tolerance", "7"), "at most 1.9"),
        (entry("lidar.shots", "1101.5"), "a whole number"),
        (entry("build", '"0123"'), "of another export"),
        (lambda text: text + 'include = "changed.IN"', "given twice|include each other"),
        (lambda text: text[: text.index("baseline.ratio")], "has no entry"),
        (lambda text: "", "has no entry build"),
        (lambda text: "1   ! LoggingLevel\n", "line 1: '1' does not begin an entry"),
        (lambda text: bytes(range(256)), "does not begin an entry"),
    ],
)
def test_a_bad_input_file_sets_avifail(turbine, recording, change, words):
    faulty = turbine(change)
    status, message = faulty(recording.records, recording.inputs[0])
    assert status < 0
    assert re.search(words, message), message
    assert faulty(recording.records, recording.inputs[1])[0] < 0


@pytest.mark.parametrize("name", ["absent.IN", "."])
def test_a_missing_input_file_sets_avifail(library, recording, tmp_path, name):
    faulty = Turbine(library, tmp_path / name, tmp_path)
    status, message = faulty(recording.records, recording.inputs[0])
    assert status < 0
    assert "Name the DISCON.IN that was exported" in message


def test_a_faster_host_gets_each_demand_for_several_calls(turbine, recording):
    blind = recording.without_lidar()
    inputs = np.repeat(blind.inputs[:200], 5, axis=0)
    inputs[1:, 0], inputs[:, 2] = 1, 0.005
    wanted = turbine().run(blind._replace(inputs=blind.inputs[:200]))[0]
    assert np.array_equal(turbine().run(blind._replace(inputs=inputs))[0], np.repeat(wanted, 5, 0))


@pytest.mark.parametrize(("step", "status"), [(0.05, -1), (0, -1), (0.01, 1)])
def test_a_step_that_does_not_fit_is_reported(turbine, recording, step, status):
    first = recording.inputs[0].copy()
    first[2] = step
    found, message = turbine()(recording.records, first)
    assert (found, "--step" in message) == (status, True)


def test_a_demand_of_nan_names_its_plugin(turbine, recording):
    first = recording.inputs[0].copy()
    first[29] = np.nan
    status, message = turbine()(recording.records, first)
    assert (status, "individual-pitch gave a demand that is NaN" in message) == (-1, True)


@needs_rosco
def test_the_deck_is_whole_and_has_the_cases_beams(made):
    for path in (made / "deck").glob("*.[dfI][asN]*"):
        assert all(made in named.parents for _, named in DeckFile(path).references()), path
    inflow = DeckFile(made / "deck" / "InflowWind.dat")
    x, y, z = (np.array(inflow.numbers(f"FocalDistance{axis}")) for axis in "XYZ")
    assert np.degrees(np.arctan2(y, -x)) == pytest.approx([14.4, 14.4, -14.4, -14.4], abs=0.01)
    assert np.degrees(np.arctan2(z, np.hypot(x, y))) == pytest.approx([14, -14, -14, 14], abs=0.01)
    assert "magnitude" in (made / "README.txt").read_text("utf-8")


@needs_openfast
@needs_program("openfast")
def test_plain_openfast_runs_the_deck_wherever_it_is_moved(made, tmp_path):
    deck = shutil.copytree(made, tmp_path / "moved") / "deck" / "main.fst"
    edit(deck, TMax=2)
    for sensor in 1, 0:
        edit(deck.with_name("InflowWind.dat"), SensorType=sensor)
        words = [shutil.which("openfast"), deck]
        said = subprocess.run(words, env={}, capture_output=True, text=True, check=True).stdout
        assert ("Exported controller" in said) == (sensor == 0)


def test_an_export_is_replaced_only_on_request(made, keys):
    with pytest.raises(cosim.InputError, match="--overwrite"):
        cosim.export(case(**keys), made)
