# The Manchester benchmark coach over a dipped joint in the left rail.
name: Coach over a dipped joint
speed: 120 km/h
distance: 26 m
vehicle: {preset: manchester}
wheelset: {mass: 1813 kg, rollInertia: 1120 kg m2, radius: 0.46 m}
defects:
  - {type: dipped-joint, angle: 20 mrad, length: 1 m, at: 2.443 m, side: left}
solver: {method: split}
output:
  limits: [trafikverket]
  sensors:
    - {name: box, type: axle-box-acceleration, axle: 1}
    - {name: frame, type: bogie-acceleration, bogie: 1, ahead: 1.28 m, across: 1 m}
    - {name: floor, type: body-acceleration, ahead: 9.5 m}
    - {name: pad, type: pad-force, at: 2.792 m}
