# A table for retrievals at 94 GHz. Each sigma costs one integration, which every Dm and mu share.
radar:
  frequency: 94
  nyquist: 7.8
  bins: 256
turbulence:
  sigma: { from: 0.1, to: 1.1, step: 0.05 }
  time_scale: 0.5
drops:
  max_diameter: 6
  scattering: tmatrix
dsd:
  Nw: 8000
  Dm: { from: 0.6, to: 3, step: 0.04 }
  mu: { from: -1, to: 8, step: 1 }
