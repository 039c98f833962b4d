"""Turns a sweep with NumPy, pandas and xarray values into the JSON that the command reads."""

from __future__ import annotations

import datetime
import json
import math
import os
import re
from typing import Any, Mapping

import numpy as np
import pandas as pd
import xarray as xr

# The coordinates of N(D) that describe its classes, beside their centres.
CLASS_COORDINATES = ("diameter_min", "diameter_max", "width")
CLASS_KEYS = ("diameter", *CLASS_COORDINATES)
SIZE_NAME = re.compile(r"(?!.*(width|min|max|lower|upper|edge|bound|spread))(.*(diam|size).*|d)", re.IGNORECASE)
ARRAYS = (np.ndarray, pd.Series, pd.Index, pd.api.extensions.ExtensionArray, xr.DataArray)


def units_of(value: Any) -> str:
    """The unit that a DataArray of numbers states, or ''."""
    if not isinstance(value, xr.DataArray) or value.dtype.kind not in "iuf":
        return ""
    # pint keeps the unit with the data.
    return str(getattr(value.data, "units", value.attrs.get("units") or "")).strip()


def _upward(key: str, value: Any) -> Any:
    """An updraft is positive up, whichever way its DataArray says that it counts."""
    is_updraft = key.rpartition(".")[2].lower() == "updraft" and isinstance(value, xr.DataArray)
    if is_updraft and str(value.attrs.get("positive")).strip().lower() == "down":
        return value.copy(data=0 - value.data)
    return value


def plain(value: Any) -> Any:
    """The value in the types of JSON. Whatever is missing becomes None. The command converts a stated unit."""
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
        return {str(key): plain(_upward(str(key), item)) for key, item in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [plain(item) for item in value]
    if isinstance(value, xr.DataArray) and (units := units_of(value)):
        if " since " in units:
            return _array(xr.decode_cf(xr.Dataset({"dates": value.variable}))["dates"])
        return {"values": _array(value), "units": units}
    if isinstance(value, ARRAYS) and not hasattr(value, "magnitude"):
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


def _centres(classes: xr.DataArray) -> Any:
    """The coordinate that holds the diameters, if any does. That of the dimension may only number the classes."""
    if "diameter" in classes.coords:
        return classes["diameter"]
    name = classes.dims[-1]
    if name in classes.coords and name not in CLASS_COORDINATES:
        own = classes[name]
        is_count = own.dtype.kind not in "iuf" or bool((own.values % 1 == 0).all())
        if SIZE_NAME.fullmatch(str(name)) and not re.search("bin|class", str(name)) or not is_count:
            return own
        if units_of(own) not in ("", "1"):
            return own
    sizes = [one for key, one in classes.coords.items() if key != name and SIZE_NAME.fullmatch(str(key))]
    return sizes[0] if len(sizes) == 1 and sizes[0].dims == (name,) else None


def _with_class_units(name: str, section: Any) -> Any:
    """Moves the units of N(D) and of its classes to the keys that name them, unless those are given."""
    if not isinstance(section, Mapping):
        return section
    keys = dict(section)
    for unit_key, owners in (("diameter_unit", CLASS_KEYS), ("concentration_unit", ("concentration",))):
        units = {units_of(keys.get(key)) for key in owners} - {""}
        if len(units) > 1:
            raise ValueError(f"{name}: the coordinates of the size classes are in {sorted(units)}. Give them one unit")
        if units:
            keys.setdefault(unit_key, units.pop())
        keys.update({key: keys[key].values for key in owners if isinstance(keys.get(key), xr.DataArray)})
    return keys


def _size_distributions(concentration: xr.DataArray) -> dict[str, Any]:
    """The keys under `dsd` for N(D) along the diameters, and perhaps along `time`."""
    others = [name for name in concentration.dims if name != "time"]
    if len(others) != 1:
        raise ValueError(
            f"dsd: N(D) lies along {concentration.dims}. It needs one dimension of diameters, and perhaps time"
        )
    ordered = concentration.transpose(..., others[0])
    keys: dict[str, Any] = {name: ordered[name] for name in CLASS_COORDINATES if name in ordered.coords}
    centres = _centres(ordered)
    if centres is not None:
        keys["diameter"] = centres
    if "time" in ordered.coords:
        if ordered["time"].dtype.kind != "M":
            raise ValueError("dsd: the coordinate time must hold dates and times, as datetime64")
        keys["time"] = plain(np.atleast_1d(ordered["time"].values))
    return {"concentration": ordered, **keys}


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
        sections["dsd"] = _with_class_units("dsd", _rain(sections["dsd"]))
    if "profile" in sections:
        sections["profile"] = _with_class_units("profile", sections["profile"])
    cases = sections.get("cases")
    if isinstance(cases, pd.DataFrame):
        sections["cases"] = {"time" if isinstance(cases.index, pd.DatetimeIndex) else "case": cases}
    return json.dumps(plain(sections))
