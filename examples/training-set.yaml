# Noisy W-band spectra of many rains in many airs, to train a retrieval on. The settings are the result's coordinates.
model: inertial3d
radar:
  frequency: 94
  nyquist: 7.885
  bins: 256
  beamwidth: 0.19
  range: 500
  range_resolution: 30
  dwell: 2
  noise: -25
  averages: 40
cases:
  sample:
    latin_hypercube: 1000
    Dm: { from: 0.5, to: 2.5 }
    Nw: { from: 300, to: 20000, scale: log }
    mu: { from: -1, to: 8 }
    edr: { from: 1e-5, to: 0.1, scale: log }
    updraft: { from: -2, to: 2 }
    # realization: { from: 0, to: 1000000000 } # makes each spectrum one dwell in its own random field
