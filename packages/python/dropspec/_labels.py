"""Gives a result the labels of what it was made from, so that the two line up."""

from __future__ import annotations

import re
from typing import Any, Hashable, Iterator, Mapping, Optional, Union

import numpy as np
import pandas as pd
import xarray as xr

# The command rounds a swept value to so many digits.
DIGITS = 12
# A value with no more digits than this is taken for a decimal that someone would type.
TYPED_DIGITS = 9
PLACE_NAMES = {"time": ("time",), "height": ("range", "height", "altitude")}


def rounded(values: Any, digits: int = DIGITS) -> Any:
    return np.array([float(f"{value:.{digits}g}") for value in values])


def _lists_in(given: Any, name: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(given, (Mapping, pd.DataFrame)):
        for key, item in given.items():
            yield from _lists_in(item, str(key).rpartition(".")[2].lower())
        if isinstance(given, (xr.Dataset, pd.DataFrame)):
            axes = given.indexes.values() if isinstance(given, xr.Dataset) else [given.index]
            yield from ((str(axis.name).lower(), axis.values) for axis in axes)
    elif isinstance(given, (np.ndarray, pd.Series, pd.Index, xr.DataArray)):
        yield name, np.asarray(given)
    elif isinstance(given, (list, tuple)) and all(isinstance(item, float) for item in given):
        yield name, np.asarray(given)


def with_given_values(result: xr.Dataset, *sources: Any) -> xr.Dataset:
    """Undoes the command's rounding of swept values, so that `.sel` finds those that were passed in."""
    axes = {str(name).lower(): result[name] for name in result.indexes if result[name].dtype.kind == "f"}
    for name, values in (found for source in sources for found in _lists_in(source)):
        axis = axes.get(name)
        if axis is None or values.dtype != float or values.shape != axis.shape:
            continue
        if not np.allclose(values, axis.values, rtol=10.0 ** (1 - DIGITS), atol=0):
            continue
        steps = np.diff(values)
        if len(steps) > 1 and np.allclose(steps, steps[0], atol=0):
            # Even steps are selected by their decimals: 0.3, and not 0.30000000000000004.
            values = np.where(rounded(values, TYPED_DIGITS) == axis.values, axis.values, values)
        result = result.assign_coords({axis.name: (axis.dims, values, axis.attrs)})
    return result


def _positions(found: Any, given: Any) -> Optional[Any]:
    """Where each time or height that was found lies among those given. None if they are not the same ones."""
    distinct, ranks = np.unique(found, return_inverse=True)
    if len(distinct) != len(given) or (found.dtype.kind == "M") != (given.dtype.kind == "M"):
        return None
    # By rank, since the command has converted and rounded them.
    return np.argsort(given)[ranks]


def _labelled_positions(labels: list[str], given: Union[xr.DataArray, xr.Dataset]) -> dict[Hashable, Any]:
    """From labels such as "model=1, sample=17". They hold values for a whole result of a run, and otherwise indices."""
    names = "|".join(re.escape(str(name)) for name in given.dims)
    parts = [re.split(f"(?:^|, )({names})=", label) for label in labels]
    places = pd.DataFrame([dict(zip(part[1::2], part[2::2])) for part in parts]).dropna(axis=1)
    is_result = isinstance(given, xr.Dataset) and "dropspec_format_version" in given.attrs
    positions: dict[Hashable, Any] = {}
    for name in places:
        axis = np.asarray(given[name] if is_result else range(given.sizes[name]))
        if axis.dtype.kind in "iuf":
            own, wanted = rounded(axis), rounded(pd.to_numeric(places[name], errors="coerce"))
        else:
            own, wanted = axis.astype(str), places[name]
        index = {value: at for at, value in enumerate(own)}
        if all(value in index for value in wanted):
            positions[name] = np.array([index[value] for value in wanted])
    return positions


def why_not_lined_up(
    result: xr.Dataset, laid: Optional[xr.Dataset], given: Union[xr.DataArray, xr.Dataset]
) -> Optional[str]:
    """Why xarray would not pair each row with its own spectrum. `laid` is the result of `on_given_dimensions`."""
    if laid is None:
        return "its rows do not fit those dimensions"
    if result is laid:
        renamed = {name: f"true_{name}" for name in given.dims if f"true_{name}" in laid.dims}
        return f"a retrieved quantity has a dimension's name. Compare it with .rename({renamed})" if renamed else None
    if all(
        name in result.indexes and name in laid.indexes and set(result.indexes[name]) <= set(laid.indexes[name])
        for name, size in laid["flag"].sizes.items()
        if size > 1
    ):
        return None
    return f"it lies along {result['flag'].dims}. Give keep_dims=True to change that, or False to accept it"


def on_given_dimensions(
    found: xr.Dataset, given: Union[xr.DataArray, xr.Dataset], is_averaged: bool
) -> Optional[xr.Dataset]:
    """Lays a retrieval out along the dimensions of its spectra. None if its rows do not fit them."""
    cells = found["flag"]

    def of_cells(name: str) -> Any:
        return found[name].broadcast_like(cells).transpose(*cells.dims).values.ravel()

    variables = given.variables if isinstance(given, xr.Dataset) else given.coords.variables
    positions: dict[Hashable, Any] = {}
    if "label" in found.variables:
        labels = [str(label) for label in of_cells("label")]
        if "label" in variables and variables["label"].ndim == 1:
            own = {str(label): at for at, label in enumerate(variables["label"].values)}
            if all(label in own for label in labels):
                positions[variables["label"].dims[0]] = np.array([own[label] for label in labels])
        else:
            positions = _labelled_positions(labels, given)

    coordinates: dict[Hashable, Any] = {}
    for place, names in PLACE_NAMES.items():
        along = [variables[name] for name in names if name in variables and variables[name].ndim == 1]
        if place not in found.variables or (along and along[0].dims[0] in positions):
            continue
        values = of_cells(place)
        at = _positions(values, along[0].values) if along and not (is_averaged and place == "time") else None
        if at is not None:
            positions[along[0].dims[0]] = at
        elif along or place in cells.dims:
            distinct, positions[place] = np.unique(values, return_inverse=True)
            coordinates[place] = xr.DataArray(distinct, dims=place, attrs=found[place].attrs)
    for name in given.dims:
        if given.sizes[name] == 1 and name not in (*positions, "frequency", "radar"):
            positions[name] = np.zeros(cells.size, int)
    if not positions:
        return found if cells.size == 1 else None

    spectrum = given.get("spectrum", given) if isinstance(given, xr.Dataset) else given
    order = [name for name in dict.fromkeys([*spectrum.dims, *positions]) if name in positions]
    if any(name not in given.dims for name in order):
        order = sorted(order, key=lambda name: (name != "time", name != "height"))
    rows = np.full([coordinates[name].size if name in coordinates else given.sizes[name] for name in order], -1)
    rows[tuple(positions[name] for name in order)] = np.arange(cells.size)
    if (rows >= 0).sum() < cells.size:
        return None

    # A Dataset cannot have both a variable sigma and a dimension of that name.
    taken = {*found.data_vars, *found.dims} - {*cells.dims}
    dimensions = [f"true_{name}" if name in taken else name for name in order]
    bare = found.drop_vars([name for name in found.coords if name in (*order, *cells.dims)])
    indices = np.unravel_index(np.maximum(rows, 0), cells.shape)
    laid = bare.isel({name: xr.DataArray(index, dims=dimensions) for name, index in zip(cells.dims, indices)})
    if (rows < 0).any():
        laid = laid.where(xr.DataArray(rows >= 0, dims=dimensions))
    for name, dimension in zip(order, dimensions):
        axis = coordinates.get(name, variables.get(name))
        if axis is not None:
            laid = laid.assign_coords({dimension: (dimension, axis.values, axis.attrs)})
    for place in PLACE_NAMES:
        if place in cells.dims and place not in laid.variables:
            index = indices[cells.dims.index(place)]
            laid = laid.assign_coords({place: (dimensions, found[place].values[index], found[place].attrs)})
    return laid
