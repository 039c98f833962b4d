# Fig. 5 of Zhu, Kollias and Yang (2023): the same rain under its two models, from weak to strong turbulence,
# and under inertial3d, for the radar of its Sect. 2.2. The paper ends its drops at 4 mm: add --set max_diameter=4 for that.
model: [inertial, convolution, inertial3d]
radar:
  frequency: 94 GHz
  nyquist: 12 m/s
  bins: 512
  beamwidth: 0.3 deg
  range: 1 km
  range_resolution: 30 m
air:
  density: 1.22
  viscosity: 1.81e-5
turbulence:
  sigma: [0.05, 0.25, 0.35, 0.45]
  time_scale: 1.75 s # The paper states none, and the size of the inertia effect depends on it.
  seeds: 512
drops:
  min_diameter: 10 um
  fall_speed: drag # One law for all models, so that they differ by inertia alone.
dsd:
  N0: 0.08 cm-4
  Lambda: 15 cm-1
output:
  standard_error: true # At the right edge, the scatter between seeds can be as large as the effect.
