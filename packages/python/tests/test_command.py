import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import dropspec

LONG = {"turbulence": {"sigma": {"from": 0.1, "to": 1, "count": 5000}}, "dsd": {"Lambda": 2}}


def test_a_missing_command_says_how_to_install_it(monkeypatch, tmp_path):
    monkeypatch.setenv("DROPSPEC_COMMAND", "/no/such/dropspec")
    with pytest.raises(FileNotFoundError, match="(?s)/no/such/dropspec.*npm install -g"):
        dropspec.plan(LONG)
    monkeypatch.delenv("DROPSPEC_COMMAND")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(FileNotFoundError, match="(?s)not on the PATH.*npm install -g"):
        dropspec.plan(LONG)


def test_the_command_is_found_on_the_path(monkeypatch, tmp_path):
    Path("dropspec").symlink_to(os.environ["DROPSPEC_COMMAND"])
    monkeypatch.delenv("DROPSPEC_COMMAND")
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    assert dropspec.plan(LONG)["spectra"] == 5000


def test_an_interrupt_stops_the_command_and_keeps_its_work():
    script = f"import dropspec\ntry: dropspec.run({LONG!r}, 'out.nc')\nexcept KeyboardInterrupt: print('stopped')"
    # In a session of its own, so that the signal reaches Python alone, and any process that is left shows.
    python = subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, start_new_session=True)
    try:
        deadline = time.monotonic() + 60
        while not list(Path().glob("out.nc.partial/*/*.block")) and time.monotonic() < deadline:
            time.sleep(0.05)
        python.send_signal(signal.SIGINT)
        assert python.communicate(timeout=30)[0] == b"stopped\n"
        with pytest.raises(ProcessLookupError):
            os.killpg(python.pid, 0)
    finally:
        python.kill()
    assert list(Path().glob("out.nc.partial/*/*.block")) and not Path("out.nc").exists()


def test_a_notebook_shows_a_bar():
    nbclient = pytest.importorskip("nbclient")
    from nbformat import v4

    sweep = {"turbulence": {"sigma": [0.2, 0.4, 0.6]}, "dsd": {"Lambda": 2}}
    shown = []

    class Client(nbclient.NotebookClient):
        def process_message(self, message, *others):
            shown.append(message["content"].get("data", {}).get("text/html", ""))
            return super().process_message(message, *others)

    Client(v4.new_notebook(cells=[v4.new_code_cell(f"import dropspec\ndropspec.run({sweep!r});")])).execute()
    bars = [text for text in shown if "<progress" in text]
    assert "(0 %)" in bars[0] and "(100 %)" in bars[-1]
