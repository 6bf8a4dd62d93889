# Any body of revolution can be analysed:
#   railspin modes examples/shaft.yaml --speeds 0:20000rpm:50
#   railspin receptance examples/shaft.yaml --unbalance '1 g m' --speeds 0:10000rpm:200
name: Pinned steel shaft, 1.5 m by 0.1 m radius
body:
  section:
    outline: [[0 m, 0 m], [0.75 m, 0 m], [0.75 m, 0.1 m], [0 m, 0.1 m]]   # axial, radial
    mirrored: true
  material: {youngsModulus: 210 GPa, poissonRatio: 0.3, density: 7800 kg/m3}
  supports: pinned
  spin: 9000 rpm
