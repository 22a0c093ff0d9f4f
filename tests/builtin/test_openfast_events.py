"""Events on OpenFAST: against ServoDyn's own, and beside the twin."""

import numpy as np
import pytest

import cosim
from cosim.core.errors import InputError
from setups.grid_loss import peak_errors
from setups.runs import BOTH_ENGINES, COARSE, STEADY, case, plan
from support import needs_openfast, needs_program

pytestmark = needs_openfast
LOADS = ["TwrBsM", "RootM", "LSSTipM"]


def on_both(folder, **keys):
    results = cosim.run(case(channels=LOADS, variants=BOTH_ENGINES, **keys), folder)
    assert list(results.runs.breaches) == ["", ""]
    return [results.series(name) for name in results.runs.name]


@needs_program("openfast")
def test_a_grid_loss_equals_servodyns_own(own_deck, tmp_path):
    errors = peak_errors(own_deck, tmp_path / "out", 18, time=4, duration=11)
    assert np.abs(list(errors.values())).max() < 0.2, errors


@pytest.mark.parametrize(
    ("dlc", "wind", "event"),
    [
        (2.3, {"start": 0}, {"grid-loss": {"phase": 0.375}}),
        pytest.param(4.2, {"start": 0}, {"normal-stop": {"phase": 0.25}}, marks=pytest.mark.slow),
        pytest.param(
            5.1, COARSE | {"seeds": 1}, {"emergency-stop": {"time": 3}}, marks=pytest.mark.slow
        ),
    ],
)
def test_the_twin_stops_as_openfast_does(tmp_path, dlc, wind, event):
    theirs, ours = on_both(
        tmp_path, dlc=dlc, wind=wind | {"speed": 13.4}, events=[event], duration=11, azimuth_deg=0
    )
    for name, share in zip(LOADS, (0.1, 0.1, 0.25), strict=True):  # as the manual states them
        assert ours[name].max() == pytest.approx(theirs[name].max(), rel=share), name
    assert ours.RotSpeed.max() == pytest.approx(theirs.RotSpeed.max(), rel=0.02)
    assert ours.TipGap.min() == pytest.approx(theirs.TipGap.min(), abs=0.4)
    for name in ("LSSTipMys", "LSSTipMzs", "RootMyb2", "RootMxb3"):
        assert np.corrcoef(ours[name], theirs[name])[0, 1] > 0.8, name


def test_the_brake_holds_the_shaft_on_both_engines(tmp_path):
    events = [{"idle": {"pitch_deg": 75}}, {"brake": {"time": 3, "torque": 80e3}}]
    theirs, ours = on_both(tmp_path, wind=STEADY, events=events, duration=7, discard=0)
    # The twin's generator rings about its run-up.
    assert ours.GenSpeed.loc[1:3].mean() == pytest.approx(theirs.GenSpeed.loc[1:3].mean(), rel=0.05)
    for run in (theirs, ours):
        assert (
            run.GenSpeed.max() > 20 and run.GenSpeed.loc[6:].abs().max() < 2
        )  # 0.02 rpm of the rotor


def test_a_brake_that_openfast_cannot_apply_is_refused():
    keys = {"engine": "openfast", "wind": STEADY, "events": [{"brake": {"time": 3}}]}
    with pytest.raises(InputError, match="no brake with the tight coupling"):
        plan(**keys, turbine="iea15mw")
    with pytest.raises(InputError, match="Method 1"):
        plan(**keys, deck_changes={"EDFile": {"Method": 1}})


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_one_campaign_uses_both_engines_and_idles_once_for_all_variants(tmp_path):
    storm = {"engine": "openfast", "duration": 2, "wind": {"yaw_error_deg": 90, "seeds": 1}}
    keys = case(
        duration=12,
        discard=0,
        wind=COARSE,
        load_cases={"eog": None, "6.2": storm},
        variants={"a": {}, "b": {"wrappers": ["tower-damper"]}},
    )
    runs = cosim.run(keys, tmp_path).runs
    assert set(runs.status) == {"ok"}
    assert dict(zip(runs.dlc, runs.engine, strict=True)) == {"eog": "reduced", "6.2": "openfast"}
    assert runs.groupby("dlc").max_TwrBsMyt.nunique().to_dict() == {"eog": 2, "6.2": 1}
    assert len(list(tmp_path.glob("logs/*dlc6.2*"))) == 1
