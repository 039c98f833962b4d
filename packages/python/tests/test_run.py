from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import dropspec

STILL = {"radar": {"bins": 64}}


def exponential_water(intercept, slope):
    """g m-3 of an exponential distribution without limits."""
    return np.pi * 1e-3 * intercept / slope**4


def test_arrays_become_dimensions():
    sweep = {**STILL, "dsd": {"N0": np.int64(8000), "Lambda": np.array([2.1, 3, 4], "f4")}}
    result = dropspec.run({**sweep, "air": {"updraft": range(2)}})
    assert result.Lambda.values.tolist() == [2.1, 3, 4]
    assert result.spectrum.dims == ("updraft", "Lambda", "velocity")
    np.testing.assert_allclose(result.lwc.sel(updraft=1), exponential_water(8000, result.Lambda), 1e-4)
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize("name", ["-a result.nc", "table.zarr"])
def test_an_output_is_kept_and_can_be_replaced(name):
    Path("-sweep.yaml").write_text("radar: {bins: 64}\ndsd: {Lambda: 2}")
    first = dropspec.run(Path("-sweep.yaml"), name, threads=1)
    second = dropspec.run("-sweep.yaml", name, set={"Lambda": 4})
    assert Path(name).exists()
    assert float(first.lwc / second.lwc) == pytest.approx(16, 1e-3)


def test_a_dataframe_is_cases():
    frame = pd.DataFrame({"N0": [8000, 100, 5], "Lambda": [2, 3, np.nan]}, index=["heavy", "lätt", "lost"])
    result = dropspec.run({**STILL, "cases": {"rain": frame}})
    np.testing.assert_allclose(result.lwc, exponential_water(frame.N0, frame.Lambda), 1e-4)
    assert result.rain.values.tolist() == ["heavy", "lätt", "lost"]


def test_times_with_a_zone_become_utc():
    times = pd.date_range("2024-07-01 12:00", periods=2, freq="min", tz="Europe/Rome")
    result = dropspec.run({**STILL, "cases": pd.DataFrame({"Lambda": [2, 3]}, index=times)})
    assert result.time.values[1] == np.datetime64("2024-07-01T10:01")


def test_a_dataframe_is_a_profile():
    column = pd.DataFrame({"Lambda": [2, 3]}, index=pd.Index([100, 400], name="height"))
    result = dropspec.run({**STILL, "profile": column})
    assert float(result.lwc.sel(height=400)) == pytest.approx(exponential_water(8000, 3), 1e-4)


def test_masked_values_are_missing():
    slopes = np.ma.masked_equal([2, -999], -999)
    assert dropspec.run({**STILL, "cases": {"rain": {"Lambda": slopes}}}).lwc.isnull().values.tolist() == [False, True]


def test_a_dataarray_is_a_size_distribution_in_any_order_and_unit():
    concentration = xr.DataArray(
        [[1e5, np.nan, 0], [1e5, 1, 0]],
        dims=("size", "time"),
        coords={
            "size": ("size", [1.25e-3, 1.75e-3], {"units": "m"}),
            "time": pd.date_range("2024-05-01", periods=3, freq="min"),
        },
        attrs={"units": "m-4"},
    )
    with pytest.warns(dropspec.DropspecWarning, match="missing records"):
        result = dropspec.run({**STILL, "dsd": {"concentration": concentration, "interpolation": "step"}})
    # 100 m-3 mm-1 from 1 to 2 mm.
    np.testing.assert_allclose(result.lwc, [np.pi / 6e3 * 100 * 15 / 4, np.nan, 0], 1e-5)
    assert (result.time.values == concentration.time.values).all()
    one = dropspec.run({**STILL, "dsd": concentration.isel(time=0, drop=True)})
    assert one.spectrum.dims == ("velocity",)


def test_plan_gives_the_size():
    summary = dropspec.plan({"turbulence": {"sigma": np.linspace(0.1, 1, 10)}, "dsd": {"Lambda": [2, 3]}})
    assert (summary["spectra"], summary["integrations"]) == (20, 10)


def test_a_hundred_thousand_cases_pass():
    frame = pd.DataFrame({"Lambda": np.linspace(2, 4, 100_000), "N0": np.linspace(1000, 9000, 100_000)})
    assert dropspec.plan({"cases": frame})["dimensions"]["case"] == 100_000


@pytest.mark.parametrize(
    "sweep, message",
    [
        ({"dsd": {"Lamda": 2}}, "Did you mean"),
        ({"radar": {"bins": 0, "nyquist": -1}, "dsd": {}}, "2 mistakes:\n.*\n.*radar"),
        ({"dsd": {"Lambda": np.nan}}, "Lambda"),
        ({"dsd": xr.DataArray([1.0, 2.0], dims="bin")}, "also needs diameter"),
        ({"dsd": xr.DataArray(np.ones((2, 2)), dims=("a", "b"))}, "one dimension of diameters"),
        ("no-such.yaml", "no such file"),
    ],
)
def test_a_mistake_is_a_value_error(sweep, message):
    with pytest.raises(ValueError, match=message):
        dropspec.run(sweep)


def test_a_warning_points_at_the_caller():
    with pytest.warns(dropspec.DropspecWarning, match="max_diameter") as caught:
        dropspec.plan({"drops": {"max_diameter": 1}, "dsd": {"Lambda": 2}})
    assert caught[0].filename == __file__
