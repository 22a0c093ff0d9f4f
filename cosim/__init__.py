"""Lidar-assisted wind turbine control, simulated on stock OpenFAST or a fast twin of it.

Plugins import from `cosim.api`, `cosim.buoy` has the analyses of a buoy lidar, and `cosim.radar`
those of a rain radar. `cosim.plot` draws results. Every other module is private.
"""

from typing import TYPE_CHECKING, Any

from cosim.core.errors import InputError, RunError

if TYPE_CHECKING:
    from cosim.workflows.functions import (
        Assessment,
        Export,
        LinearLoop,
        Results,
        Study,
        assess,
        collect,
        export,
        fit,
        import_deck,
        linearize,
        preview,
        replay,
        report,
        run,
        stats,
        tune,
    )

__all__ = [
    "Assessment",
    "Export",
    "InputError",
    "LinearLoop",
    "Results",
    "RunError",
    "Study",
    "assess",
    "collect",
    "export",
    "fit",
    "import_deck",
    "linearize",
    "preview",
    "replay",
    "report",
    "run",
    "stats",
    "tune",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use: worker processes import this package too, and need no pandas.
    if name not in __all__:
        raise AttributeError(f"module 'cosim' has no attribute '{name}'")
    from cosim.workflows import functions

    return getattr(functions, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
