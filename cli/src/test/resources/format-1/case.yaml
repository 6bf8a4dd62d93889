# Format version 1. This folder is never changed: every later release has to open it.
name: A case of format version 1
speed: 100 km/h
duration: 20 ms
vehicle: {axleLoad: 22.5 t}
wheelset: {preset: reference, modesUpTo: 1 kHz}
track:
  rail: {preset: 60E1}
  pad: {stiffness: 150 kN/mm, cubicStiffness: 1e14 N/m3, preload: 15 kN}
  voids: [{at: 1.396 m, gap: 1 mm}]
  resolution: {sleepers: 32, wavesPerBay: 4, sleeperModes: 6}
contact: {hertzConstant: 1e11}
defects:
  - {type: flat, shape: worn, length: 60 mm, at: 0.2 m, side: left}
  - {type: corrugation, wavelength: 120 mm, depth: 0.02 mm}
solver: {method: split, step: 12.5 us, leadIn: 20 ms}
output:
  interval: 200 us
  limits: [{peak: 100 kN}]
  snapshots: 3
  sensors:
    - {name: pad, type: pad-force, at: 0 m}
