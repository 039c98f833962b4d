# A column of rain above a W-band radar like ARM's WACR: the echo dims with height while the noise grows.
model: inertial3d
radar:
  frequency: 95.04
  nyquist: 7.885
  bins: 256
  beamwidth: 0.19
  range_resolution: 43
  dwell: 2
  noise_at_1km: -30
  averages: 80
air: # At the radar.
  temperature: 22
  pressure: 980
  relative_humidity: 90
  horizontal_wind: 6
turbulence:
  edr: 0.002
drops:
  scattering: tmatrix
dsd:
  marshall_palmer: 10
profile:
  height: { from: 150, to: 3150, step: 100 }
output:
  observed_moments: true
