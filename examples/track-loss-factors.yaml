# A track with hysteretic damping, which only the frequency domain can hold:
#   railspin receptance examples/track-loss-factors.yaml --of track --as mobility
# Its parameters are those of a two-layer test case of Rolland (github.com/mantelmax/rolland).
name: Track with loss factors
track:
  rail:
    youngsModulus: 210 GPa
    shearModulus: 81 GPa
    shearFactor: 0.4
    area: 76.70 cm2
    secondMoment: 3038.3 cm4
    massPerLength: 60.2 kg/m
    lossFactor: 0.02
  pad: {stiffness: 300 MN/m, lossFactor: 0.25}
  # A rigid sleeper of this length uncouples the rails: each has 162 kg on 50 MN/m.
  sleeper: {spacing: 0.6 m, length: 2.598 m, mass: 324 kg, rigid: true}
  ballast: {stiffnessPerLength: 38.49 MN/m2, lossFactor: 1}
