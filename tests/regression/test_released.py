"""What a release stored or offered still works. Add to `released/`; never edit what is there.

The folders `1` and `2` were made by the commits 60c7a07 and b149362. Their pages are left out, for
their size, and the paths in their manifests are relative.
"""

import json
import pkgutil
import shutil
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
import yaml

import cosim
from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.physics.wind.site import read_site
from cosim.results.analysis.climate import Climate
from setups.interface import interface
from setups.runs import ROOT

RELEASES = sorted((ROOT / "tests" / "released").iterdir())


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def stored(request):
    return request.param


def density_times_width(climate, speeds):
    """Of Rayleigh's distribution."""
    ratio = np.divide(speeds, climate.mean)
    return np.pi / 2 * ratio * np.exp(-np.pi / 4 * ratio**2) * np.gradient(ratio)


def without_resultants_dels(table):
    corrected = ["del_TwrBsM", "del_RootM"]
    rows = table[~table.metric.isin(corrected)] if "metric" in table else table
    return rows.drop(columns=corrected, errors="ignore").reset_index(drop=True)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_its_results_give_the_same_tables(stored, tmp_path, monkeypatch):
    """With the releases' weights of wind speeds, which have been corrected since.

    So have the DELs of resultants, and the tables of design loads have gained channels.
    """
    monkeypatch.setattr(Climate, "producing", density_times_width)
    shutil.copytree(stored / "results", tmp_path / "results")
    cosim.report(tmp_path / "results")
    for path in (stored / "results").glob("*.csv"):
        before, after = pd.read_csv(path), pd.read_csv(tmp_path / "results" / path.name)
        if "channel" in before:
            after = after[after.channel.isin(before.channel)]
        before, after = map(without_resultants_dels, (before, after))
        pd.testing.assert_frame_equal(
            after[before.columns], before, rtol=1e-4, atol=1e-3, obj=path.name
        )


def test_its_case_and_turbine_folder_open(stored):
    runs = make_plan(Source(stored / "case.yaml")).runs
    assert {run.name for run in runs} == {x.stem for x in stored.glob("results/runs/*.outb")}
    assert runs[0].spec.machine.turbine.rotor.radius == pytest.approx(63, abs=0.1)


@pytest.mark.parametrize("path", [x for each in RELEASES for x in each.glob("site.yaml")])
def test_its_site_file_opens_whole(path):
    written = yaml.safe_load(path.read_text("utf-8"))
    assert read_site(path).model_dump(exclude_unset=True) == written


def test_its_public_names_remain(stored):
    for module, names in json.loads((stored / "names.json").read_text("utf-8")).items():
        assert set(names) <= set(pkgutil.resolve_name(module).__all__)


def still_accepts(before, now):
    """Whether every call that suited the one list of parameters suits the other."""
    kept = {each[0]: each for each in now}
    positional = [each[0] for each in before if "POSITIONAL" in each[1]]
    added = [each for each in now if each[0] not in {old[0] for old in before}]
    return (
        [each[0] for each in now[: len(positional)]] == positional
        and all(kept.get(each[0], [])[: len(each)] == each for each in before)
        and all(len(each) == 3 or each[1].startswith("VAR") for each in added)
    )


def test_its_signatures_attributes_options_and_keys_remain(stored):
    before, now = json.loads((stored / "interface.json").read_text("utf-8")), interface()
    broken = [
        name
        for name, x in before["functions"].items()
        if not still_accepts(x, now["functions"][name])
    ]
    for name, old in before["classes"].items():
        new = now["classes"][name]
        broken += [f"{name}.{x}" for x in {*old["attributes"]} - {*new["attributes"]}]
        broken += [f"{name} needs {x}" for x in {*new["abstract"]} - {*old["abstract"]}]
        broken += [f"{name} unpacks otherwise"] * (old["tuple"] != new["tuple"])
        broken += [
            f"{name}.{method}()"
            for method, each in old["methods"].items()
            if not still_accepts(each, new["methods"].get(method, []))
        ]
    groups = [("case", before["case"], now["case"])] + [
        (name, keys, now[section][name])
        for section in ("plugins", "commands")
        for name, keys in before[section].items()
    ]
    for name, old, new in groups:
        broken += [f"{name}: {key} is gone" for key in old.keys() - new.keys()]
        within_old = (key for key in new if "." not in key or key.rpartition(".")[0] in old)
        broken += [
            f"{name}: {key} is required" for key in within_old if new[key] and not old.get(key)
        ]
    assert not broken


def test_its_program_and_plugins_run_unchanged(stored, tmp_path):
    copy = shutil.copytree(stored / "program", tmp_path / "program")  # numba writes beside it
    program = [sys.executable, copy / "program.py", tmp_path / "results"]
    done = subprocess.run(program, capture_output=True, encoding="utf-8", timeout=600)
    assert done.returncode == 0, done.stderr
    before = json.loads((stored / "program" / "printed.json").read_text("utf-8"))
    now = json.loads(done.stdout)
    assert now["figures"] == pytest.approx(before["figures"], rel=before.get("tolerance", 1e-6))
    for table, columns in before["columns"].items():
        assert set(columns) <= set(now["columns"][table]), table
    assert not pd.read_csv(tmp_path / "results" / "runs.csv").breaches.any()
