import numpy as np
import pandas as pd
import pytest
import xarray as xr

import dropspec

pytestmark = pytest.mark.filterwarnings("ignore::dropspec.DropspecWarning")

RADAR = {"model": "convolution", "radar": {"bins": 128}}


def stated(values, units, dims="x"):
    return xr.DataArray(values, dims=dims if np.ndim(values) else (), attrs={"units": units})


def test_units_are_converted_and_the_own_unit_keeps_every_bit():
    sizes = [1 / 3, 2 / 3]
    labelled = {
        "turbulence": {"sigma": stated([30, 50], "cm/s")},
        "air": {"temperature": stated(283.15, "K")},
        "cases": {"rain": xr.Dataset({"Dm": stated(sizes, "mm"), "Nw": stated([8e6, 4e6], "m-4")})},
        "profile": {
            "height": stated([1, 2], "km"),
            "updraft": stated([0, -36], "km h-1").assign_attrs(positive="down"),
        },
    }
    bare = {
        "turbulence": {"sigma": [0.3, 0.5]},
        "air": {"temperature": 10},
        "cases": {"rain": {"Dm": sizes, "Nw": [8000, 4000]}},
        "profile": {"height": [1000, 2000], "updraft": [0, 10]},
    }
    found = dropspec.plan({**RADAR, **labelled}, set={"frequency": stated(35e9, "Hz")})
    assert found == dropspec.plan({**RADAR, **bare}, set={"frequency": 35})


def test_unfit_units_are_refused_by_name():
    sweep = {"turbulence": {"sigma": stated([1, 2], "kg")}, "dsd": {"Lambda": stated(2, "blips")}}
    with pytest.raises(ValueError, match='(?s)turbulence.sigma: has the unit "kg".*dsd.Lambda.*"blips"'):
        dropspec.plan(sweep)
    with pytest.raises(ValueError, match='max_height: is in "km"'):
        dropspec.spectra("a.nc", max_height=stated(1, "km"))


def test_bin_numbers_are_no_diameters():
    numbered = xr.DataArray([100.0, 100], {"bin": [1, 2]}, "bin")
    with pytest.raises(ValueError, match="also needs diameter"):
        dropspec.plan({"dsd": numbered})
    rain = numbered.assign_coords(D=stated([0.125, 0.175], "cm", "bin"))
    result = dropspec.run({**RADAR, "dsd": {"concentration": rain, "interpolation": "step"}})
    assert float(result.lwc) == pytest.approx(np.pi / 6e3 * 100 * 15 / 4, 1e-5)


def test_a_retrieval_lines_up_with_the_values_that_were_passed_in():
    sigma, slopes = np.logspace(-0.6, -0.3, 2), np.linspace(2.1, 2.7, 4)
    model = pd.array(["convolution"], dtype="string")
    truth = dropspec.run({**RADAR, "model": model, "turbulence": {"sigma": sigma}, "dsd": {"Lambda": slopes}})
    part = truth.sel(sigma=sigma, Lambda=[2.7, 2.3])
    with pytest.warns(dropspec.DropspecWarning, match="Give keep_dims=True"):
        assert dropspec.retrieve(part, RADAR, path_loss=0, averages=1000).sigma.sizes == {"record": 4}
    with pytest.warns(dropspec.DropspecWarning, match="rename..'sigma': 'true_sigma'"):
        found = dropspec.retrieve(part, RADAR, path_loss=0, averages=1000, keep_dims=True)
    part = part.rename(sigma="true_sigma")
    assert found.rain_rate.sizes == part.rain_rate.sizes
    assert (found.sigma - part.true_sigma).size == 4 and abs(found.sigma - part.true_sigma).max() < 0.1
    assert abs(found.reflectivity - part.reflectivity).max() < 0.5


def test_a_retrieval_keeps_heights_in_their_unit_and_order():
    heights = {"height": stated([0.5, 1], "km", "height")}
    truth = dropspec.run(RADAR, profile=xr.DataArray([2.0, 3], heights, "height", "Lambda"))
    assert truth.height.values.tolist() == [500, 1000]
    given = truth.spectrum.reset_coords(drop=True).assign_coords(heights).isel(height=[1, 0])
    found = dropspec.retrieve(given, RADAR, path_loss=0, averages=1000, keep_dims=True)
    assert found.height.values.tolist() == [1, 0.5] and found.height.units == "km"
    assert found.rain_rate.sel(height=0.5) > 2 * found.rain_rate.sel(height=1)
