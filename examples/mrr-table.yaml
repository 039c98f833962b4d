# A table for Metek's Micro Rain Radars. It is wide enough to have no aliasing, so it serves any of their grids.
radar:
  frequency: 24.23
  k_squared: 0.92
  nyquist: 12
  velocity_start: -7
  bins: 256
air: # Drops fall faster in thinner air: give that of the heights that you retrieve.
  temperature: 5
  pressure: 940
turbulence:
  sigma: { from: 0.05, to: 1.25, step: 0.1 }
drops:
  scattering: tmatrix
dsd:
  Nw: 1000
  Dm: { from: 0.4, to: 3.5, count: 24, scale: log }
  mu: [-2, -1, 0, 1, 2, 4, 6, 8, 11, 15, 20]
