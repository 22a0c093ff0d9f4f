"""Sphinx's settings for `make docs`. The site has the README for its front page.

Its navigation follows the README's tables under "Manual", so there is one list of pages.
"""

import re
from importlib import metadata
from pathlib import Path

project = "lidar-cosim"
release = metadata.version(project)
extensions = ["myst_parser", "sphinx.ext.autodoc"]

root_doc = "README"
include_patterns = ["README.md", "CONTRIBUTING.md", "docs/*.md", "*/README.md"]
exclude_patterns = [".*", "build", "results"]
myst_heading_anchors = 4
default_role = "literal"
smartquotes = False

autodoc_default_options = {
    "members": True,
    "undoc-members": True,
    "special-members": "__call__",
    "exclude-members": "model_config",
}
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
python_use_unqualified_type_names = True
python_maximum_signature_line_length = 90

html_theme = "furo"
html_title = project
html_show_copyright = html_copy_source = False


def add_navigation(app, name, source):
    """A page that the README does not list goes at the end."""
    if name != root_doc:
        return
    parts = re.split(r"^### (.*)", source[0].partition("\n## Manual\n")[2], flags=re.MULTILINE)
    groups = {
        title: re.findall(r"^\| \[(.*?)\]\((.*?)\.md\)", text, re.MULTILINE)
        for title, text in zip(parts[1::2], parts[2::2], strict=True)
    }
    listed = {page for links in groups.values() for _, page in links}
    groups["More"] = [("", page) for page in sorted(app.env.found_docs - listed - {name})]
    for title, links in groups.items():
        entries = "\n".join(f"{text} <{page}>" if text else page for text, page in links)
        source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {title}\n\n{entries}\n```\n" * any(
            links
        )


def as_plain_text(app, what, name, thing, options, lines):
    """Docstrings mark only code, so a star or a bar in one is mathematics."""
    lines[:] = [
        re.sub(r"`[^`]*`|([*|])", lambda x: "\\" * bool(x[1]) + x[0], line) for line in lines
    ]


def add_index(app, error):
    if not error:
        page = '<!doctype html><meta http-equiv="refresh" content="0; url=README.html">\n'
        Path(app.outdir, "index.html").write_text(page, "utf-8")


def setup(app):
    app.connect("source-read", add_navigation)
    app.connect("autodoc-process-docstring", as_plain_text)
    app.connect("build-finished", add_index)
