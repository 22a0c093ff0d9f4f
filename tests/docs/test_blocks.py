"""Every block of every page runs, and so does every example."""

import runpy
from pathlib import Path

import pytest
from manual import EXAMPLES, PAGES, blocks, label
from reader import Reader
from shrinking import small_campaigns

import cosim

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
WITH_CODE = [page for page in PAGES if "```" in page.read_text("utf-8")]
COSTLY = "tuning", "site", "floating", "buoy", "grid_loss", "lifetime"


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    (tmp_path / "reader").mkdir()
    monkeypatch.chdir(tmp_path / "reader")


@pytest.mark.slow
@pytest.mark.parametrize("page", WITH_CODE, ids=label)
def test_all_blocks_at_full_size(page):
    """With the installs and the benchmarks, this takes many hours."""
    Reader(at_full_size=True).read(blocks(page))


class TestShrunk:
    @pytest.fixture(autouse=True, scope="class")
    @classmethod
    def shrinking(cls):
        with small_campaigns():
            yield

    @pytest.mark.parametrize("page", PAGES, ids=label)
    def test_quick_blocks(self, page):
        Reader().read(blocks(page))

    @pytest.mark.slow
    @pytest.mark.parametrize("page", WITH_CODE, ids=label)
    def test_all_blocks(self, page):
        Reader(thorough=True).read(blocks(page))

    @pytest.mark.parametrize(
        "script",
        [pytest.param(x, marks=[pytest.mark.slow] * (x.stem[3:] in COSTLY)) for x in EXAMPLES],
        ids=lambda script: script.stem,
    )
    def test_an_example_draws_its_plot(self, script):
        if script.stem == "05_site":
            pytest.skip("a fit needs long records, so only test_packaging.py runs it, at full size")
        runpy.run_path(script, run_name="__main__")
        assert Path("results", f"{script.stem}.png").stat().st_size > 10_000

    @pytest.mark.parametrize(
        ("text", "error"),
        [
            ("    cosim doctor", AssertionError),
            ("<!-- slwo -->\n```sh\ncosim doctor\n```", AssertionError),
            ("<!-- slow -->\n```sh\ncosim run quickstart --set durration=1\n```", cosim.InputError),
            ("```sh\ncosim report nowhere\n```", cosim.InputError),
            ("```sh\npip install .\n```", AssertionError),
            ("```yaml\nlidar: {chain: [mist]}\n```", cosim.InputError),
            ("```python\nimport cosim\ncosim.simulate()\n```", AttributeError),
        ],
        ids=range(7),
    )
    def test_a_wrong_block_fails(self, text, error):
        Path("page.md").write_text(text)
        with pytest.raises(error):
            Reader().read(blocks(Path("page.md")))
