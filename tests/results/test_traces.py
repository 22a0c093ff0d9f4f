import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.results.report.packing import peaks
from cosim.results.report.traces import Pairing, by_priority


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.floats(-1e6, 1e6) | st.just(np.nan), min_size=1, max_size=60), st.integers(2, 9))
def test_thinning_keeps_every_spans_extremes_and_gaps(numbers, span):
    values = np.array(numbers)
    kept = peaks(values, span)
    assert (kept[0], kept[-1]) == (0, len(values) - 1)
    assert len(kept) <= 3 * -(-len(values) // span) + 2
    for start in range(0, len(values), span):
        every, some = values[start : start + span], values[kept[kept // span == start // span]]
        assert np.isnan(some).any() == np.isnan(every).any()
        for extreme in (np.fmin.reduce, np.fmax.reduce):
            np.testing.assert_equal(extreme(some), extreme(every))


def test_linked_runs_come_first_and_then_each_load_case_and_condition_before_a_second_seed():
    every = [
        Pairing({"dlc": dlc, "wind_speed": speed, "seed": seed}, {"fb": f"{dlc}{speed}{seed}"})
        for dlc in "ab"
        for speed in (8, 9)
        for seed in (1, 2)
    ]
    order = [each.runs["fb"] for each in by_priority(every, ["b92", "gone"])]
    assert order == ["b92", "a81", "b81", "a91", "b91", "a82", "b82", "a92"]
