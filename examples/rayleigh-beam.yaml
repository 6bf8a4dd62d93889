# The shaft as a Rayleigh beam, in closed form. Its free orbit is a hypotrochoid:
#   railspin orbit examples/rayleigh-beam.yaml --report
extends: shaft.yaml
name: Spinning Rayleigh beam
body: {model: rayleigh, dampingRatio: 0}
orbit:
  start: [{mode: 2, displacement: 0.1 mm, sineVelocity: 0.1 m/s}]
  duration: 85 ms
