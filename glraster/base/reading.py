"""Reading a text file as it was really saved."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from glraster.base.errors import InputError
from glraster.base.files import unreadable
from glraster.base.language import say

_PIECE = 1 << 18  # bytes: few enough to stay in the processor's cache
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, what: str, most_megabytes: int) -> str:
    """The file's text, with every line ending in \\n."""
    return "".join(read_pieces(path, what, most_megabytes))


def read_pieces(path: Path, what: str, most_megabytes: int) -> Iterator[str]:
    """The same some whole lines at a time, so that a large file is never copied whole."""
    lines = 0
    for data in _pieces(path, what, most_megabytes):
        text = decode(data).rstrip("\x00\x1a")  # padding, and DOS's end-of-file mark
        if "\x00" in text:
            raise InputError(
                say(
                    "{path} is not {what}: it is not text (there is a NUL in line {line:,})",
                    path=path,
                    what=what,
                    line=lines + text.count("\n", 0, text.index("\x00")) + 1,
                )
            )
        text = text.replace("\ufeff", "").replace("\u200b", "")
        if "\r" in text:
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        lines += text.count("\n")
        yield text


def _pieces(path: Path, what: str, most_megabytes: int) -> Iterator[bytes]:
    """Once a piece is not plain ASCII, the rest comes with it, to tell the encoding by."""
    limit, size = most_megabytes << 20, 0
    try:
        with path.open("rb") as file:
            known = path.stat().st_size  # a pipe's is known only after reading
            while known <= limit and (data := file.read(_PIECE) + file.readline(limit)):
                if not data.isascii() or b"\x00" in data:
                    data += file.read(-1 if path.is_file() else limit + 1)
                known = max(known, size := size + len(data))
                if known <= limit:
                    yield data
    except OSError as error:
        raise unreadable(path, error) from None
    if known > limit:
        raise InputError(
            say(
                "{path} is past the limit of {most_megabytes} MB for {what}",
                path=path,
                most_megabytes=most_megabytes,
                what=what,
            )
        )


def decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 8:  # UTF-16 with no mark: ASCII has a zero on one side
        return data.decode("utf-16-be" if even > odd else "utf-16-le", "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("utf-8", "replace")
        damaged = text.count("\ufffd")
        if len(text) - len(text.encode("ascii", "ignore")) > 5 * damaged:  # a stray byte or two
            return text
        return data.decode(_legacy_encoding(data), "replace")


def _legacy_encoding(data: bytes) -> str:
    """Guessers go wrong on the few foreign words in such files, so the usual cases come first."""
    runs = re.findall(rb"[\x80-\xff]+", data[: 1 << 20])
    if all(re.fullmatch(rb"([\xa1-\xf7][\xa1-\xfe])+", run) for run in runs):
        return "gb18030"  # everyday Chinese takes two high bytes a character
    if max(map(len, runs)) <= 2:
        return "cp1252"  # accents and dashes among plain letters
    from charset_normalizer import from_bytes

    likely = ["gb18030", "big5", "cp932", "cp949", "cp1251", "cp1252"]
    guess = from_bytes(data[: 1 << 20], cp_isolation=likely).best()
    return guess.encoding if guess else "gb18030"
