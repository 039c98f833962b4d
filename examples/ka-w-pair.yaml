# The same rain seen by a Ka- and a W-band radar. Their dual-wavelength ratio gives the size of the drops:
#   dropspec plot ka-w-pair.nc --variable reflectivity -o ratio.svg
model: inertial3d
cases:
  band:
    - { label: Ka, frequency: 35, nyquist: 6, bins: 256, beamwidth: 0.3, noise: -30 }
    - { label: W, frequency: 94, nyquist: 7.885, bins: 512, beamwidth: 0.19, noise: -25 }
radar:
  range: 500
  range_resolution: 30
  dwell: 2
  averages: 40
air:
  horizontal_wind: 5
turbulence:
  edr: 0.001
drops:
  scattering: tmatrix
dsd:
  Nw: 8000
  Dm: { from: 0.7, to: 3, step: 0.1 }
  mu: 3
