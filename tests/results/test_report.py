import csv
import json
import re
import shutil
import warnings

import pytest

import cosim
from cosim.results.report.canvas import picture
from scenarios.runs import COARSE, ROOT, case, cli

NAMES = ["<b>x</b>", "=1+1", "../x", "$\\frac$ [red]", "X", "x"]


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    folder = tmp_path_factory.mktemp("awkward")
    variants = {
        name: {"feedback": {"baseline": {"damping": 0.6 + n / 10}}} for n, name in enumerate(NAMES)
    }
    lidar = {"processor": "gate-average"}
    keys = case(wind=COARSE | {"seeds": 2}, lidar=lidar, variants=variants)
    return folder, cosim.run(keys, folder / "a" / "out", jobs=1)


def test_names_stay_text_and_inside_the_folder(awkward):
    folder, results = awkward
    assert all(results.folder in path.parents for path in folder.rglob("*") if path.is_file())
    assert len({path.name.lower() for path in results.folder.glob("runs/*")}) == 12
    assert list(results.runs.variant.unique()) == NAMES
    page = (results.folder / "report.html").read_text("utf-8")
    assert "<b>" not in page
    assert "&lt;b&gt;x&lt;/b&gt;" in page
    for path in results.folder.glob("*.csv"):
        with path.open(encoding="utf-8") as file:
            assert not [
                cell for row in csv.reader(file) for cell in row if re.match(r"[=@+]", cell)
            ]
    assert "$\\frac$ [red]" in cli("report", results.folder).stdout


def test_the_page_needs_nothing_else_and_opens_with_the_verdict(awkward):
    page = (awkward[1].folder / "report.html").read_text("utf-8")
    assert not re.search(r"<script|<link|href=|url\(|src=\"(?!data:)", page)
    assert re.findall(r"<h2>(\w+)", page) == [
        "Verdict",
        "Changes",
        "Extremes",
        "Paired",
        "Spectra",
        "Lidar",
        "Failed",
        "Settings",
    ]
    assert "Within noise" in page
    assert "residual half cycles" in page


def test_report_recomputes_the_same_tables_or_those_of_other_statistics(awkward):
    first = awkward[1]
    assert cosim.report(first.folder).comparison.equals(first.comparison)
    changed = cosim.report(first.folder, statistics={"del_frequency_hz": 16})
    assert list(changed.runs.del_TwrBsMyt) == pytest.approx(first.runs.del_TwrBsMyt / 2)
    stats = cosim.stats(first.folder / "runs" / f"{first.runs.name[0]}.outb")
    assert stats.del_TwrBsMyt[0] == first.runs.del_TwrBsMyt[0]
    cosim.report(first.folder, statistics={"del_frequency_hz": 1})


def test_each_fault_is_costed_against_the_healthy_lidar(tmp_path):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        results = cosim.run(
            "lidar-faults", tmp_path, overrides={"duration": 250, "wind": COARSE}, jobs=1
        )
    speed = results.runs.set_index("variant").std_RotSpeed
    assert min(speed.lost, speed.frozen, speed.late) > 1.1 * speed["ff+fb"]
    page = (tmp_path / "report.html").read_text("utf-8")
    for fault in ("lost", "frozen", "biased", "late"):
        assert f"{fault} against ff+fb" in page


def test_a_picture_on_used_axes_is_the_one_on_new_axes():
    def logarithmic(axes):
        axes.plot([1, 1e4], [1e-9, 5], color="red")
        axes.set(xscale="log", yscale="log", xticks=[3], ylim=(1, 2))

    def dots(axes):
        axes.scatter([4, 9], [-3, 8], color="blue")
        axes.axhline(20, color="black")

    picture("", "a", "b", logarithmic, plain=True)
    assert picture("", "x", "y", dots, plain=True) == picture("", "x", "y", dots)


def test_the_report_goes_by_traits_and_not_by_names(tmp_path):
    """Two variants of a stored folder are made to differ in nothing but a stranger's engines."""
    shutil.copytree(ROOT / "tests" / "released" / "1" / "results", tmp_path / "out")
    path = tmp_path / "out" / "manifest.json"
    manifest = json.loads(path.read_text())
    base = manifest["variants"]["fb"]
    manifest["variants"] = {
        "fb": base | {"engine": {"full": {}}},
        "ff+fb": base | {"engine": {"quick": {}}},
    }
    manifest["traits"] = {"fb": {}, "ff+fb": {"twin": True}}
    path.write_text(json.dumps(manifest))
    page = (cosim.report(path.parent).folder / "report.html").read_text("utf-8")
    assert "the quick engine against the full engine" in page
