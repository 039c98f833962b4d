# How much does inertia matter? It grows with sigma, and shrinks as eddies last longer.
model: [inertial, convolution]
turbulence:
  sigma: { from: 0.2, to: 1, step: 0.4 }
  time_scale: { from: 0.05, to: 5, count: 5, scale: log }
  duration: 800 # A series must hold many eddies, or its missing gusts pass for inertia.
  seeds: 16
dsd:
  marshall_palmer: 10 mm/h
output:
  standard_error: true
