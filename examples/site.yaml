# For retrieve --sweep on a cloud radar's own files, which state the radar themselves. Give the air at your own site.
model: inertial3d
air:
  temperature: 15 degC # At the radar
  horizontal_wind: 5 m/s
drops:
  scattering: tmatrix
