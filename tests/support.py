"""Marks for the tests that need something which may be absent."""

import shutil
from importlib import metadata
from importlib.util import find_spec

import pytest

from cosim.builtin.engines.openfast.library import find_library, find_relay
from cosim.core.errors import InputError
from setups.runs import DATA


def _missing(*checks):
    try:
        for check in checks:
            check()
    except (InputError, metadata.PackageNotFoundError) as error:
        return str(error)
    return ""


_no_rosco = _missing(lambda: metadata.version("rosco"))
_no_openfast = _missing(find_library, find_relay) or _no_rosco
needs_rosco = pytest.mark.skipif(bool(_no_rosco), reason="the rosco wheel is not installed")
needs_openfast = pytest.mark.skipif(bool(_no_openfast), reason=_no_openfast)
needs_export = pytest.mark.skipif(
    not find_spec("ziglang"), reason="the extra 'export', which is ziglang, is not installed"
)
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason=f"no outside test data in {DATA}")
ENGINES = ["reduced", pytest.param("openfast", marks=needs_openfast)]


def needs_program(name):
    return pytest.mark.skipif(not shutil.which(name), reason=f"{name} is not on PATH")
