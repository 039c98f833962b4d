# For retrieve --sweep on the files of Metek's Micro Rain Radars. Give the air at your own radar.
model: inertial3d
radar:
  frequency: 24.23
  k_squared: 0.92
  beamwidth: 1.5
  range_resolution: 150
air:
  temperature: 10
  pressure: 980
drops:
  scattering: tmatrix
