from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import dropspec

pytestmark = pytest.mark.filterwarnings("ignore::dropspec.DropspecWarning")

RPG = Path(__file__).resolve().parents[3] / "examples/w-band.LV0"


def test_a_radars_file_becomes_a_dataset_with_each_chirps_settings():
    spectra = dropspec.spectra(RPG, max_height=500, output="spectra.zarr")
    assert spectra.spectrum.dims == ("time", "height", "bin")
    gates = spectra.isel(time=0, height=[0, -1])
    assert gates.nyquist.values.tolist() == [10.5, 10.2]
    assert gates.velocity.count("bin").values.tolist() == [512, 256]
    mean = (gates.spectrum * gates.velocity).sum("bin") / gates.spectrum.sum("bin")
    np.testing.assert_allclose(gates.mean_velocity, mean, atol=1e-4)
    xr.testing.assert_equal(spectra, xr.open_zarr("spectra.zarr"))


def test_a_part_of_the_dataset_is_retrieved_as_the_file_is():
    part = dropspec.spectra(RPG).spectrum.isel(time=0).sel(height=[477])
    sweep = {"model": "convolution"}
    of_part = dropspec.retrieve(part, sweep).squeeze()
    of_file = dropspec.retrieve(RPG, sweep, to="2022-06-05 14:00:03", min_height=470, max_height=480).squeeze()
    for name in ("rain_rate", "sigma", "updraft", "updraft_sd", "flag"):
        assert float(of_part[name]) == pytest.approx(float(of_file[name]), 1e-3)


def test_spectra_are_averaged_over_windows():
    rain = dropspec.retrieve(RPG, {"model": "convolution"}, mean_over="1 h", min_height=470, max_height=480).squeeze()
    assert rain.time == np.datetime64("2022-06-05T14:00")
    assert rain.spectra == dropspec.spectra(RPG).sizes["time"]
    assert rain.updraft_spread.units == "m s-1"


def test_a_file_without_spectra_is_a_value_error():
    Path("notes.txt").write_text("no spectra here\n")
    with pytest.raises(ValueError, match="notes.txt"):
        dropspec.spectra("notes.txt")
