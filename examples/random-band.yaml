# Excites every frequency from 30 to 500 Hz alike, so that `railspin compare` can find
# where the three wheelset models differ, and name the mode behind each band.
name: Where the wheelset models differ
speed: 200 km/h
duration: 4 s
vehicle: {axleLoad: 20 t}
wheelset: {preset: reference}
track: {preset: reference}
defects:
  - {type: random-band, lowest: 30 Hz, highest: 500 Hz, rms: 0.1 mm, seed: 1}
solver: {method: split}
