"""The loads at each section: against statics, against OpenFAST, and where data are lacking."""

import numpy as np
import pytest
import yaml

import cosim
from cosim.core import shipped
from cosim.core.errors import InputError
from cosim.core.files.series import read_series
from cosim.physics.turbine.folder import read_turbine
from cosim.physics.turbine.load_sections import channels_of, sections_of
from setups.loads import peaks_and_dels
from setups.runs import BOTH_ENGINES, COARSE, STEADY, case, outcome, plan, series
from support import needs_openfast

TURBINE = read_turbine(shipped.turbines()["nrel5mw"])
GAUGES = {"EDFile": {"NTwGages": 2, "TwrGagNd": [4, 15]}}
G = TURBINE.gravity / 1e3
BLADE_MASS, BLADE_MOMENT = 17_740, 363_231
"""kg, and kg·m about the root (Jonkman et al. 2009)."""


def on_both(folder, **keys):
    results = cosim.run(case(variants=BOTH_ENGINES, **keys), folder, jobs=1)
    names = results.runs.set_index("variant").name
    return (read_series(folder / "runs" / f"{names[x]}.outb") for x in ("reduced", "openfast"))


def test_at_rest_each_section_carries_the_published_weight():
    run = series(wind=STEADY | {"speed": 0.5}, events=["idle"], channels=["sections"], duration=2)
    assert run["TwrBsFzt"].mean() == pytest.approx(-G * 697_460, rel=0.005)
    assert run["YawBrFzp"].mean() == pytest.approx(-G * 350_000, rel=0.005)
    assert run["RootFzb1"].mean() == pytest.approx(-G * BLADE_MASS, rel=0.06)
    tilt = np.radians(5)
    assert run["LSShftFxa"].mean() == pytest.approx(G * 110_000 * np.sin(tilt), rel=0.05)
    assert run["LSShftFzs"].mean() == pytest.approx(-G * 110_000 * np.cos(tilt), rel=0.03)


def test_a_heavier_blade_pulls_on_the_shaft_as_it_turns():
    run = series(wind=STEADY, channels=["sections"], mismatch={"mass_imbalance": 0.04}, discard=40)
    even = series(wind=STEADY, channels=["sections"], discard=40)
    for name, factor in {"RootFzb1": 1.04, "RootFzb2": 1.0}.items():
        assert run[name].mean() / even[name].mean() == pytest.approx(factor, abs=0.002)
    # Its further pull along blade 1, which is z in the turning axes.
    pull = 0.04 * (BLADE_MOMENT + 1.5 * BLADE_MASS) * (12.1 * np.pi / 30) ** 2 / 1e3
    assert (run["LSShftFza"] - even["LSShftFza"]).mean() == pytest.approx(pull, rel=0.04)


def test_a_run_without_section_loads_has_the_basic_model():
    plain, asked = outcome(wind=STEADY), outcome(wind=STEADY, channels=["RotThrust", "-yawbrfxp"])
    assert plain.derived["engine reduced"]["model"] == "basic"
    assert asked.derived["engine reduced"]["model"] == "full"
    assert set(asked.series.channels) - set(plain.series.channels) == {
        *("LSShftFxa", "RotThrust", "YawBrFxp", "-yawbrfxp")
    }
    for name in ("TwrBsMyt", "RootMyc1", "LSShftMxa"):
        assert asked.series[name].mean() == pytest.approx(plain.series[name].mean(), rel=0.02)
    with pytest.raises(InputError, match="basic model has no 'RootFxb1'"):
        plan(wind=STEADY, engine={"reduced": {"model": "basic"}}, channels=["RootFxb1"])


@needs_openfast
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_every_section_agrees_with_openfast_on_an_unbalanced_rotor(tmp_path):
    imbalance = {"mass_imbalance": 0.04, "pitch_imbalance_deg": 1.5}
    keys = {"channels": ["sections"], "deck_changes": GAUGES, "mismatch": imbalance}
    twin, full = on_both(tmp_path, wind=COARSE, duration=15, discard=15, **keys)
    change = peaks_and_dels(twin, twin) / peaks_and_dels(full, twin) - 1
    assert len(change) == len(channels_of(sections_of(TURBINE))) + 12
    # Edge and side-side modes are barely damped, so they still swing from each engine's own start.
    assert change.drop("LSShftFys").abs().max().max() < 0.15
    assert change.abs().median().max() < 0.02
    for name in change.index:
        assert np.corrcoef(twin[name], full[name])[0, 1] > 0.9, name
    ours, theirs = (run["RootMyc3"].mean() - run["RootMyc2"].mean() for run in (twin, full))
    assert theirs > 1500 and ours == pytest.approx(theirs, rel=0.03)
    for run in (twin, full):
        assert np.ptp([run[f"BldPitch{n}"] for n in (1, 2, 3)], axis=0).max() < 0.01


@needs_openfast
def test_the_peaks_of_a_grid_loss_agree_with_openfast(tmp_path):
    twin, full = on_both(
        tmp_path,
        wind={"model": "gust", "speed": 13.4, "start": 1},
        events=[{"grid-loss": {"phase": 0.375}}],
        channels=["TwrBsM", "RootM", "LSSTipM"],
        duration=12,
        discard=31,
    )
    for name, share in {"TwrBsM": 0.05, "RootM": 0.05, "LSSTipM": 0.08}.items():
        assert twin[name].max() == pytest.approx(full[name].max(), rel=share), name


def test_a_folder_without_gauges_says_what_it_lacks(tmp_path):
    numbers = yaml.load(
        (shipped.turbines()["nrel5mw"] / "turbine.yaml").read_text("utf-8"), yaml.CSafeLoader
    )
    del numbers["gauges"]
    for polar in numbers["rotor"]["polars"]:
        del polar["moment"], (polar["stall"] or {"vortex": 0})["vortex"]
    (tmp_path / "turbine.yaml").write_text(yaml.dump(numbers, Dumper=yaml.CSafeDumper))
    keys = {"turbine": str(tmp_path), "wind": STEADY}
    assert any("Import the deck again" in x for x in plan(channels="sections", **keys).warnings)
    run = series(channels="sections", duration=2, **keys)
    assert {"RootFxb3", "YawBrMzp"} <= run.channels.keys()
    assert not {"RootMzb1", "Spn1MLyb1"} & run.channels.keys()
    for name in ("RootMzb1", "Spn1MLyb1"):
        with pytest.raises(InputError, match="Import the deck again"):
            plan(channels=[name], **keys)


def test_a_gauge_that_the_deck_lacks_is_refused_with_its_entries():
    with pytest.raises(InputError, match="NTwGages and TwrGagNd"):
        plan(wind=STEADY, channels=["TwHt1MLyt"])
    with pytest.raises(InputError, match="TwrGagNd must list 3 of the nodes 1 to 20"):
        plan(deck_changes={"EDFile": {"NTwGages": 3}})
    with pytest.raises(InputError, match="only TwrGagNd and BldGagNd take a list"):
        plan(deck_changes={"EDFile": {"NacMass": [1, 2]}})
    assert (
        plan(wind=STEADY, deck_changes=GAUGES).variants["base"]["gauges"]["tower gauge 2"] == 63.51
    )
