"""Takes the xarray values out of a profile. They go into a file, whose reader honours their coordinates and units."""

from __future__ import annotations

from typing import Any, Mapping, Optional

import numpy as np
import pandas as pd
import xarray as xr

from ._sweep import CLASS_KEYS, plain, units_of

GRID = ("time", "height")


def _keys_of(profile: Any) -> dict[str, Any]:
    if isinstance(profile, xr.DataArray):
        if profile.name is None:
            raise ValueError('profile: the DataArray has no name. Give that of its setting, as in {"Dm": array}')
        return {str(profile.name): profile}
    if isinstance(profile, pd.DataFrame):
        return dict(plain(profile))
    return dict(profile) if isinstance(profile, Mapping) and not isinstance(profile, xr.Dataset) else {"file": profile}


def _with_array(dataset: xr.Dataset, name: str, array: xr.DataArray) -> xr.Dataset:
    try:
        xr.align(dataset, array, join="exact")
    except ValueError as error:
        raise ValueError(f"profile: {name} has other coordinates than the rest. Interpolate it to those") from error
    for axis in [axis for axis in array.coords if axis in dataset.coords]:
        units = {units_of(dataset[axis]), units_of(array[axis])} - {""}
        if len(units) > 1:
            raise ValueError(f"profile: the arrays have their {axis} in {sorted(units)}. Give them one unit")
    # An array from a result carries other settings as coordinates, which were not asked for.
    others = [other for other in array.coords if other not in (*array.dims, *GRID, *CLASS_KEYS)]
    return dataset.assign({name: array.drop_vars(others)})


def _with_coordinates(dataset: xr.Dataset, keys: dict[str, Any]) -> xr.Dataset:
    """Moves the keys that describe the dataset's dimensions into it."""
    bare = [name for name in GRID if name in dataset.dims and name not in dataset.variables]
    if "height" in bare and np.ndim(keys.get("height", 0)) == 1:
        dataset = dataset.assign_coords(height=keys.pop("height"))
    if "time" in bare and "time" in keys:
        times = np.asarray(keys.pop("time"))
        stamps = pd.to_datetime(times, utc=True, unit="s" if times.dtype.kind in "iuf" else None)
        dataset = dataset.assign_coords(time=stamps.tz_localize(None))
    if "concentration" not in dataset:
        return dataset
    sizes = [name for name in dataset["concentration"].dims if name not in GRID]
    unit = keys.pop("diameter_unit", None)
    for name in [name for name in CLASS_KEYS if name in keys]:
        given = keys.pop(name)
        units = unit or getattr(given, "attrs", {}).get("units", "mm")
        dataset = dataset.assign_coords({name: (sizes, np.asarray(given), {"units": units})})
    for name in [name for name in CLASS_KEYS if unit and name in dataset.variables]:
        dataset = dataset.assign_coords({name: dataset[name].assign_attrs(units=unit)})
    if "concentration_unit" in keys:
        dataset["concentration"] = dataset["concentration"].assign_attrs(units=keys.pop("concentration_unit"))
    return dataset


def profile_parts(profile: Any) -> tuple[dict[str, Any], Optional[xr.Dataset]]:
    """The plain keys of a profile, and the dataset that is to be its file."""
    keys = _keys_of(profile)
    arrays = {
        key: value
        for key, value in keys.items()
        if isinstance(value, xr.DataArray) and value.ndim > 0 and key not in (*GRID, *CLASS_KEYS)
    }
    if isinstance(keys.get("file"), xr.Dataset):
        dataset = keys.pop("file")
    elif any(array.ndim > 1 or "time" in array.dims for array in arrays.values()):
        if "file" in keys:
            raise ValueError("profile: arrays along time do not go with a path. Open the file, and give its Dataset")
        dataset = xr.Dataset()
    elif arrays and "height" not in keys and "file" not in keys:
        dataset = xr.Dataset()
    else:
        # Beside the gates, an array along height alone is a list like any other.
        return keys, None
    for name in arrays:
        dataset = _with_array(dataset, name, keys.pop(name))
    return keys, _with_coordinates(dataset, keys)
