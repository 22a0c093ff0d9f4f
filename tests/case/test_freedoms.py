"""Each degree of freedom that is off is named, with the reported channels that need it."""

import pytest

from cosim.physics.turbine.freedoms import MEANINGS, missing_for
from setups.runs import STEADY, plan
from support import ENGINES, needs_openfast


def named(made):
    return {label: text for text in made.warnings for label in MEANINGS if f"({label})" in text}


@pytest.mark.parametrize("engine", ENGINES)
def test_rigid_parts_are_named_with_what_needs_them(engine):
    off = ["FlapDOF1", "FlapDOF2", "EdgeDOF", "TwFADOF2", "TwSSDOF1", "DrTrDOF"]
    made = plan(engine=engine, dlc="eog", deck_changes={"EDFile": dict.fromkeys(off, False)})
    found = named(made)
    assert found.keys() == set(off)
    assert "TipGap" in found["FlapDOF2"] and "LSShftMxa" in found["DrTrDOF"]
    assert "TwrBsM" in found["TwSSDOF1"] and "TipGap" not in found["TwSSDOF1"]
    assert made.variants["base"]["freedoms_off"] == [*off, "YawDOF"]


@pytest.mark.parametrize("engine", ENGINES)
def test_one_that_no_reported_channel_needs_is_not_named(engine):
    assert not named(plan(engine=engine, wind=STEADY))
    assert [*named(plan(engine=engine, wind=STEADY, channels=["YawBrMzp"]))] == ["YawDOF"]


@needs_openfast
def test_the_remedy_ends_the_warning():
    changes = {"EDFile": {"YawDOF": True}}
    assert not named(
        plan(engine="openfast", wind=STEADY, channels="sections", deck_changes=changes)
    )


@pytest.mark.parametrize(
    ("channel", "needed"),
    [
        ("-RootMFlp2", "EdgeDOF"),
        ("Tip2Twr3", "FlapDOF1"),
        ("RotTorq", "DrTrDOF"),
        ("TwHt3MLxt", "TwSSDOF2"),
        ("NcIMUTAxs", "TwFADOF1"),
        ("PtfmRDyi", "PtfmPDOF"),
        ("TwrBsFzt", "PtfmHvDOF"),
    ],
)
def test_a_channel_is_known_by_any_of_its_names(channel, needed):
    assert needed in missing_for(channel, MEANINGS)
    assert not missing_for("Wind1VelX", MEANINGS)
