# At this speed the wave drives the wheelset at 287 Hz, next to an axle bending mode.
# Spin splits that mode in two, so the three models disagree. Try: railspin compare
name: Corrugation of 193 mm at 200 km/h
speed: 200 km/h
duration: 0.5 s
defects:
  - {type: corrugation, wavelength: 193.3 mm, depth: 0.1 mm}
