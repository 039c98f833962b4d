"""Shows how far a command has come: as a bar in a notebook, and as a line on a terminal."""

from __future__ import annotations

import html
import sys
from typing import Any


def _notebook_display() -> Any:
    """IPython's ``display`` inside a notebook's kernel, and None elsewhere."""
    ipython = sys.modules.get("IPython")
    if ipython is None or getattr(ipython.get_ipython(), "kernel", None) is None:
        return None
    return sys.modules["IPython.display"].display


class Progress:
    def __init__(self) -> None:
        self._display = _notebook_display()
        self._bar: Any = None
        self._has_line = False

    def show(self, done: int, total: int, text: str) -> None:
        if self._display is not None:
            bar = f'<progress value="{done}" max="{total}"></progress> {html.escape(text)}'
            content = {"text/html": bar, "text/plain": text}
            if self._bar is None:
                self._bar = self._display(content, raw=True, display_id=True)
            else:
                self._bar.update(content, raw=True)
        elif sys.stderr is not None and sys.stderr.isatty():
            print(f"\r{text}\x1b[K", end="", file=sys.stderr, flush=True)
            self._has_line = True

    def clear(self) -> None:
        if self._bar is not None:
            self._bar.update({"text/html": "", "text/plain": ""}, raw=True)
        if self._has_line:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
