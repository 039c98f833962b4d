from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import dropspec

pytestmark = pytest.mark.filterwarnings("ignore::dropspec.DropspecWarning")

RADAR = {"model": "inertial3d", "radar": {"beamwidth": 0.3, "range_resolution": 30}}
FIRST = "2024-05-20 15:00:00"


def first_spectrum(path):
    """As a user's own reader might give it: in dB, with velocities positive up and no attributes."""
    rows = pd.read_csv(path).query("time == @FIRST")
    place = {"height": rows.height_m.iloc[0], "frequency": float(rows.frequency_GHz.iloc[0])}
    values = 10 * np.log10(rows.iloc[:, -1].values)
    return xr.DataArray(values, dims="velocity", coords={"velocity": -rows.velocity_down_m_s.values, **place})


def test_a_dataarray_gives_what_its_file_gives(reference):
    path = reference / "rain/wavy-W.csv.gz"
    truth = pd.read_csv(reference / "rain/wavy-truth.csv").iloc[0]
    of_file = dropspec.retrieve(path, RADAR, from_=FIRST, to=pd.Timestamp(FIRST)).squeeze()
    of_array = dropspec.retrieve(first_spectrum(path), RADAR, spectrum_unit="db", velocity_positive="up").squeeze()
    assert float(of_array.updraft) == pytest.approx(truth.updraft, abs=0.05)
    assert float(of_array.sigma) == pytest.approx(float(of_file.sigma), 1e-3)
    assert of_array.concentration.dims == ("diameter",)


def test_two_radars_are_fitted_together_and_a_value_can_be_fixed(reference):
    pair = [first_spectrum(reference / f"rain/measured-{band}.csv.gz") for band in ("W", "Ka")]
    flags = {"spectrum_unit": "db", "velocity_positive": "up", "where": {"updraft": -0.25}, "output": "rain.nc"}
    rain = dropspec.retrieve(pair, RADAR, **flags)
    assert rain.updraft.values.ravel().tolist() == [-0.25]
    assert "calibration_offset_2" in xr.open_dataset("rain.nc")


def test_results_in_memory_serve_as_observation_and_as_table():
    common = {"model": "convolution", "radar": {"bins": 256}, "drops": {"max_diameter": 5}}
    axes = {"turbulence": {"sigma": np.geomspace(0.2, 0.6, 5)}, "dsd": {"Lambda": np.linspace(2, 3, 6)}}
    table = dropspec.run({**common, **axes})
    truth = dropspec.run({**common, "turbulence": {"sigma": 0.43}, "air": {"updraft": 1}, "dsd": {"Lambda": 2.5}})
    for observed in (truth, truth.spectrum):
        rain = dropspec.retrieve(observed, table=table).squeeze()
        assert [float(rain[name]) for name in ("sigma", "updraft", "Lambda")] == pytest.approx([0.43, 1, 2.5], 0.02)


def test_the_unit_is_never_guessed(reference):
    with pytest.raises(ValueError, match="^observed: .*Give spectrum_unit"):
        dropspec.retrieve(first_spectrum(reference / "rain/wavy-W.csv.gz"), RADAR)
    with pytest.raises(ValueError, match="unknown option 'max_hight"):
        dropspec.retrieve("a.csv", RADAR, max_hight=900)


def test_shards_of_a_dataarray_are_completed_into_zarr_without_the_fits(reference):
    observed = first_spectrum(reference / "rain/wavy-W.csv.gz")
    flags = {"spectrum_unit": "db", "velocity_positive": "up", "fits": False}
    assert dropspec.retrieve(observed, RADAR, output="rain.zarr", shard="0/2", **flags) is None
    assert len(list(Path("rain.zarr.partial").glob("*/*.block"))) == 1
    rain = dropspec.retrieve(observed, RADAR, output="rain.zarr", **flags)
    xr.testing.assert_equal(rain, dropspec.retrieve(observed, RADAR, **flags))
    assert not Path("rain.zarr/fits").exists()
    with pytest.raises(ValueError, match="needs an output"):
        dropspec.retrieve(observed, RADAR, shard="0/2")
