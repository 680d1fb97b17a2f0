"""A user's text file, in whichever encoding and line ending it was saved."""

from __future__ import annotations

import codecs
import json
import re
from pathlib import Path

from ..errors import InputError
from ..i18n import tr

#: The largest file that any reader takes.
SIZE_LIMIT = 100 * 2**20

#: What a byte that does not decode becomes.
UNDECODED = "\ufffd"
# Instruments frame a transfer with STX and ETX, and DOS ends a file with SUB; these are not here.
_BINARY = re.compile(r"[\x00\x01\x04-\x08\x0e-\x19\x1b-\x1f]")
#: Windows writes the first of each pair for its own wider code page.
_AS_WRITTEN = {"shift_jis": "cp932", "gb2312": "gbk", "euc_kr": "cp949"}
_LINE_END = re.compile(r"\r{0,3}\n|\r")


def read_bytes(path: str | Path, limit: int = SIZE_LIMIT) -> bytes:
    """Return the content of a file of at most ``limit`` bytes."""
    path = Path(path)
    try:
        if path.stat().st_size > limit:
            raise too_large(path, limit)
        with path.open("rb") as file:
            return file.read(limit)
    except OSError as error:
        raise InputError(
            tr("Cannot read {file}: {cause}. Check the path.", file=path, cause=error.strerror)
        ) from error


def too_large(path: Path, limit: int) -> InputError:
    """Return the error for a file of over ``limit`` bytes."""
    return InputError(
        tr(
            "{file} is larger than the limit of {limit:g} MB. Split it.",
            file=path.name,
            limit=limit / 2**20,
        )
    )


def decode(data: bytes, encoding: str = "") -> str:
    """Decode a file, and refuse binary data. A byte that does not decode becomes `UNDECODED`.

    That does no harm in a comment. Readers refuse it, by `undecoded`, in whatever they use.
    """
    text = data.decode(codec_of(data, encoding), "replace").rstrip("\x00\x1a").lstrip("\ufeff")
    if binary := _BINARY.search(text):
        raise InputError(
            tr(
                "Line {line} holds binary data, so this is not a text file. Export it as text.",
                line=len(split_lines(text[: binary.start()])),
            )
        )
    return text


def codec_of(data: bytes, encoding: str = "") -> str:
    """Return the codec of a file: ``encoding`` is for those that are not Unicode.

    Only a code page of single bytes yields to valid UTF-8, since short Chinese text can be both.
    """
    unicode, page = json.detect_encoding(data), encoding and known_encoding(encoding)
    yields = page.startswith(("cp125", "iso8859")) and is_utf8(data)
    return page if page and unicode == "utf-8" and not yields else unicode


def is_utf8(data: bytes) -> bool:
    """Tell whether every byte of a file decodes as UTF-8."""
    return UNDECODED not in data.decode("utf-8", "replace")


def undecoded(text: str) -> str:
    """Say what is wrong with a text that holds `UNDECODED`."""
    return tr(
        "“{text}” holds a byte that is no letter in the encoding that it was read in. Set "
        "`encoding` to the file's, such as windows-1252, windows-1251 or GBK, or save the file as "
        "UTF-8. A layer has its encoding in its properties.",
        text=text[:60],
    )


def known_encoding(name: str) -> str:
    """Return Python's name for an encoding; refuse one that it does not know."""
    try:
        "".encode(codec := codecs.lookup(name.strip()).name)
        b"text".decode(codec, "replace")
    except (LookupError, ValueError) as error:
        raise InputError(
            tr(
                "The encoding “{name}” is unknown. Write one such as UTF-8, windows-1251 or GBK, "
                "or leave `encoding` empty.",
                name=name[:40],
            )
        ) from error
    return _AS_WRITTEN.get(codec, codec)


def split_lines(text: str) -> list[str]:
    """Split at LF, CR LF or CR alone, as an editor numbers the lines."""
    return _LINE_END.split(text)
