"""Saves each dataset of job.json in each of its encodings, as NAME-INDEX in the current folder."""

import json
import warnings

import netCDF4
import numcodecs
import numpy as np
import xarray as xr

warnings.simplefilter("ignore")

with open("job.json", encoding="utf-8") as file:
    job = json.load(file)


def original(source):
    if isinstance(source, str):
        return xr.load_dataset(source)
    made = {
        name: (along, np.array(values, dtype=object if "label" in name else float), attributes)
        for name, (along, values, attributes) in source.items()
    }
    return xr.decode_cf(xr.Dataset(made))


def packing(variable, kind):
    """Spreads the values over 60,000 steps of 16 bits."""
    least, most = float(variable.min()), float(variable.max())
    step = (most - least) / 60000 or 1.0
    if kind == "int16":
        return {"dtype": "i2", "scale_factor": step, "add_offset": least + 30000 * step, "_FillValue": -32768}
    return {"dtype": "u2", "scale_factor": step, "add_offset": least, "_FillValue": 65535}


def as_unsigned(variable):
    """As classic NetCDF holds uint16. Versions of xarray differ in how they write this."""
    packed = packing(variable, "uint16")
    steps = np.round((variable.values.astype(float) - packed["add_offset"]) / packed["scale_factor"])
    marks = {key: packed[key] for key in ("scale_factor", "add_offset")}
    attributes = {**variable.attrs, **marks, "_Unsigned": "true", "_FillValue": np.int16(-1)}
    return xr.Variable(variable.dims, np.nan_to_num(steps, nan=65535).astype("u2").view("i2"), attributes)


def save(dataset, path, how):
    dataset = dataset.copy(deep=True)
    if how["transposed"]:
        dataset = dataset.transpose()
    for name, unit, factor in job["otherUnits"] if how["otherUnits"] else []:
        if name in dataset.variables:
            variable = dataset[name].variable
            dataset[name] = (variable.dims, variable.values * factor, {**variable.attrs, "units": unit})
    for name, variable in list(dataset.variables.items()):
        own = {}
        is_data = name in job["data"]
        if is_data and how["type"] == "_Unsigned":
            dataset[name] = as_unsigned(variable)
        elif is_data and "int" in how["type"]:
            own.update(packing(variable, how["type"]))
        elif is_data:
            own.update(dtype=how["type"], **how["fill"])
        chunks = tuple(max(1, int(np.ceil(size * how["share"]))) for size in variable.shape)
        is_number = variable.dtype.kind in "fi"
        if how["format"] == "zarr":
            own["compressor"] = how["compressor"] and numcodecs.get_codec(dict(how["compressor"]))
            if chunks:
                own["chunks"] = chunks
            if is_data and "int" in how["type"] and how["delta"]:
                own["filters"] = [numcodecs.Delta(own["dtype"])]
        elif how["format"].startswith("NETCDF4") and chunks and is_number and how["compressor"]:
            own.update(zlib=True, shuffle=how["delta"], fletcher32=how["consolidated"], chunksizes=chunks)
        dataset.variables[name].encoding = own
    if how["format"] == "zarr":
        dataset.to_zarr(path, consolidated=how["consolidated"], group=how["group"])
    elif how["format"] == "CDF-5":
        dataset.to_netcdf("classic.nc", format="NETCDF3_64BIT")
        copy_as_cdf5("classic.nc", path)
    else:
        group = how["group"] if how["format"] == "NETCDF4" else None
        dataset.to_netcdf(path, format=how["format"], group=group)


def copy_as_cdf5(source, path):
    with netCDF4.Dataset(source) as old, netCDF4.Dataset(path, "w", format="NETCDF3_64BIT_DATA") as new:
        new.setncatts(old.__dict__)
        for name, dimension in old.dimensions.items():
            new.createDimension(name, len(dimension))
        for name, variable in old.variables.items():
            attributes = variable.__dict__
            fill = attributes.pop("_FillValue", None)
            copy = new.createVariable(name, variable.dtype, variable.dimensions, fill_value=fill)
            copy.setncatts(attributes)
            for one in (variable, copy):
                one.set_auto_maskandscale(False)
                one.set_auto_chartostring(False)
            copy[...] = variable[...]


for name, source in job["datasets"].items():
    dataset = original(source)
    for index, how in enumerate(job["encodings"]):
        save(dataset, f"{name}-{index}", how)
