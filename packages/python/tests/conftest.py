import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(ROOT / "packages/python"))
os.environ["DROPSPEC_COMMAND"] = str(ROOT / "bin/dropspec.js")


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "packages/python"))


@pytest.fixture
def reference():
    return ROOT / "test/reference"
