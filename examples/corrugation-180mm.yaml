# This wave drives the wheelset at 309 Hz. Only a spinning wheel has a mode there: the
# backward whirl with two nodal diameters, which absorbs the force.
extends: corrugation-193mm.yaml
name: Corrugation of 180 mm at 200 km/h
defects:
  - {type: corrugation, wavelength: 179.6 mm, depth: 0.1 mm}
