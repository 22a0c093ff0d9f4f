"""A study of the first release opens whole. Its two pages are left out, for their size.

Its runs are not reused, since a fingerprint covers the code. So the promise is that its check can
be reported and repeated, and that a new study in its folder says why it starts again, loses
nothing, and finds the same.
"""

import json
import shutil

import pandas as pd
import pytest

import cosim
from cosim.case.plan import make_plan
from cosim.case.source import Source
from scenarios.runs import ROOT

STORED = ROOT / "tests" / "released" / "1" / "study"


def assert_same(name, folder, **tolerance):
    before, after = (
        pd.read_csv(x / name).drop(columns="wall_s", errors="ignore") for x in (STORED, folder)
    )
    pd.testing.assert_frame_equal(after[before.columns], before, **tolerance)


def test_its_check_gives_the_same_tables_and_its_tuned_case_opens(tmp_path):
    shutil.copytree(STORED, tmp_path / "study")
    cosim.report(tmp_path / "study" / "check")
    for name in ("runs", "comparison", "extremes", "spectra"):
        assert_same(f"check/{name}.csv", tmp_path / "study", rtol=1e-4, atol=1e-3)
    tuned = make_plan(Source(STORED / "tuned.yaml")).variants["tuned"]
    assert tuned["feedback"]["baseline"]["frequency_rad_s"] == 0.7


def test_a_new_study_in_its_folder_loses_nothing_and_finds_the_same(tmp_path):
    folder, manifest = tmp_path / "study", json.loads((STORED / "manifest.json").read_text())
    shutil.copytree(STORED, folder)
    (tmp_path / "case.yaml").write_text(json.dumps(manifest["case"]))
    with pytest.warns(UserWarning) as caught:
        study = cosim.tune(tmp_path / "case.yaml", folder, jobs=1)
    assert "made with another" in str(caught[0].message)
    assert "cosim source" in str(caught[0].message)
    assert study.winners == manifest["winners"]
    # The twin's physics may have been corrected since, so the figures need only be near.
    for name in ("candidates.csv", "score.csv"):
        assert_same(name, folder, rtol=0.1, atol=0.1)
    kept = {path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    assert not [x for x in STORED.rglob("*") if x.is_file() and x.read_bytes() not in kept]
