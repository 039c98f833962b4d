"""The functions of the module."""

from __future__ import annotations

import importlib.util
import json
import os
import re
import tempfile
import warnings
from pathlib import Path
from typing import Any, Mapping, Optional, Sequence, Union

import numpy as np
import xarray as xr

from ._command import DropspecWarning, call
from ._labels import on_given_dimensions, rounded, why_not_lined_up, with_given_values
from ._profile import profile_parts
from ._sweep import plain, sweep_json, units_of

FilePath = Union[str, "os.PathLike[str]"]
Sweep = Union[Mapping[str, Any], FilePath]
Data = Union[xr.DataArray, xr.Dataset, FilePath]

# A smaller result is read into memory and its file is closed, so that a later run may replace the file.
LOADED_BYTES = 1e9

# Flags take bare numbers, so a DataArray must be in the unit that a result would give it.
FLAG_UNITS = {
    r".*(height|altitude|range|resolution|outer_scale)": ("m", "meter", "meters", "metre", "metres"),
    r"Dm|D0|.*diameter": ("mm",),
    r".*": (
        *("1", "s", "m s-1", "m/s", "m2 s-3", "GHz", "degC", "hPa", "degree", "dB", "dBZ", "%"),
        *("mm-1", "m-3 mm-1", "mm h-1", "g m-3", "K km-1"),
    ),
}


def _sweep_argument(sweep: Sweep, flags: dict[str, Any], folder: str) -> tuple[str, str]:
    """The argument that names the sweep, and the command's standard input. It takes `profile` out of the flags."""
    own = sweep.get("profile") if isinstance(sweep, Mapping) else None
    profile: dict[str, Any] = {}
    for given in [given for given in (own, flags.pop("profile", None)) if given is not None]:
        keys, dataset = profile_parts(given)
        profile.update(keys if dataset is None else {**keys, "file": _saved(dataset, Path(folder, "profile.nc"))})
    if isinstance(sweep, Mapping):
        return "-", sweep_json({**sweep, "profile": profile} if profile else sweep)
    if profile:
        changes = {f"profile.{key}": value for key, value in profile.items()}
        earlier = flags.get("set") or {}
        if not isinstance(earlier, Mapping):
            raise ValueError('set: beside profile, give it as a dict, as in set={"sigma": 0.3}')
        flags["set"] = {**changes, **earlier}
    return os.fspath(sweep), ""


def _bare(name: str, value: Any) -> Any:
    """A flag's value in the types of JSON, without its unit."""
    if isinstance(value, (list, tuple)):
        return [_bare(name, item) for item in value]
    written, units = plain(value), units_of(value)
    if not (units and isinstance(written, dict)):
        return written
    if units not in next(own for names, own in FLAG_UNITS.items() if re.fullmatch(names, name)):
        raise ValueError(f'{name}: is in "{units}", and a keyword is not converted. Give a number in its own unit')
    return written["values"]


def _text(name: str, value: Any) -> str:
    written = _bare(name, value)
    return written if isinstance(written, str) else json.dumps(written)


def _flags(flags: Mapping[str, Any]) -> list[str]:
    """`max_height=900` becomes `--max-height=900`, and `where={"updraft": 0}` becomes `--where=updraft=0`."""
    arguments = []
    for name, value in flags.items():
        # `from` is a keyword of Python, so it is written `from_`.
        flag = "--" + name.rstrip("_").replace("_", "-")
        if name == "set" and isinstance(value, Mapping):
            arguments += [f"{flag}={key}={json.dumps(item)}" for key, item in plain(value).items()]
        elif isinstance(value, Mapping):
            for key, item in value.items():
                bare = _bare(str(key), item)
                items = bare if isinstance(bare, list) else [bare]
                arguments += [f"{flag}={key}={_text(name, one)}" for one in items]
        elif isinstance(value, (list, tuple)):
            arguments += [f"{flag}={_text(name, item)}" for item in value]
        elif value is True:
            arguments.append(flag)
        elif value is not None and value is not False:
            arguments.append(f"{flag}={_text(name, value)}")
    return arguments


def _output_path(output: Optional[FilePath], folder: str) -> str:
    # As text, since a Path would turn s3://bucket into s3:/bucket.
    path = os.path.join(folder, "result.nc") if output is None else os.fspath(output).rstrip("/")
    if not path.lower().endswith((".nc", ".zarr")):
        raise ValueError(f"{path}: the ending chooses the format. Use .nc or .zarr")
    return path


def _readable(path: str) -> str:
    """Refuses, before anything is computed, an output that xarray could not open."""
    if path.lower().startswith("s3://"):
        if not path.lower().endswith(".zarr"):
            raise ValueError(f"{path}: xarray opens only Zarr in a bucket. Use .zarr")
        if importlib.util.find_spec("s3fs") is None:
            raise ModuleNotFoundError(f"{path}: xarray needs s3fs to open it. Install that with pip or conda")
    return path


def _opened(path: str, is_kept: bool) -> xr.Dataset:
    if path.lower().startswith("s3://"):
        # s3fs remembers listings, and would not see what the command has just written.
        options = {"storage_options": {"use_listings_cache": False}}
        dataset = xr.open_dataset(path, engine="zarr", backend_kwargs=options)
    else:
        dataset = xr.open_dataset(path, engine="zarr" if path.lower().endswith(".zarr") else "netcdf4")
    if is_kept and dataset.nbytes > LOADED_BYTES:
        return dataset
    with dataset:
        return dataset.load()


def _saved(data: Data, path: Path) -> str:
    """The path of a file that holds the data."""
    if not isinstance(data, (xr.DataArray, xr.Dataset)):
        return os.fspath(data)
    dataset = (data.to_dataset(name="spectrum") if isinstance(data, xr.DataArray) else data).copy()
    # How the data was stored before may not suit a part of it.
    dataset.encoding = {}
    for variable in dataset.variables.values():
        variable.encoding = {}
    for name, variable in list(dataset.variables.items()):
        # Some versions of xarray cannot write pandas' own arrays of text.
        if not isinstance(variable.dtype, np.dtype):
            dataset[name] = variable.dims, np.asarray(variable.values), variable.attrs
    dataset.to_netcdf(path, engine="netcdf4")
    return str(path)


def run(sweep: Sweep, output: Optional[FilePath] = None, **flags: Any) -> xr.Dataset:
    """Computes a sweep.

    Parameters
    ----------
    sweep
        The path of a sweep file, or a dict with its keys. A list may be a NumPy array, a dimension under
        ``cases`` may be a DataFrame, and ``dsd`` may be a DataArray of N(D). ``profile``, or its ``file``, may be a
        Dataset along height and time, and each of its settings a DataArray.
    output
        A path that ends in .nc or .zarr, or an s3:// URL that ends in .zarr. With it the result is kept, and the
        same call resumes an interrupted run. Without it the result is only in memory.
    **flags
        Those of ``dropspec run``, such as ``threads=4`` or ``set={"sigma": 0.3}``. ``profile=`` adds to the sweep's
        own section.

    Raises
    ------
    ValueError
        For a mistake in the sweep or its files.
    """
    if flags.get("shard") is not None:
        raise ValueError("shard: a shard has no result to return. Run it with the dropspec command")
    given = sweep, flags.get("profile"), flags.get("set")
    with tempfile.TemporaryDirectory(prefix="dropspec-") as folder:
        argument, stdin = _sweep_argument(sweep, flags, folder)
        path = _readable(_output_path(output, folder))
        call(["run", f"--output={path}", *_flags(flags), "--", argument], stdin, folder)
        return with_given_values(_opened(path, output is not None), *given)


def plan(sweep: Sweep, **flags: Any) -> dict[str, Any]:
    """Checks a sweep, and returns its settings with their defaults, its dimensions and the size of its result."""
    with tempfile.TemporaryDirectory(prefix="dropspec-") as folder:
        argument, stdin = _sweep_argument(sweep, flags, folder)
        summary: dict[str, Any] = json.loads(call(["plan", "--json", *_flags(flags), "--", argument], stdin, folder))
    return summary


def _observed_files(observed: Union[Data, Sequence[Data]], folder: str) -> list[str]:
    sources = observed if isinstance(observed, (list, tuple)) else [observed]
    return [_saved(data, Path(folder, f"observed-{number}.nc")) for number, data in enumerate(sources, 1)]


def spectra(files: Union[Data, Sequence[Data]], output: Optional[FilePath] = None, **flags: Any) -> xr.Dataset:
    """Reads observed spectra, and returns them calibrated, with their moments and their radar.

    Parameters
    ----------
    files
        A radar's file, a folder or a glob, or a list of those. Whatever ``retrieve`` takes will do.
    output
        A path that ends in .nc or .zarr. With it the spectra are kept, and over 1 GB they are not read into memory.
    **flags
        Those of ``dropspec spectra``, such as ``max_height=1200`` or ``from_="2024-05-01 12:00"``.

    Raises
    ------
    ValueError
        For a mistake in the files or the flags.
    """
    with tempfile.TemporaryDirectory(prefix="dropspec-") as folder:
        path = _readable(_output_path(output, folder))
        call(["spectra", f"--output={path}", *_flags(flags), "--", *_observed_files(files, folder)], "", folder)
        return _opened(path, output is not None)


def retrieve(
    observed: Union[Data, Sequence[Data]],
    sweep: Optional[Sweep] = None,
    table: Union[xr.Dataset, FilePath, None] = None,
    *,
    keep_dims: Optional[bool] = None,
    **flags: Any,
) -> Any:
    """Fits observed spectra for the rain, the turbulence and the air motion.

    Parameters
    ----------
    observed
        Files, or a DataArray with a coordinate ``velocity``, or a list of those for several radars. A DataArray
        needs the attribute ``units``, and its velocities the attribute ``positive``. The flags ``spectrum_unit``
        and ``velocity_positive`` can stand in for them.
    sweep
        The radar and the air, as a dict or a path. The rain may then have any shape.
    table
        In place of ``sweep``: a result of ``run`` to use as a lookup table.
    keep_dims
        True lays the retrieval along the dimensions and coordinates of an xarray ``observed``, so that the two line
        up. False gives the layout of the command's file. So does the default, which warns if they do not line up.
    **flags
        Those of ``dropspec retrieve``, such as ``max_height=1200``, ``where={"updraft": 0}`` or ``output="rain.zarr"``.
        ``fits=False`` leaves the spectra out of the output, and ``redis=URL`` has them fitted by workers.

    Returns
    -------
    xarray.Dataset, str or None
        The retrieval. With ``submit=True`` it is the id for ``fetch``. With ``shard="3/8"`` it is None, and the
        same call without ``shard`` completes the output.

    Raises
    ------
    ValueError
        For a mistake in the spectra, the sweep or the flags.
    """
    output = flags.pop("output", None)
    if not flags.pop("fits", True):
        flags["no_fits"] = True
    is_shard, is_submitted = flags.get("shard") is not None, bool(flags.get("submit"))
    if is_shard and output is None:
        raise ValueError("shard: needs an output, beside which the shards keep their work")
    if is_submitted and output is not None:
        raise ValueError("submit: the services keep the result. Give the output to fetch")
    with tempfile.TemporaryDirectory(prefix="dropspec-") as folder:
        argument, stdin = (None, "") if sweep is None else _sweep_argument(sweep, flags, folder)
        path = _output_path(output, folder) if is_shard else _readable(_output_path(output, folder))
        files = _observed_files(observed, folder)
        if isinstance(table, xr.Dataset):
            # As the command wrote them.
            axes = [table[name] for name in table.indexes if table[name].dtype == float]
            table = table.assign_coords({axis.name: (axis.dims, rounded(axis.values), axis.attrs) for axis in axes})
        method = {"sweep": argument, "table": None if table is None else _saved(table, Path(folder, "table.nc"))}
        target = [] if is_submitted else [f"--output={path}"]
        printed = call(["retrieve", *target, *_flags({**method, **flags}), "--", *files], stdin, folder)
        if is_submitted:
            return printed.strip()
        if is_shard:
            return None
        found = _opened(path, output is not None)
    first = observed[0] if isinstance(observed, (list, tuple)) else observed
    if keep_dims is False or not isinstance(first, (xr.DataArray, xr.Dataset)):
        return found
    laid = on_given_dimensions(found, first, flags.get("mean_over") is not None)
    result = laid if keep_dims and laid is not None else found
    mismatch = why_not_lined_up(result, laid, first)
    if mismatch and (keep_dims or laid is not None):
        warnings.warn(f"The retrieval does not line up with observed, as {mismatch}", DropspecWarning, stacklevel=2)
    return result


def fetch(id: str, output: Optional[FilePath] = None, **flags: Any) -> xr.Dataset:
    """Waits for a submitted sweep or retrieval, and returns its result.

    Parameters
    ----------
    id
        What ``retrieve(..., submit=True)`` returned, or what ``dropspec submit`` printed.
    output
        A path that ends in .nc or .zarr. Without it the result is only in memory.
    **flags
        Those of ``dropspec fetch``, such as ``redis=URL`` or ``wait=False``.
    """
    with tempfile.TemporaryDirectory(prefix="dropspec-") as folder:
        path = _readable(_output_path(output, folder))
        call(["fetch", f"--output={path}", *_flags({"wait": True, **flags}), "--", id])
        return _opened(path, output is not None)
