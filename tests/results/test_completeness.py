"""The runs that a design basis requires, and the marks on values that rest on too few."""

import pandas as pd
import pytest

import cosim
from cosim.results.analysis.completeness import Completeness, situation, with_situations
from cosim.results.store import Store
from setups.runs import case, plan, prose

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def completeness(tmp_path, failed=0, **keys):
    """Of a case, as if its runs had finished."""
    made = plan(**{"duration": None} | keys)
    runs = pd.DataFrame(
        {"name": x.name, "variant": x.variant, "status": "ok" if n >= failed else "failed"}
        | x.condition
        | {"duration_s": x.spec.machine.duration}
        for n, x in enumerate(made.runs)
    )
    situations = {
        x.name: situation(x.condition, {"wind": x.spec.wind.describe()}) for x in made.runs
    }
    manifest = Store(tmp_path).describe(made)
    found = Completeness(with_situations(runs, situations), manifest, made.statistics)
    return found.table.set_index("dlc")


def test_the_defaults_are_complete_and_deep_stall_is_owed_on_openfast(tmp_path):
    ran = ["1.4", "2.2y", "3.3", "4.1", "cut-out", "7.1", "8.1"]
    table = completeness(tmp_path, dlc=ran, rating={"cut_out_wind_speed": 14})
    assert list(table.index[table.complete]) == ran
    assert list(table.runs_done[["1.4", "7.1"]]) == [5 * 2 * 4, 3 * 6 * 5]
    assert table.owed_on_openfast[table.owed_on_openfast > 0].to_dict() == {"6.2": 138, "6.3": 12}
    assert "1.6" not in table.index and table.runs_done["1.3"] == 0


@pytest.mark.parametrize(
    ("keys", "done", "owed"),
    [
        ({"dlc": 1.3, "wind": {"speed": list(range(3, 26, 2))}}, 78, ""),
        ({"dlc": 1.3, "wind": {"speed": list(range(4, 25, 2))}}, 66, "6 each: 3, 25 m/s"),
        ({"dlc": 1.2, "wind": {"speed": list(range(4, 25, 2))}}, 78, ""),
        ({"dlc": 1.3, "wind": {"seeds": 2}}, 26, "4 each: 3, 4, 6"),
        ({"dlc": 1.3, "duration": 60}, 0, "6 each: 3, 4, 6"),
        ({"dlc": 1.3, "failed": 1}, 77, "1 each: 3 m/s"),
        ({"dlc": 1.4, "wind": {"sign": 1}}, 20, "4 each: coherent, sign -1, 9.3"),
        ({"dlc": 1.4, "azimuth_deg": [0, 120, 240, 30]}, 20, "2 each"),
        ({"dlc": 4.2, "wind": {"speed": [9.3, 13.3, 25]}}, 84, "10.3, 11.3, 12.3 m/s"),
        ({"dlc": 2.3, "events": [{"grid-loss": {"phase": [0, 0.5]}}]}, 48, "20 each"),
        ({"dlc": 5.1, "events": [{"emergency-stop": {"time": 50}}]}, 0, "12 each"),
        ({"dlc": 2.1, "events": [{"grid-loss": {"time": 5}}]}, 156, "12 each: pitch-runaway"),
        ({"dlc": 6.1, "wind": {"yaw_error_deg": 0}}, 6, "50 m/s, yaw error -8, 8°"),
        ({"dlc": 6.1, "wind": {"speed": 45}}, 0, "yaw error -8, 0, 8°"),
        ({"dlc": 1.3, "statistics": {"design_basis": "wetb"}}, 78, "yaw error -10°"),
    ],
)
def test_what_a_case_leaves_out_is_owed(tmp_path, keys, done, owed):
    row = completeness(tmp_path, **keys).loc[str(keys["dlc"])]
    assert (row.runs_done, row.complete) == (done, not owed)
    assert owed in row.owed


def test_a_short_run_and_a_peak_beyond_the_twins_range_are_marked(tmp_path):
    wind = {"speed": 11.4, "sign": 1, "start": 2}
    results = cosim.run(case(dlc=1.4, wind=wind, azimuth_deg=0), tmp_path, jobs=1)
    for table in (results.design_loads, results.design_by_dlc, results.extremes):
        assert not table.complete.any() and "20 s for 60 s" in table.left_out.iloc[0]
    peaks = results.design_loads
    turned_by_10 = 10 + 2 + 2.6
    assert list(peaks.unchecked != "") == list(peaks.time > turned_by_10)
    assert peaks.unchecked.nunique() == 2
    assert "twin unchecked" in prose(tmp_path) and results.trips.empty
    assert results.runs.trip_cause.item() == "yaw error"
    stored = pd.read_csv(tmp_path / "completeness.csv", dtype={"dlc": str}).set_index("dlc")
    assert list(stored.loc["1.4", ["duration_s_required", "duration_s_run"]]) == [60, 20]

    listed = tmp_path.parent / f"{tmp_path.name}.csv"
    file = tmp_path / "runs" / f"{results.runs.name.item()}.outb"
    listed.write_text(f"file,variant,dlc,wind_speed,seed\n{file},a,1.3,12,1\n")
    theirs = cosim.collect(listed, listed.with_suffix(".out"))
    assert "20 s for 600 s" in theirs.design_loads.left_out[0]
    assert list(theirs.completeness.owed) == ["6 each: 12 m/s"]


def test_a_steady_storms_larger_yaw_errors_stay_owed_after_the_twin_has_run_them(tmp_path):
    keys = case(dlc=6.1, wind={"model": "steady"}, duration=60)
    row = cosim.run(keys, tmp_path, jobs=1).completeness.set_index("dlc").loc["6.1"]
    assert (row.runs_done, row.owed_on_openfast) == (1, 2)
    assert row.owed == "1 each: idle, 70 m/s, yaw error -15, 15°"
