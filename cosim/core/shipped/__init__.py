"""Where the shipped cases and turbines are: here in a wheel, at the top of a checkout."""

from pathlib import Path


def _folder(name: str) -> Path:
    here = Path(__file__).parent
    return here / name if (here / name).is_dir() else here.parents[2] / name


def cases() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_folder("cases").glob("*.yaml"))}


def turbines() -> dict[str, Path]:
    files = sorted(_folder("turbines").glob("*/turbine.yaml"))
    return {path.parent.name: path.parent for path in files}
