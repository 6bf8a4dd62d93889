# A steel tyre shrunk onto a solid wheel centre, and warmed by tread braking.
#   railspin rotor ring examples/rotor-tyre.yaml --set layers.1.temperatureChange=110K
name: Shrunk-on tyre at 160 km/h
spin: 96.6 rad/s
axial: plane-stress
layers:
  - {material: steel-4130, innerRadius: 0 mm, outerRadius: 395 mm}
  - material: steel-4130
    outerRadius: 460 mm
    diametralInterference: 1 mm
    temperatureChange: 40 K
