# How much does inertia matter? It grows with sigma, and shrinks as eddies last longer.
model: [inertial, convolution]
turbulence:
  sigma: { from: 0.2, to: 1, step: 0.2 }
  time_scale: { from: 0.01, to: 10, count: 7, scale: log }
dsd:
  marshall_palmer: 10 mm/h
output:
  standard_error: true
