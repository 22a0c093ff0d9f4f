"""Collected outputs, whose loads are known in closed form, and the tables of each section."""

import numpy as np
import openpyxl
import pandas as pd
import pytest

import cosim
from cosim.core.files.series import Series, write_outb
from cosim.workflows.collect.run_table import RunTable
from setups.runs import COARSE, case, cli, cli_here, prose

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

TIME = np.linspace(0, 100, 2001)
WAVE = np.cos(2 * np.pi * 0.2 * TIME)
SPEEDS = (8, 12, 16)
SHARES = -np.diff(np.exp(-np.pi / 4 * (np.array([6, 10, 14, 18]) / 10) ** 2))
CYCLES = 0.2 * 20 * 8766 * 3600 * SHARES
HEADING = "file,variant,dlc,wind_speed,seed\n"
OTHER = "=1+1"


def output(path, size, lean=0.0):
    """The tower swings by `size` about a mean of twice that. Blade 2 has the highest load."""
    swing = size * (2 + WAVE)
    loads = {"TwrBsMyt": swing, "TwrBsMxt": lean * swing, "TwrBsFxt": 10 * swing}
    for blade, factor in enumerate((1, 3, 2), 1):
        loads |= {f"RootMFlp{blade}": factor * swing, f"RootMEdg{blade}": blade + 0 * swing}
    units = {name: "N" if name == "TwrBsFxt" else "kN-m" for name in loads}
    write_outb(path, Series(30 + TIME, loads, units), "")
    return path.name


@pytest.fixture(scope="module")
def collected(tmp_path_factory):
    folder, rows = tmp_path_factory.mktemp("outputs"), []
    for variant, factor in (("fb", 1), (OTHER, 0.9)):
        runs = [("1.2", speed, 1, speed, 0) for speed in SPEEDS]
        runs += [("1.3", 12, seed, size, 0.75) for seed, size in enumerate((20, 26, 50), 1)]
        for dlc, speed, seed, size, lean in runs:
            name = output(folder / f"{len(rows)}.outb", factor * size, lean)
            rows.append(f"{name},{variant},{dlc},{speed},{seed}\n")
    (folder / "runs.csv").write_text(HEADING + "".join(rows))
    curve = {"range": 50, "slope": 3, "stress_per_load": 0.5, "material_factor": 1.25}
    statistics = {"sn_curves": {"TwrBsM": curve}, "ultimate_loads": {"RootMyb1": 120}}
    return cosim.collect(folder / "runs.csv", folder / "out", overrides={"statistics": statistics})


def test_the_lifetime_change_and_the_design_value(collected):
    assert collected.lifetime.query("metric == 'del_TwrBsMyt'").change_pct.item() == (
        pytest.approx(-10, abs=1e-3)
    )
    tower = collected.design_loads.query("channel == 'TwrBsM' and extreme == 'max'")
    assert list(tower.design) == pytest.approx(1.35 * 3 * 32 * 1.25 * np.array([1, 0.9]), rel=1e-4)
    assert "With lidar" not in prose(collected.folder)


def test_the_extreme_matrix_scales_the_nearest_run_of_the_worst_blade(collected):
    matrix = collected.extreme_matrix.query("variant == 'fb' and extreme == 'max'")
    matrix, top = matrix.set_index(["section", "load"]), 1.35 * 3 * 32
    tower, root = matrix.loc["tower base", "My"], matrix.loc["blade root", "My"]
    assert tower.run.endswith("s2")
    assert list(tower[["scale", "My", "Mx", "Fx", "M_res", "M_angle_deg"]]) == pytest.approx(
        [32 / 26, top, 0.75 * top, top / 100, 1.25 * top, 53.13], rel=1e-4
    )
    assert np.isnan(tower.Fy)
    assert (root.blade, root.My, root.Mx) == pytest.approx((2, 3 * top, 2.7 * 32 / 26), rel=1e-4)


def test_a_rose_is_the_projection_of_the_load(collected):
    rose = collected.load_roses.query("variant == 'fb' and section == 'tower base'")
    angles = np.radians(rose.direction_deg.to_numpy())
    assert list(rose.direction_deg) == list(range(0, 360, 15))
    along = 1.35 * 32 * (0.75 * np.cos(angles) + np.sin(angles))
    assert list(rose.design) == pytest.approx(np.maximum(along, 3 * along), abs=0.02)
    fore_aft = (0.2 * SHARES @ (2 * np.array(SPEEDS)) ** 4.0) ** 0.25
    assert list(rose.del_1hz) == pytest.approx(fore_aft * abs(np.sin(angles)), abs=1e-3)


def test_damage_life_and_the_mean_load_correction(collected):
    fatigue, ranges = (
        collected.fatigue.query("variant == 'fb'").set_index("channel"),
        2.0 * np.array(SPEEDS),
    )
    damage = CYCLES @ (1.25 * 0.5 * ranges / 50) ** 3 / 2e6
    assert list(fatigue.loc["TwrBsM", ["damage", "life_years", "direction_deg"]]) == pytest.approx(
        [damage, 20 / damage, 90], rel=1e-4
    )
    assert any("TwrBsM of fb lasts" in text for text in collected.warnings)
    corrected = (CYCLES @ (ranges / (1 - ranges / 120)) ** 10 / 1e7) ** 0.1
    assert fatigue.del_1e7["RootMyb1"] == pytest.approx(corrected, rel=1e-4)
    lifetime = collected.lifetime.set_index("metric").baseline
    assert fatigue.del_1hz["RootMyb1"] == pytest.approx(lifetime["del_RootMyb1"])


def test_the_rainflow_matrix_has_every_cycle_of_the_life(collected):
    cells = collected.rainflow_matrices.query("variant == 'fb' and channel == 'TwrBsMyt'")
    assert list(cells.cycles) == pytest.approx(CYCLES)
    for column in ("mean", "range"):
        assert all(abs(cells[column] - 2 * np.array(SPEEDS)) <= 0.501 * cells[f"{column}_step"])


def test_the_workbook_has_the_tables_with_text_as_text(collected):
    book = openpyxl.load_workbook(collected.folder / "loads.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value == OTHER} == {"s"}
    sheets = pd.read_excel(collected.folder / "loads.xlsx", None)
    assert list(sheets["Extreme matrix"].My) == pytest.approx(list(collected.extreme_matrix.My))
    grids = sheets["Rainflow matrices"].iloc[:, 1:].map(lambda x: x if isinstance(x, float) else 0)
    assert grids[grids > 1e4].sum().sum() == pytest.approx(collected.rainflow_matrices.cycles.sum())


def test_a_campaigns_own_outputs_give_its_tables_again(tmp_path):
    keys = case(dlc="1.3", wind=COARSE | {"seeds": 2}, channels=["sections", "LSSTipM"])
    own = cosim.run(keys, tmp_path / "own", jobs=1)
    table = own.runs.assign(file="own/runs/" + own.runs.name + ".outb")
    table[HEADING.strip().split(",")].to_csv(tmp_path / "table.csv", index=False)
    again = cosim.collect(
        tmp_path / "table.csv", tmp_path / "out", overrides={"turbine": "nrel5mw"}
    )
    assert list(again.runs.del_LSSTipM) == pytest.approx(list(own.runs.del_LSSTipM), rel=1e-3)
    before, after = (x.design_loads.set_index(["channel", "extreme"]).design for x in (own, again))
    assert list(after[before.index]) == pytest.approx(list(before), rel=1e-3, abs=0.5)
    assert list(again.completeness.runs_done) == list(own.completeness.runs_done)
    assert after["TipGap", "min"] == pytest.approx(before["TipGap", "min"], rel=1e-4)
    (tmp_path / "case.csv").write_text(f"{HEADING}{output(tmp_path / 'a.outb', 1)},fb,1.3,12,1")
    with pytest.raises(cosim.InputError, match="holds results of another case"):
        cosim.collect(tmp_path / "case.csv", tmp_path / "own")


def test_a_broken_file_fails_alone_and_is_read_again_once_it_is_mended(tmp_path):
    output(tmp_path / "a.outb", 1)
    (tmp_path / "b.outb").write_bytes((tmp_path / "a.outb").read_bytes()[:-99])
    (tmp_path / "t.csv").write_text(HEADING + "a.outb,fb,1.4,12,1\nb.outb,fb,1.4,12,2\n")
    done = cli("collect", tmp_path / "t.csv", "--out", tmp_path / "out")
    assert (done.returncode, "cut short" in done.stdout + done.stderr) == (1, True)
    assert not pd.read_csv(tmp_path / "out" / "design_loads.csv").complete.any()
    output(tmp_path / "b.outb", 2)
    done = cli_here("collect", tmp_path / "t.csv", "--out", tmp_path / "out", "--set", "discard=40")
    runs = cosim.report(tmp_path / "out").runs
    assert (done.returncode, list(runs.duration_s)) == (0, [60, 60])
    assert list(runs.max_TwrBsMyt) == pytest.approx([3, 6], rel=1e-4)


def table_of(folder, text, encoding="utf-8"):
    for name in "abcd":
        (folder / f"{name}.out").touch()
    (folder / "t.csv").write_text(text, encoding)
    return RunTable(folder / "t.csv")


def test_a_table_as_a_spreadsheet_saves_it(tmp_path):
    text = "Läufe;;\n\nSeed;Wind speed (km/h);DLC;File;Variant;Yaw error;Note\n"
    table = table_of(tmp_path, text + "7,0;45;DLC22y;.\\A.OUT;für;-8,5;x\n;;;;\n", "cp1252")
    ((_, file, variant, condition, _),) = table.runs
    assert (file.name, variant) == ("a.out", "für")
    expected = {"dlc": "2.2", "wind_speed": 12.5, "yaw_error_deg": -8.5, "event": "y", "seed": 7}
    assert condition == expected
    assert "'Note'" in table.warnings[0]


def test_yaw_errors_with_seeds_of_their_own_are_matched(tmp_path):
    rows = "a.out,x,1.2,8,11,0\nb.out,x,1.2,8,12,0\nc.out,x,1.2,8,14,8\nd.out,x,1.2,8,13,8\n"
    table = table_of(tmp_path, HEADING.replace("seed", "seed,yaw_error_deg") + rows)
    assert [run.condition["seed"] for run in table.runs] == [1, 2, 2, 1]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("file,variant,dlc,speed\na.out,x,1.2,8\n", "no column 'wind_speed', 'seed'"),
        (HEADING, "no rows"),
        (HEADING + "e.out,x,1.2,8,1\n", "line 2, file: there is no file e.out"),
        (HEADING + "a.out,x,1.9,8,1\n", "line 2, dlc: there is no load case '1.9'"),
        (HEADING + "a.out,x,,8,1\n", "with 'own' for a run of no load case"),
        (HEADING + "a.out,x,1.2,fast,1\n", "wind_speed: 'fast' is not a number"),
        (HEADING + "a.out,x,1.2,8,1.5\n", "not a whole number"),
        (HEADING + "a.out,x,1,2,8,1\n", "the row has 6 cells"),
        (HEADING + "a.out,x,1.2,8,1\nb.out,x,1.2,8,1\n", "line 3: line 2 has x at DLC 1.2"),
        (HEADING + "a.out,x,1.2,8,1\na.out,x,1.2,8,2\n", "line 2 has the same file"),
        (HEADING + "a.out,x,1.2,8,1\nb.out,X,1.2,8,2\n", "Spell both alike"),
    ],
)
def test_mistakes_in_the_table_are_named(tmp_path, text, words):
    with pytest.raises(cosim.InputError, match=words):
        table_of(tmp_path, text)
