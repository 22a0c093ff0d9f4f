"""The package as users install it. Dependencies come from the environment of the tests."""

import os
import shutil
import subprocess
import sys
import types

import pandas as pd
import pytest

from cosim import api
from cosim.contract import registry
from scenarios.runs import ROOT, cli
from support import needs_program

SHORT = "--set", "duration=10", "--set", "discard=0", "--set", "wind.seeds=1"


def install(what, target, **env):
    options = "--quiet", "--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir"
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *options, "--target", target, what],
        check=True,
        env=os.environ | env,
    )
    return {"PYTHONPATH": target}


def lend_compiled_code(site):
    """Numba uses a cached function only where its source is the same, so this hides no fault."""
    for root in (ROOT / "cosim", ROOT / "plugins", ROOT / "controllers"):
        for path in root.glob("**/__pycache__/*.nb[ic]"):
            copy = site / path.relative_to(ROOT if root.name == "cosim" else root)
            if copy.parents[1].is_dir():
                copy.parent.mkdir(exist_ok=True)
                shutil.copy(path, copy)


@needs_program("git")
def test_from_a_git_url_and_without_a_compiler_all_but_openfast_works(tmp_path):
    source = tmp_path / "source"
    unwanted = shutil.ignore_patterns(".*", "*.so", "*.pyd", "*.egg-info", "__pycache__", "build")

    def left_out(folder, names):
        return {*unwanted(folder, names), *(["results"] if ROOT.samefile(folder) else [])}

    shutil.copytree(ROOT, source, ignore=left_out)
    for words in (
        "init -q",
        "add .",
        "-c user.name=test -c user.email=test@example.invalid commit -qm test",
    ):
        subprocess.run(["git", *words.split()], cwd=source, check=True)
    env = install(f"git+{source.as_uri()}", tmp_path / "site", CC="no-such-compiler")
    shutil.rmtree(source, ignore_errors=True)
    assert {path.name for path in (tmp_path / "site").glob("[!bS]*[!o]")} == {
        "cosim",
        "cosim_controllers",
        "cosim_plugins",
    }
    lend_compiled_code(tmp_path / "site")
    assert cli("run", "quickstart", *SHORT, env=env, cwd=tmp_path).returncode == 0
    assert str(tmp_path / "site") in (
        tmp_path / "results" / "quickstart" / "manifest.json"
    ).read_text().replace("\\\\", "\\")
    if sys.platform != "win32":  # where CC is not obeyed
        assert "missing  relay to OpenFAST" in cli("doctor", env=env, cwd=tmp_path).stdout


def test_the_example_plugin_installs_on_its_own_and_runs(tmp_path):
    example = shutil.copytree(ROOT / "examples" / "fog-plugin", tmp_path / "example")
    env = install(example, tmp_path / "site")
    assert "lidar stage: fog  (cosim-fog 1.0)" in cli("plugins", env=env).stdout
    assert (
        cli("run", example / "fog.yaml", *SHORT, "--out", tmp_path / "out", env=env).returncode == 0
    )
    assert list(pd.read_csv(tmp_path / "out" / "runs.csv").mean_LidarValid) == pytest.approx(
        [1, 0.2]
    )


@pytest.mark.parametrize(
    ("hook", "plugin", "message"),
    [
        ("cosim_lidar_stage", api.LidarStage, "Did you mean 'cosim_lidar_stages'"),
        ("cosim_lidar_stages", api.Feedback, "subclass of LidarStage"),
        ("cosim_lidar_stages", type("Idle", (api.LidarStage,), {}), "lacks __call__"),
    ],
)
def test_a_plugin_is_checked_as_it_registers(hook, plugin, message):
    module = types.ModuleType("broken")
    setattr(module, hook, api.hookimpl(lambda: {"broken": plugin}))
    with pytest.raises(TypeError, match=message):
        registry.entries_of(module, "broken", "1")


def test_compiled_code_is_renewed_when_a_file_that_it_calls_changes(tmp_path):
    head = "from cosim.api import compiled\n"
    (tmp_path / "outer.py").write_text(
        f"{head}from inner import one\n@compiled\ndef two(): return 2 * one()\nprint(two())"
    )
    for value in (1, 10):
        (tmp_path / "inner.py").write_text(f"{head}@compiled\ndef one(): return {value}")
        done = subprocess.run([sys.executable, tmp_path / "outer.py"], capture_output=True)
        assert int(done.stdout) == 2 * value
