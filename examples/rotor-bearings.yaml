# A stepped steel shaft on two magnetic bearings under PD control.
#   railspin rotor bearings examples/rotor-bearings.yaml --report
#   railspin rotor bearings examples/rotor-bearings.yaml --set supports.0.proportional=2000A/m
name: Stepped shaft on two magnetic bearings
spin: 9000 rpm
rotor:
  shaft:
    - {diameter: 14 mm, length: 15 mm}
    - {diameter: 25 mm, length: 33 mm}
    - {diameter: 30 mm, length: 28 mm}
    - {diameter: 48 mm, length: 399 mm}
supports:
  - type: magnetic
    fromLeftEnd: 117.4 mm
    turns: 350
    poleArea: 281.48 mm2
    gap: 1 mm
    bias: 2.4 A
    proportional: 4800 A/m
    derivative: 5 A s/m
  - type: magnetic
    fromLeftEnd: 423.4 mm
    turns: 350
    poleArea: 281.48 mm2
    gap: 1 mm
    bias: 2.4 A
    proportional: 4800 A/m
    derivative: 5 A s/m
unbalance: {amount: 100 g mm, at: 50 mm}
