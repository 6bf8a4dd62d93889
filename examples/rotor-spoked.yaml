# A steel wheel with six circular spokes.
#   railspin rotor spoked examples/rotor-spoked.yaml --report
name: Six curved spokes
spin: 25.4 rad/s
material: {youngsModulus: 210 GPa, density: 7800 kg/m3}
rim: {radius: 755 mm, width: 615 mm, depth: 100 mm}
spokes: {count: 6, width: 615 mm, thickness: 100 mm, sagitta: 50 mm}
hub:
  radius: 213 mm
  # For a fit on the shaft:
  # boreRadius: 125 mm
  # diametralInterference: 0.2 mm
