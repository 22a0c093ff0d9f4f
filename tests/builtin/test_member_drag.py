"""The drag on a floater's members."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

from cosim.builtin.engines.reduced.member_drag import add_member_drag, equivalent_damping, strips_in
from cosim.builtin.importing.members import read_strips
from cosim.builtin.mechanics import layout
from cosim.builtin.mechanics.current_loads import steady_load
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile
from cosim.physics.sea.current import Current
from cosim.physics.sea.linear import Sea
from cosim.physics.turbine.substructure import DragStrip

HYDRODYN = """--- HydroDyn ---
A column of 60 m draft and 10 m across, off the axis
1 NAxCoef
AxCoefID AxCd AxCa AxCp
(-) (-) (-) (-)
1 4 0 1
2 NJoints
JointID Jointxi Jointyi Jointzi JointAxID
(-) (m) (m) (m) (-)
1 20 0 -60 1
2 20 0 12 1
1 NPropSetsCyl
PropSetID PropD PropThck
(-) (m) (m)
1 10 0.1
SimplCd SimplCp SimplAxCd
(-) (-) (-)
0.6 MCF 0
2 NCoefDpthCyl
Dpth DpthCd DpthCp DpthAxCd
(m) (-) (-) (-)
0 0.9 MCF 0
-60 0.3 MCF 0
1 NCoefMembersCyl
MemberID MemberCd1 MemberCd2 MemberAxCd1 MemberAxCd2
(-) (-) (-) (-) (-)
1 0.3 1.02 0 0
1 NMembers
MemberID MJointID1 MJointID2 MPropSetID1 MPropSetID2 MSecGeom MCoefMod PropPot
(-) (-) (-) (-) (-) (-) (-) (-)
1 1 2 1 1 1 1 TRUE
"""
PER_METRE = 0.5 * 1025 * 0.6 * 10


def column(folder, member="1 1 2 1 1 1 1", left_out=None):
    (path := folder / "hydro.dat").write_text(HYDRODYN.replace("1 1 2 1 1 1 1", member))
    found = read_strips(DeckFile(path), 500, {} if left_out is None else left_out)
    water = {"water_density": 1025, "water_depth": 500}
    platform = SimpleNamespace(strips=[DragStrip(**x) for x in found], **water)
    return SimpleNamespace(platform=platform, gravity=9.81, monopile=None, left_out=())


def drag(turbine, velocity=(0,) * 6, sea=None, time=0.0, current=None):
    members, state = strips_in(turbine, sea, current, linear=False), np.zeros(1, layout.STATE)
    state["velocity"][0, layout.SURGE : layout.SUPPORT], state["time"] = velocity, time
    add_member_drag(members.strips, members.flow, members.rate, state[0])
    return state["afloat"][0]


@pytest.mark.parametrize("member", ["1 1 2 1 1 1 1", "1 2 1 1 1 1 2", "1 1 2 1 1 1 3"])
def test_a_towed_column_has_morisons_drag_by_each_kind_of_coefficient(member, tmp_path):
    """The last two rise from 0.3 at the keel to 0.9 at the still water."""
    surge, *_, pitch, _ = drag(column(tmp_path, member), [2, 0, 0, 0, 0, 0])
    assert surge == pytest.approx(-PER_METRE * 60 * 2**2)
    assert pitch / surge == pytest.approx(-30 if member[-1] == "1" else -25, rel=1e-3)


def test_a_pitching_column_is_held_back_by_its_side_and_its_keel(tmp_path):
    keel = 0.25 * 1025 * 4 * math.pi * 5**2
    moment = drag(column(tmp_path), [0, 0, 0, 0, 0.1, 0])[4]
    assert moment == pytest.approx(-(PER_METRE * 60**4 / 4 + keel * 20**3) * 0.1**2, rel=2e-3)
    linear = equivalent_damping(column(tmp_path), 0.2)
    assert linear[2, 2] == pytest.approx(8 / (3 * math.pi) * 0.2 * keel, rel=1e-5)


def test_a_wave_drags_a_column_most_when_its_crest_arrives_there(tmp_path):
    sea, frequency = Sea(10.0, 100, np.array([1]), np.array([2 + 0j])), math.tau / 10
    number = frequency**2 / 9.81
    surge = drag(column(tmp_path), sea=sea, time=10 + 20 * number / frequency)[0]
    whole = PER_METRE * (2 * frequency) ** 2 * -math.expm1(-120 * number) / (2 * number)
    assert surge == pytest.approx(whole, rel=5e-3)


def test_a_current_drags_a_column_unless_that_drifts_with_it(tmp_path):
    turbine, current = column(tmp_path), Current(2, 90, True, 0, 0, 20)
    load, damping = steady_load(turbine, current)
    assert load == pytest.approx(PER_METRE * 60 * 2**2 * np.array([0, 1, 0, 30, 0, 20]), abs=1)
    assert drag(turbine, current=current) == pytest.approx(load, abs=1)
    assert drag(turbine, [0, 2, 0, 0, 0, 0], current=current) == pytest.approx(0 * load, abs=1)
    slow = np.array([1e-3, 2e-3, 0, 1e-5, 0, 0])
    assert load - drag(turbine, slow, current=current) == pytest.approx(damping @ slow, rel=0.01)


def test_a_rectangular_member_is_left_out_and_a_missing_joint_is_refused(tmp_path):
    assert not column(tmp_path, "1 1 2 1 1 2 1", left_out := {}).platform.strips
    assert [*left_out] == ["the drag of rectangular members (MSecGeom)"]
    with pytest.raises(InputError, match="two listed joints"):
        column(tmp_path, "1 1 3 1 1 1 1")
