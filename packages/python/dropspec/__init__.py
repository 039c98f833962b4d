"""Radar Doppler spectra of rain, with the inertia of the drops.

This module runs the ``dropspec`` command, which holds all the physics, and returns xarray datasets.
"""

from ._api import fetch, plan, retrieve, run, spectra
from ._command import DropspecWarning

__all__ = ["DropspecWarning", "fetch", "plan", "retrieve", "run", "spectra"]
