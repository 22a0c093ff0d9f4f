"""What pyproject.toml cannot say: three source roots, shipped data, and an optional C relay."""

from pathlib import Path

from setuptools import Extension, find_packages, setup

turbines = [
    f"cosim.core.shipped.turbines.{path.parent.name}" for path in Path("turbines").glob("*/*.yaml")
]

setup(
    packages=[
        *find_packages(include=["cosim", "cosim.*"]),
        *find_packages("plugins"),
        *find_packages("controllers"),
        "cosim.core.shipped.cases",
        *turbines,
    ],
    package_dir={
        "cosim": "cosim",
        "cosim_plugins": "plugins/cosim_plugins",
        "cosim_controllers": "controllers/cosim_controllers",
        "cosim.core.shipped.cases": "cases",
        "cosim.core.shipped.turbines": "turbines",
    },
    package_data={"": ["*.yaml", "*.css", "*.html", "*.js", "py.typed"]}
    | {"cosim.workflows.export.controller.runtime": ["*.c", "*.h"]},
    # Without a compiler the build goes on, and only the openfast engine is missing.
    ext_modules=[
        Extension(
            "cosim.builtin.engines.openfast._relay",
            ["cosim/builtin/engines/openfast/relay.c"],
            optional=True,
        )
    ],
)
