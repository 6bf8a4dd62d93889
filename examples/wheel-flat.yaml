# A worn flat on both wheels of one axle. Wheelset and track are the reference presets.
name: Worn flat at 250 km/h
speed: 250 km/h
duration: 30 ms
vehicle: {axleLoad: 20 t}
defects:
  - {type: flat, shape: worn, length: 100 mm, at: 0.349 m}   # strikes in the middle of a bay
