# Rails at the limit of ISO 3095, under wheels that cast-iron brake blocks have roughened.
name: Rail and wheel roughness
speed: 100 km/h
duration: 1 s
defects:
  - {type: roughness, preset: iso-3095, seed: 1}
  - {type: wheel-roughness, preset: cnossos-cast-iron, seed: 1}
solver: {method: split}
