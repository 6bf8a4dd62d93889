# Order 18 passes at 346 Hz, where the wheel's mode with two nodal diameters lies at rest.
# Spin splits that resonance, which "railspin compare" shows.
name: Polygonal wheels
speed: 200 km/h
duration: 0.5 s
defects:
  - {type: polygon, order: 18, amplitude: 0.03 mm}
  - {type: eccentricity, offset: 0.1 mm, side: left}
solver: {method: split}
