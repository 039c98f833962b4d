"""Turns a sweep with NumPy, pandas and xarray values into the JSON that the command reads."""

from __future__ import annotations

import datetime
import json
import math
import os
from typing import Any, Mapping

import numpy as np
import pandas as pd
import xarray as xr

# The coordinates of N(D) that describe its classes, beside their centres.
CLASS_COORDINATES = ("diameter_min", "diameter_max", "width")


def plain(value: Any) -> Any:
    """The value in the types of JSON. Whatever is missing becomes None."""
    if value is None or value is pd.NaT or value is pd.NA:
        return None
    if isinstance(value, np.float32):
        # By its shortest decimal, so that 0.1 stays 0.1.
        return plain(float(str(value)))
    if isinstance(value, (float, np.floating)):
        return None if math.isnan(value) else str(value) if math.isinf(value) else float(value)
    if isinstance(value, (np.datetime64, datetime.datetime)):
        return None if pd.isna(value) else pd.Timestamp(value).isoformat()
    if isinstance(value, (np.timedelta64, datetime.timedelta)):
        return pd.Timedelta(value).total_seconds()
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, (bool, int, str)):
        return value
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, pd.DataFrame):
        return _columns(value)
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [plain(item) for item in value]
    if isinstance(value, (np.ndarray, pd.Series, pd.Index, xr.DataArray)) and not hasattr(value, "magnitude"):
        return _array(value)
    raise TypeError(f"A sweep cannot hold a {type(value).__name__}. Give numbers, text, lists or arrays")


def _array(array: Any) -> Any:
    if isinstance(array, np.ma.MaskedArray):
        hidden = array.mask
        if array.ndim == 0:
            return None if hidden else plain(array.data[()])
        return [plain(item) for item in array]
    values = np.asarray(array)
    return plain(values[()]) if values.ndim == 0 else [plain(item) for item in values]


def _columns(frame: pd.DataFrame) -> dict[str, Any]:
    """An index of times becomes `time`, and one of text `label`. One of numbers counts only if it has a name."""
    if frame.columns.has_duplicates:
        raise ValueError("The DataFrame has a column twice. Keep one")
    index = frame.index
    if isinstance(index, pd.MultiIndex):
        return _columns(frame.reset_index())
    columns = {str(name): plain(column) for name, column in frame.items()}
    if isinstance(index, pd.DatetimeIndex):
        return {"time": plain(index), **columns}
    if not pd.api.types.is_numeric_dtype(index):
        return {"label": plain(index), **columns}
    return columns if index.name is None else {str(index.name): plain(index), **columns}


def _size_distributions(concentration: xr.DataArray) -> dict[str, Any]:
    """The keys under `dsd` for N(D) along the diameters, and perhaps along `time`."""
    others = [name for name in concentration.dims if name != "time"]
    if len(others) != 1:
        raise ValueError(
            f"dsd: N(D) lies along {concentration.dims}. It needs one dimension of diameters, and perhaps time"
        )
    ordered = concentration.transpose(..., others[0])
    names = {name: name for name in CLASS_COORDINATES if name in ordered.coords}
    centres = "diameter" if "diameter" in ordered.coords else others[0]
    if centres in ordered.coords and centres not in names:
        names["diameter"] = str(centres)
    keys = {key: plain(ordered[name]) for key, name in names.items()}
    units = {ordered[name].attrs["units"] for name in names.values() if "units" in ordered[name].attrs}
    if len(units) > 1:
        raise ValueError(f"dsd: the coordinates of the size classes are in {sorted(units)}. Give them one unit")
    if units:
        keys["diameter_unit"] = units.pop()
    if "units" in ordered.attrs:
        keys["concentration_unit"] = ordered.attrs["units"]
    if "time" in ordered.coords:
        if ordered["time"].dtype.kind != "M":
            raise ValueError("dsd: the coordinate time must hold dates and times, as datetime64")
        keys["time"] = plain(np.atleast_1d(ordered["time"].values))
    return {"concentration": plain(ordered), **keys}


def _rain(dsd: Any) -> Any:
    if isinstance(dsd, xr.DataArray):
        return _size_distributions(dsd)
    if isinstance(dsd, Mapping) and isinstance(dsd.get("concentration"), xr.DataArray):
        others = {key: value for key, value in dsd.items() if key != "concentration"}
        return {**_size_distributions(dsd["concentration"]), **others}
    return dsd


def sweep_json(sweep: Mapping[str, Any]) -> str:
    sections = dict(sweep)
    if "dsd" in sections:
        sections["dsd"] = _rain(sections["dsd"])
    cases = sections.get("cases")
    if isinstance(cases, pd.DataFrame):
        sections["cases"] = {"time" if isinstance(cases.index, pd.DatetimeIndex) else "case": cases}
    return json.dumps(plain(sections))
