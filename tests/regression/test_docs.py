import re
import runpy
import shlex

import pytest
import typer

from cosim.case.source import Source, merge, parse_overrides
from cosim.case.variant import Variant
from cosim.cli.main import app
from cosim.core import shipped
from cosim.core.files import yaml_file
from scenarios.runs import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def test_the_reference_is_up_to_date():
    script = runpy.run_path(ROOT / "docs" / "make_reference.py")
    assert script["PATH"].read_text("utf-8") == script["reference"](), (
        "run: python docs/make_reference.py"
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_case_examples_have_real_keys(page, tmp_path, monkeypatch):
    text = page.read_text("utf-8")
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8").lower(), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", x).replace(" ", "-") for x in headings}
    monkeypatch.chdir(tmp_path)
    for name in ("my.so", "my.IN"):
        (tmp_path / name).touch()
    code = [x for x in re.findall(r"```python\n(.*?)```", text, re.DOTALL) if "@hookimpl" in x]
    for example in re.findall(r"```yaml\n(.*?)```", text, re.DOTALL):
        # A case that names mine.py means the last file that the page has shown.
        shown = [each for each in code if text.index(each) < text.index(example)]
        (tmp_path / "mine.py").write_text("".join(shown[-1:]), "utf-8")
        source = Source(merge({"turbine": "nrel5mw"}, yaml_file.parse(example, page.name).content))
        assert [Variant(source, name, keys) for name, keys in source.variants().items()]


@pytest.mark.parametrize("page", [*PAGES, *shipped.cases().values()], ids=lambda page: page.name)
def test_commands_have_real_options_and_keys(page):
    commands = typer.main.get_command(app).commands
    shown = r"^(?:    |#   )cosim (.*)|`cosim (\w+ (?:[^`]*--set [^`]*=[^`]*))`"
    for whole, inline in re.findall(shown, page.read_text("utf-8"), re.MULTILINE):
        name, *arguments = shlex.split(whole or inline, comments=True)
        given = commands[name].make_context(name, arguments).params
        if given.get("case") in shipped.cases():
            source = Source(given["case"], parse_overrides(list(given["assignments"] or [])))
            assert [Variant(source, name, keys) for name, keys in source.variants().items()]
