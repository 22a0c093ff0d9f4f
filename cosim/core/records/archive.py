"""Compressed files, which are known by their first bytes and not by their names."""

import bz2
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from cosim.core.errors import InputError

LARGEST = 2_000_000_000
"""Bytes to which a compressed file may expand."""
SMALL, MOST_RATIO = 100_000_000, 200
"""Beyond so many bytes, it may expand only so many times."""
MOST_MEMBERS = 20_000

_STREAMS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ\0": lzma.open,
    b"\x5d\0\0": lzma.open,
}
_ZIP = b"PK\x03\x04", b"PK\x05\x06"
_DAMAGE = (EOFError, OSError, RuntimeError, lzma.LZMAError, zipfile.BadZipFile, zlib.error)


def _unpacker(raw: IO[bytes]) -> Callable[[IO[bytes]], Any] | None:
    start = raw.read(8)
    raw.seek(0)
    return next((opener for mark, opener in _STREAMS.items() if start.startswith(mark)), None)


@contextmanager
def _opened(path: Path) -> Iterator[IO[bytes]]:
    try:
        with path.open("rb") as raw:
            yield raw
    except _DAMAGE as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"{path}: cannot be read ({cause}). Fetch it again.") from None


@contextmanager
def expanded(path: Path, member: str | None) -> Iterator[IO[bytes]]:
    """The bytes of a file, or of a member of a zip archive, as they were before compression."""
    with _opened(path) as raw, ExitStack() as stack:
        if member is not None:
            yield stack.enter_context(stack.enter_context(zipfile.ZipFile(raw)).open(member))
        else:
            opener = _unpacker(raw)
            yield stack.enter_context(opener(raw)) if opener else raw


def _check_size(path: Path, size: int, packed: int) -> None:
    if size > LARGEST or size > max(SMALL, MOST_RATIO * packed):
        raise InputError(
            f"{path}: it expands past the limit, which is {LARGEST // 10**6:,} MB, or "
            f"{MOST_RATIO} times its size if that is over {SMALL // 10**6} MB. If it is the right "
            "file, unpack it first."
        )


def members(path: Path) -> list[str | None]:
    """The files in a zip archive, or else just None. Refuses what would expand past the limit."""
    with _opened(path) as raw:
        if opener := _unpacker(raw):
            # No such stream states its size in a way that can be trusted.
            with opener(raw) as stream:
                size = 0
                while piece := stream.read(1 << 20):
                    size += len(piece)
                    _check_size(path, size, raw.tell())
        if opener or not raw.read(4).startswith(_ZIP):
            return [None]
        with zipfile.ZipFile(raw) as archive:
            inside = [each for each in archive.infolist() if not each.is_dir()]
    names = [each.filename for each in inside]
    if {"[Content_Types].xml", "mimetype"} & set(names):
        return [None]  # a workbook, which its format may know
    if len(names) > MOST_MEMBERS:
        raise InputError(f"{path}: it holds over {MOST_MEMBERS:,} files. Unpack it first.")
    _check_size(path, sum(each.file_size for each in inside), path.stat().st_size)
    return [name for name in sorted(names) if not name.rpartition("/")[2].startswith(".")]
