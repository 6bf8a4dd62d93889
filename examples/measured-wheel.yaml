# A wheel trace in the format of an out-of-roundness gauge. This one is synthetic, not measured:
# name your own file in its place. "railspin profile FILE" shows how a file is read.
name: A wheel with a flat, from a synthetic trace
speed: 100 km/h
distance: 2.9 m
contact: {model: bedding}
defects:
  - {type: measured-wheel, file: synthetic-wheel-trace.dat, side: left}
solver: {method: split}
