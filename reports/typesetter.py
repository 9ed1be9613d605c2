"""Sets a PDF in a process of its own.

That process loads WeasyPrint while this one is still calculating, and takes its memory with it when it ends.
"""

import subprocess
import sys
from typing import Self

from reports import pdf
from reports.words import _


class NoPango(RuntimeError):
    message = _(
        "A PDF needs the Pango library, which is not installed. On Debian or Ubuntu: apt install libpango-1.0-0 "
        "libpangoft2-1.0-0 libharfbuzz-subset0. On macOS: brew install pango. On Windows: install MSYS2, then "
        "pacman -S mingw-w64-x86_64-pango."
    )

    def __str__(self) -> str:
        return self.message.en


class Typesetter:
    """Good for one PDF."""

    def __enter__(self) -> Self:
        pipe = subprocess.PIPE
        self._process = subprocess.Popen([sys.executable, "-P", pdf.__file__], stdin=pipe, stdout=pipe, stderr=pipe)
        return self

    def __exit__(self, *_exception: object) -> None:
        if self._process.returncode is None:
            self._process.communicate(b"")  # Given nothing to set, it removes its temporary files and ends.

    def set(self, html: str) -> bytes:
        book, complaints = self._process.communicate(html.encode())
        if self._process.returncode == pdf.NO_PANGO:
            raise NoPango
        if self._process.returncode:
            raise RuntimeError(f"Typesetting failed: {complaints.decode(errors='replace')}")
        return book
