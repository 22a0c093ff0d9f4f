import codecs

import pytest

from cosim.case.plan import make_plan
from cosim.case.source import Source, parse_overrides
from cosim.core import shipped
from cosim.core.errors import InputError
from setups.runs import COARSE, STEADY, cli, plan, write_case

CLEAN = """turbine: nrel5mw  # 5 MW, 12.1 rpm ± 1 %
duration: 1000
wind:
  model: steady
  speed: [14, 18]
variants:
  no: {}
  1.5: {feedback: {baseline: {frequency_rad_s: 0.4}}}
"""


def planned(tmp_path, data):
    (tmp_path / "case.yaml").write_bytes(data if isinstance(data, bytes) else data.encode())
    return [(run.name, run.fingerprint) for run in make_plan(Source(tmp_path / "case.yaml")).runs]


@pytest.mark.parametrize(
    "data",
    [
        codecs.BOM_UTF8 + CLEAN.encode(),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("latin-1"),
        CLEAN.replace("\n", "\r\n\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("1000", "1e3"),
        CLEAN.replace("[14, 18]", "[014, 18.0]"),
        CLEAN.replace("  model", "\xa0\xa0model"),
        "---\n" + CLEAN,
    ],
    ids=range(10),
)
def test_a_case_reads_the_same_however_it_was_saved(tmp_path, data):
    assert planned(tmp_path, data) == planned(tmp_path, CLEAN)


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 8}]\n" for n in range(15)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            CLEAN.replace("duration", "duraton"),
            r"case.yaml, line 2: duraton: unknown key. Did you mean 'duration'",
        ),
        (CLEAN.replace("speed", "Speed"), r"line 5: wind.Speed: .* Did you mean 'speed'"),
        (
            CLEAN.replace("frequency", "frequncy"),
            r"line 8: variants.1.5.feedback.baseline.frequncy_rad_s: .*'frequency_rad_s'",
        ),
        (CLEAN.replace("steady", "stedy"), r"line 4: wind.model: .* Did you mean 'steady'"),
        (CLEAN.replace("nrel5mw", "nrel5"), r"line 1: turbine: .* Did you mean 'nrel5mw'"),
        (
            CLEAN.replace("nrel5mw", "gone.fst"),
            r"line 1: turbine: .*gone.fst: there is no such file",
        ),
        (CLEAN.replace("1000", "-5"), r"line 2: duration: should be greater"),
        (CLEAN.replace("1000", "true"), r"line 2: duration: this is not a switch"),
        (CLEAN.replace("1000", "nan"), r"line 2: duration: should be a finite number"),
        (CLEAN.replace("1000", "10,5"), r"line 2: duration: should be a valid number"),
        (CLEAN.replace("[14, 18]", "[18, 18.0]"), r"line 5: wind.speed: list each value once"),
        (CLEAN.replace("[14, 18]", "[]"), r"line 5: wind.speed: .* at least one"),
        (CLEAN + "duration: 5\n", r"line 9: the key 'duration' is repeated; it is on line 2"),
        (CLEAN + "format: 2\n", r"line 9: format: .* Upgrade"),
        (
            CLEAN + "lidar: {chain: [blade-blokage]}\n",
            r"line 9: lidar.chain: .* Did you mean 'blade-blockage'",
        ),
        (
            CLEAN + "lidar: {chain: [motion-correction, motion]}\n",
            r"Use the order \[motion, motion-correction\]",
        ),
        (CLEAN + "lidar: {chain: [cnr, motion]}\n", r"'motion' cannot come after 'cnr'"),
        (CLEAN + "lidar: {chain: [motion-correction]}\n", r"nothing to correct"),
        (CLEAN + "feedforward: collective-pitch\n", r"line 9: feedforward.* needs a lidar"),
        (
            CLEAN + "feedback: {bladed: {library: gone.so}}\n",
            r"line 9: feedback.bladed.library: .*gone.so",
        ),
        (CLEAN + "channels: [TwrBsMyy]\n", r"Did you mean 'TwrBsMyt'"),
        (CLEAN + "dlc: 1.2\n", r"line 9: dlc: DLC 1.2 is normal turbulence"),
        (CLEAN + "x: !!python/object/apply:os.getcwd []\n", r"line 9: the tag"),
        (CLEAN.replace("  model", "\tmodel"), r"line 4: this is not valid YAML"),
        ("", r"a case is a mapping"),
        (CLEAN.replace("1000", "1e9"), r"duration: should be less than or equal to 86400"),
        (
            CLEAN.replace("  speed", "  seeds: 1000000000000\n  speed"),
            r"runs, over the limit of 20,000",
        ),
        (CLEAN.replace("model: steady", "grid: {points: 5000}"), r"wind.grid.points: .* 129"),
        (CLEAN.replace("model: steady", "grid: {spacing: 0.2}"), r"limit of 129"),
        (
            CLEAN.replace("model: steady", "grid: {points: 129, time_step: 0.01}"),
            r"samples, over the limit",
        ),
        (CLEAN + "#" * 200_000, r"limit for its kind is 100,000"),
        ("a: " + "[" * 50 + "]" * 50, r"nesting is over the limit"),
        (BOMB, r"over the limit of 20,000 values"),
        ("a: &a [*a]\n", r"no finished anchor"),
    ],
    ids=lambda text: text[:20],
)
def test_a_mistake_is_named_with_its_place_and_remedy(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        planned(tmp_path, text)


def test_bad_input_exits_2_before_anything_is_written(tmp_path):
    path = write_case(tmp_path, wind=STEADY)
    for arguments, env, words in (
        ([path, "--set", "duration=-1"], {}, "--set duration"),
        (["quickstrat"], {}, "Did you mean 'quickstart'"),
        (
            [path, "--engine", "openfast"],
            {"OPENFAST_LIBRARY": tmp_path / "none"},
            "OPENFAST_LIBRARY",
        ),
    ):
        done = cli("run", *arguments, "--out", tmp_path / "out", env=env)
        assert (done.returncode, done.stderr.count("\n")) == (2, 1)
        assert words in done.stderr
    assert not (tmp_path / "out").exists()


def test_overrides_reach_settings_of_plugins_that_are_only_named():
    assignments = [
        "feedback.baseline.damping=1",
        "lidar.chain.cnr.threshold_db=0.5",
        "variants.ff+fb.feedforward.collective-pitch.gain=8e-1",
        "wind.speed=[10, 12]",
    ]
    made = make_plan(Source("quickstart", parse_overrides(assignments)))
    resolved = made.variants["ff+fb"]
    assert resolved["feedback"]["baseline"]["damping"] == 1
    assert resolved["lidar"]["chain"][2]["cnr"]["threshold_db"] == 0.5
    assert resolved["feedforward"]["collective-pitch"]["gain"] == 0.8
    assert len(made.runs) == 2 * 3 * 2


def test_a_variant_merges_settings_but_replaces_a_different_plugin():
    variants = {
        "same": {"actuator": {"second-order": {"damping": 1}}},
        "other": {"actuator": {"none": {}}},
    }
    made = plan(
        wind=STEADY, actuator={"second-order": {"frequency_hz": 2}}, variants=variants
    ).variants
    assert made["same"]["actuator"]["second-order"]["frequency_hz"] == 2
    assert made["other"]["actuator"] == {"none": {}}


def test_lists_and_load_cases_multiply_out():
    runs = plan(wind=COARSE | {"speed": [8, 18], "seeds": 2, "yaw_error_deg": [-8, 8]}).runs
    assert len({run.name for run in runs}) == 8
    runs = plan(dlc=[1.3, 1.4, 1.5, "EOG"], wind={"speed": 18}).runs
    counts = {
        dlc: sum(run.condition["dlc"] == dlc for run in runs)
        for dlc in ("1.3", "1.4", "1.5", "eog")
    }
    assert counts == {"1.3": 6, "1.4": 5 * 2 * 4, "1.5": 2 * 2 * 4, "eog": 1}
    assert sorted(
        {run.spec.wind_speed for run in runs if run.condition["dlc"] == "1.4"}
    ) == pytest.approx([9.4, 10.4, 11.4, 12.4, 13.4], abs=0.11)


def test_the_fatigue_campaign_has_one_wind_for_each_pair():
    runs = make_plan(Source("dlc12")).runs
    assert (len(runs), len({run.wind_key for run in runs})) == (132, 66)


def test_init_writes_a_case_and_never_overwrites_one(tmp_path):
    assert cli("init", cwd=tmp_path).returncode == 0
    assert (tmp_path / "quickstart.yaml").read_text() == shipped.cases()["quickstart"].read_text()
    assert cli("init", cwd=tmp_path).returncode == 2
