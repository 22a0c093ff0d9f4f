"""What a release stored or offered still works. Add to `released/`; never edit what is there."""

import importlib
import json
import shutil

import pandas as pd
import pytest

import cosim
from cosim.case.plan import make_plan
from cosim.case.source import Source
from scenarios.runs import ROOT

pytestmark = pytest.mark.parametrize("stored", sorted((ROOT / "tests" / "released").iterdir()))


def test_its_results_give_the_same_tables(stored, tmp_path):
    shutil.copytree(stored / "results", tmp_path / "results")
    cosim.report(tmp_path / "results")
    before, after = (pd.read_csv(x / "results" / "comparison.csv") for x in (stored, tmp_path))
    pd.testing.assert_frame_equal(after[before.columns], before, rtol=1e-4, atol=1e-3)


def test_its_case_and_turbine_folder_open(stored):
    runs = make_plan(Source(stored / "case.yaml")).runs
    assert [run.name for run in runs] == ["fb_U18_s1", "ff+fb_U18_s1"]
    assert runs[0].spec.machine.turbine.rotor.radius == pytest.approx(63, abs=0.1)


def test_its_public_names_remain(stored):
    for module, names in json.loads((stored / "names.json").read_text("utf-8")).items():
        assert set(names) <= set(importlib.import_module(module).__all__)
