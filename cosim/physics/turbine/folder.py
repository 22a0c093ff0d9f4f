"""Turbine folders, and the way from a turbine to its deck."""

from importlib import metadata
from pathlib import Path

import yaml

from cosim.core.errors import InputError
from cosim.core.files import yaml_file
from cosim.core.files.atomic import write_text
from cosim.core.settings import validate
from cosim.physics.turbine.model import Turbine

FILE_NAME = "turbine.yaml"
_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def read_turbine(folder: Path) -> Turbine:
    path = folder / FILE_NAME
    document = yaml_file.read(path, size_limit=10_000_000, value_limit=1_000_000)

    def place(key: yaml_file.Key) -> str:
        return f"{path}, line {document.line_of(key)}: {'.'.join(map(str, key))}"

    turbine = validate(Turbine, document.content, folder, place)
    if turbine.deck.package:
        return turbine
    deck = turbine.deck.model_copy(update={"path": (folder / turbine.deck.path).resolve()})
    return turbine.model_copy(update={"deck": deck})


def write_turbine(turbine: Turbine, folder: Path) -> None:
    numbers = turbine.model_dump(mode="json")
    numbers["deck"]["path"] = turbine.deck.path.as_posix()
    folder.mkdir(parents=True, exist_ok=True)
    text = yaml.dump(numbers, Dumper=_Dumper, sort_keys=False, default_flow_style=None, width=100)
    write_text(folder / FILE_NAME, text)


def package_file(package: str, relative: str | Path) -> Path:
    """A file of an installed distribution, found without importing it."""
    try:
        return Path(str(metadata.distribution(package).locate_file(str(relative)))).resolve()
    except metadata.PackageNotFoundError:
        raise InputError(
            f"this needs files of the '{package}' package, which is not installed. "
            f"Run: pip install --no-deps {package}"
        ) from None


def deck_path(turbine: Turbine) -> Path:
    """The turbine's `.fst` file."""
    deck = turbine.deck
    return package_file(deck.package, deck.path) if deck.package else deck.path
