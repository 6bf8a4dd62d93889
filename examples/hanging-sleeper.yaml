# Two sleepers whose gap closes under the wheel, with gauges as in a field test.
name: Hanging sleepers
speed: 160 km/h
distance: 8 m
wheelset: {model: rigid}
track:
  rail: {preset: 60E1}
  sleeper: {spacing: 600 mm}
  ballast: {tension: false}
  voids:
    - {at: 2.4 m, sleepers: 2, gap: 1.5 mm}
solver: {method: split}
output:
  snapshots: 150
  sensors:
    - {name: hanging, type: sleeper-displacement, at: 3 m}
    - {name: pad, type: pad-force, at: 3.6 m}
    - {name: ballast, type: ballast-pressure, at: 3.6 m, limit: 300 kPa}
    - {name: seat, type: sleeper-moment, at: 3.6 m}
    - {name: rail, type: rail-moment, at: 3 m}
