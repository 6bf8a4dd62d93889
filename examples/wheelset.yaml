# The reference wheelset on the reference track, for the analyses:
#   railspin modes examples/wheelset.yaml --speeds 0:400km/h:50
#   railspin receptance examples/wheelset.yaml --of wheelset
#   railspin receptance examples/wheelset.yaml --of track --at mid-span
#   railspin orbit examples/wheelset.yaml
name: Reference wheelset and track
speed: 200 km/h
wheelset: {preset: reference}
track: {preset: reference}
