import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import dropspec

RADAR = {"model": "convolution", "radar": {"bins": 64, "frequency": 35}}
TIMES = pd.date_range("2024-05-20 15:00", periods=2, freq="min")
HEIGHTS = [300.0, 600.0, 900.0]
DM = np.array([[1.0, 1.2, 1.4], [1.3, 0.9, 1.1]])


def model():
    grid = ("time", "height")
    variables = {
        "Dm": (grid, DM / 1000, {"units": "m"}),
        "Nw": ("height", [8000.0, 6000, 4000], {"units": "m-3 mm-1"}),
        "temperature": (grid, [[290.0, 288, 286], [285, 283, 281]], {"units": "K"}),
    }
    return xr.Dataset(variables, {"time": TIMES, "height": ("height", HEIGHTS, {"units": "m"})})


def water(intercept, size):
    """g m-3 of a normalized gamma distribution without limits."""
    return np.pi * 1e-3 * intercept * size**4 / 4**4


def test_a_dataset_is_a_profile_however_it_is_given():
    result = dropspec.run(RADAR, profile=model())
    assert result.spectrum.dims == ("time", "height", "velocity")
    assert (result.time == TIMES).all()
    np.testing.assert_allclose(result.lwc, water(model().Nw.values, DM), 1e-3)
    np.testing.assert_allclose(result.temperature, model().temperature - 273.15)

    Path("radar.json").write_text(json.dumps(RADAR))
    turned = model().transpose().isel(height=slice(None, None, -1))
    for other in (
        dropspec.run({**RADAR, "profile": turned}),
        dropspec.run({**RADAR, "profile": dict(turned.data_vars)}),
        dropspec.run("radar.json", profile={"file": model(), "height": HEIGHTS}),
    ):
        xr.testing.assert_identical(other, result)
    assert "profile.nc" not in result.attrs["sweep"]


def test_a_time_with_dry_gates_is_the_same_alone():
    dry = model()
    dry["Dm"] = dry.Dm.copy(data=[[1e-3, 0, 1e-3], [1e-3, np.nan, 1e-3]])
    with pytest.warns(dropspec.DropspecWarning, match="the rain is missing"):
        whole = dropspec.run(RADAR, profile=dry)
        for time in range(2):
            alone = dropspec.run(RADAR, profile=dry.isel(time=time))
            np.testing.assert_array_equal(alone.spectrum, whole.spectrum[time])
    assert whole.reflectivity.isnull().values.tolist() == [[False, True, False]] * 2


def test_a_dataset_is_taken_to_other_gates():
    settings = dropspec.plan({**RADAR, "profile": {"file": model(), "height": [450, 900]}})["settings"]
    np.testing.assert_allclose(settings["profile"]["Dm"], [[1.1, 1.4], [1.1, 1.1]])


def test_arrays_without_coordinates_take_those_of_the_profile():
    profile = {"height": HEIGHTS, "time": TIMES, "Nw": [8000] * 3}
    labelled = dropspec.plan(RADAR, profile={**profile, "Dm": xr.DataArray(DM.T, dims=("height", "time"))})
    assert labelled == dropspec.plan(RADAR, profile={**profile, "Dm": DM})
    assert labelled["settings"]["profile"]["Dm"] == DM.tolist()


def test_size_distributions_at_each_gate():
    edges = np.linspace(0.5, 2.5, 5)
    values = np.arange(1.0, 25).reshape(2, 3, 4)
    coords = {"time": TIMES, "height": HEIGHTS, "diameter": (edges[1:] + edges[:-1]) / 2}
    concentration = xr.DataArray(values, coords, dims=list(coords), name="concentration")
    result = dropspec.run({**RADAR, "dsd": {"interpolation": "step"}}, profile=concentration.transpose())
    np.testing.assert_allclose(result.lwc, np.pi / 6 * 1e-3 * values @ np.diff(edges**4) / 4, 1e-4)


def test_mistakes_name_no_temporary_folder():
    with pytest.raises(ValueError, match=r"^profile[^/]*a gate at 2000 m"):
        dropspec.plan(RADAR, profile={"file": model(), "height": [2000]})
    with pytest.raises(ValueError, match="Nw has other coordinates"):
        dropspec.plan(RADAR, profile={"Dm": model().Dm, "Nw": model().Nw.assign_coords(height=[1, 2, 3])})
