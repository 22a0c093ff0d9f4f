"""Reading users' files, in whatever encoding they were saved."""

import codecs
from pathlib import Path

from cosim.core.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    """The whole file, unless it is longer than `limit` bytes."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"{path}: this is not a file. Give the path of a file.")
        size = path.stat().st_size
        if size > limit:
            raise InputError(
                f"{path}: the file has {size:,} bytes, and the limit for its kind is {limit:,}. "
                "Check that it is the right file, or split it."
            )
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file. Check the path.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}). Check the path.") from None


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes show, by a byte-order mark or by UTF-16's zeros."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    start = start[:200]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    if start[::2].count(0) > len(start) / 4:
        return "utf-16-be"
    return None


def decode(data: bytes) -> str:
    """Text with plain line ends. Bytes that are not Unicode are read as Windows-1252."""
    try:
        text = data.decode(marked_encoding(data) or "utf-8")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # Word processors put in no-break spaces and true minus signs; DOS tools end with Ctrl-Z.
    return text.replace("\xa0", " ").replace("\u2212", "-").rstrip("\x1a")


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit))
