# A flywheel rim of glass fibre inside carbon fibre, cured together.
#   railspin rotor ring examples/rotor-ring.yaml --report
#   railspin rotor ring examples/rotor-ring.yaml --optimise cost
name: Glass ring inside a carbon ring
spin: 10000 rpm
length: 1 m
temperatureChange: -100 K # the cooling after the cure
layers:
  - {material: glass-epoxy, innerRadius: 0.3 m, outerRadius: 0.4 m}
  - {material: carbon-t300, outerRadius: 0.5 m}
