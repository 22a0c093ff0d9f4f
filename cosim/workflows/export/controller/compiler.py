"""Builds a shared library for any system, with the C compiler that the `ziglang` package holds."""

import platform
import subprocess
import sys
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from cosim.core.errors import InputError, RunError, suggest


class Target(NamedTuple):
    name: str
    ending: str
    zig: str
    triple: str
    processor: str
    """The oldest that it runs on, as LLVM names it."""

    @property
    def is_native(self) -> bool:
        return self.name == _this_system()

    @property
    def library(self) -> str:
        return f"libdiscon{self.ending}"


_ALL = (
    Target("linux-x86_64", ".so", "x86_64-linux-gnu.2.17", "x86_64-unknown-linux-gnu", "x86-64-v3"),
    Target("linux-arm64", ".so", "aarch64-linux-gnu.2.17", "aarch64-unknown-linux-gnu", "generic"),
    Target("windows-x86_64", ".dll", "x86_64-windows-gnu", "x86_64-w64-windows-gnu", "x86-64-v3"),
    Target("macos-arm64", ".dylib", "aarch64-macos.11.0", "arm64-apple-macos11.0", "apple-m1"),
    Target("macos-x86_64", ".dylib", "x86_64-macos.11.0", "x86_64-apple-macos11.0", "x86-64-v3"),
)
TARGETS = {x.name: x for x in _ALL}


def _this_system() -> str:
    system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
    machine = platform.machine().lower()
    return f"{system}-{ {'amd64': 'x86_64', 'aarch64': 'arm64'}.get(machine, machine) }"


def find_target(name: str | None) -> Target:
    """A system's name alone means this machine's processor, or else that system's usual one."""
    wanted, own = (name or _this_system()).lower(), _this_system()
    for each in sorted(_ALL, key=lambda x: x.name != own):
        if wanted in (each.name, each.name.partition("-")[0]):
            return each
    systems = dict.fromkeys(x.partition("-")[0] for x in TARGETS)
    raise InputError(f"there is no target '{wanted}'. {suggest(wanted, [*systems, *TARGETS])}")


def find_compiler() -> list[str]:
    if not find_spec("ziglang"):
        raise InputError(
            "exporting a controller needs a compiler, which the extra 'export' has. Run: "
            "pip install ziglang"
        )
    return [sys.executable, "-m", "ziglang", "cc"]


def compile_c(target: Target, folder: Path, output: str, words: Iterable[str | Path]) -> None:
    """`words` are the files and further flags. Paths count from `folder`."""
    flags = "-target", target.zig, "-O2", "-s", "-fPIC", "-fvisibility=hidden", "-w", "-o", output
    done = subprocess.run(
        [*find_compiler(), *flags, *map(str, words)],
        cwd=folder,
        capture_output=True,
        text=True,
        errors="replace",
    )
    if done.returncode:
        said = " ".join(x.strip() for x in done.stderr.splitlines() if "error" in x.lower())
        raise RunError(f"the compiler failed for {target.name}: {said or done.stderr:.600}")
