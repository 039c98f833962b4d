"""Finds and runs the dropspec command."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
import warnings
from typing import IO, Sequence

from ._progress import Progress

EXIT_BAD_INPUT = 2

# As in "3/40 jobs (7 %), ETA 12 s".
PROGRESS_LINE = re.compile(r"(\d+)/(\d+) \w+ \(\d+ %\)")

# How long an interrupted command may take to end by itself, s.
STOPPING_SECONDS = 10

HOW_TO_INSTALL = """\
It needs Node.js 20.19 or later. In a clone of the dropspec repository, run

    npm pack && npm install -g ./dropspec-0.1.0.tgz

or run `npm start` there, and set DROPSPEC_COMMAND to the full path of its bin/dropspec.js."""


class DropspecWarning(UserWarning):
    """Something that is legal, but probably not meant, or that was assumed about a file."""


def _program() -> list[str]:
    named = os.environ.get("DROPSPEC_COMMAND")
    path = os.path.expanduser(named or "dropspec")
    node = shutil.which("node")
    if path.endswith(".js") and os.path.isfile(path):
        if node is None:
            raise FileNotFoundError(f"{path} cannot be run, as node is not on the PATH. {HOW_TO_INSTALL}")
        return [node, path]
    found = shutil.which(path)
    if found is None:
        where = f"DROPSPEC_COMMAND names {named}, which is no program" if named else "It is not on the PATH"
        raise FileNotFoundError(f"The dropspec command was not found. {where}. {HOW_TO_INSTALL}")
    return [found]


def _messages(stderr: IO[str]) -> list[str]:
    """Reads to the end, and shows the progress on the way. A message may have several lines."""
    progress = Progress()
    messages: list[str] = []
    try:
        for line in stderr:
            line = line.rstrip("\n")
            counts = PROGRESS_LINE.match(line)
            if counts:
                progress.show(int(counts[1]), int(counts[2]), line)
            elif line.startswith(" ") and messages:
                messages[-1] += f"\n{line}"
            else:
                messages.append(line)
    finally:
        progress.clear()
    return messages


def _keyword(flag: re.Match[str]) -> str:
    name = flag[1].replace("-", "_")
    return {"from": "from_", "no_fits": "fits=False"}.get(name, name)


def _in_python(message: str, folder: str, arguments: Sequence[str]) -> str:
    """A message with the module's arguments in place of the command's."""
    if folder:
        inside = re.escape(folder + os.sep)
        observed = "files" if arguments[0] == "spectra" else "observed"
        is_list = len(arguments) - arguments.index("--") > 2
        message = re.sub(
            rf"{inside}observed-(\d+)\.nc",
            lambda file: f"{observed}[{int(file[1]) - 1}]" if is_list else observed,
            message,
        )
        message = re.sub(rf"(?:profile\.file: )?{inside}(\w+)\.nc", r"\1", message).replace(folder + os.sep, "")
    message = re.sub(r"standard input(?:, line \d+)?", "sweep", message)
    message = re.sub(r"--(where|set) ([\w.]+)=(-?[\d.]*\d(?:e[-+]?\d+)?)(?![\w-])", r'\1={"\2": \3}', message)
    message = re.sub(r"--(where|set) ([\w.]+)=([^\s:,]*[^\s:,.])(?=[:.]?$|[:.] )", r'\1={"\2": "\3"}', message)
    return re.sub(r"(?<![^\s'(])--([a-z]+(?:-[a-z]+)*)(?![\w/]|\.\w)", _keyword, message)


def _stop(process: subprocess.Popen[str]) -> None:
    process.terminate()
    try:
        process.wait(STOPPING_SECONDS)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()


def call(arguments: Sequence[str], stdin: str = "", folder: str = "") -> str:
    """Runs the command, passes on its warnings, and returns what it printed.

    Messages call the files in the temporary `folder` by the arguments that they stand for.
    """
    # Files in place of pipes, so that neither side ever waits for the other to read.
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as printed:
        given.write(stdin.encode())
        given.seek(0)
        with subprocess.Popen(
            [*_program(), *arguments],
            stdin=given,
            stdout=printed,
            stderr=subprocess.PIPE,
            env={**os.environ, "DROPSPEC_PROGRESS": "often"},
            encoding="utf-8",
            errors="replace",
        ) as process:
            try:
                assert process.stderr is not None
                messages = _messages(process.stderr)
                code = process.wait()
            except BaseException:
                _stop(process)
                raise
        printed.seek(0)
        stdout = printed.read().decode()

    messages = [_in_python(message, folder, arguments) for message in messages]
    for message in messages:
        if message.startswith("warning: "):
            # The level is that of whoever called the module.
            warnings.warn(message.removeprefix("warning: "), DropspecWarning, stacklevel=3)
    if code == 0:
        return stdout
    errors = [message.removeprefix("error: ") for message in messages if message.startswith("error: ")]
    if code == EXIT_BAD_INPUT and errors:
        raise ValueError("\n".join(errors))
    raise RuntimeError("\n".join(errors or [f"dropspec ended with the code {code}", *messages[-20:]]))
