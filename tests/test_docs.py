import re
import runpy

import pytest

from cosim.case.source import Source, merge
from cosim.case.variant import Variant
from cosim.files import yaml_file
from support import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def test_the_reference_is_up_to_date():
    script = runpy.run_path(ROOT / "docs" / "make_reference.py")
    assert script["PATH"].read_text("utf-8") == script["reference"](), (
        "run: python docs/make_reference.py"
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_case_examples_have_real_keys(page, tmp_path, monkeypatch):
    text = page.read_text("utf-8")
    for target in re.findall(r"\]\((?!http)([^)#]+)", text):
        assert (page.parent / target).exists(), target
    monkeypatch.chdir(tmp_path)
    for name in ("my.so", "my.IN"):
        (tmp_path / name).touch()
    for example in re.findall(r"```yaml\n(.*?)```", text, re.DOTALL):
        source = Source(merge({"turbine": "nrel5mw"}, yaml_file.parse(example, page.name).content))
        assert [Variant(source, name, keys) for name, keys in source.variants().items()]
