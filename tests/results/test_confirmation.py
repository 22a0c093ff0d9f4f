"""`--confirm`: the driving runs, repeated on OpenFAST."""

import pandas as pd
import pytest

import cosim
from cosim.core.files.series import read_series
from setups.runs import COARSE, case, cli_here, prose, write_case
from support import needs_openfast

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_a_case_without_design_values_is_refused_before_it_runs(tmp_path):
    with pytest.raises(cosim.InputError, match="this case gives none"):
        cosim.run(case(dlc=1.2, wind=COARSE), tmp_path / "out", confirm=True)
    assert not (tmp_path / "out").exists()


@needs_openfast
def test_a_driving_run_is_repeated_in_the_same_wind_and_shown_beside_the_twins(tmp_path):
    keys = {"wind": COARSE | {"seeds": 1}, "duration": 8, "discard": 8}
    path = write_case(tmp_path, load_cases={"5.1": {"engine": "reduced"}}, **keys)
    done = cli_here("run", path, "--out", out := tmp_path / "out", "--confirm", "--jobs", 1)
    assert done.returncode == 0 and "The driving runs on both engines" in done.stdout
    table = pd.read_csv(out / "confirmation.csv").set_index(["channel", "extreme"])
    row = table.loc["TwrBsMyt", "min"]
    twin, real = (read_series(x / "runs" / f"{row.run}.outb") for x in (out, out / "confirmation"))
    assert "openfast" in (out / "confirmation" / "manifest.json").read_text()
    assert real["Wind1VelX"].std() == pytest.approx(twin["Wind1VelX"].std(), rel=0.01)
    assert (row.twin, row.openfast) == pytest.approx(
        (twin["TwrBsMyt"].min(), real["TwrBsMyt"].min())
    )
    assert 0 < abs(row.difference_pct) < 10
    assert row.design_confirmed == pytest.approx(1.35 * row.openfast)

    again = cosim.report(out, statistics={"load_factors": {"5.1": 2}}).confirmation
    assert list(again.design_confirmed[again.channel == "TwrBsMyt"])[1] == pytest.approx(
        2 * row.openfast
    )
    assert "The driving runs on OpenFAST" in prose(out)
    changed = cosim.run(path, out, overrides={"wind.shear": 0.1}, jobs=1)
    assert changed.confirmation.openfast.isna().all()
    assert any("was not repeated" in text for text in changed.warnings)
