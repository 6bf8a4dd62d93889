# The worn flat on the drawn wheelset, with the modes that an import has: run.sh swaps in the mesh.
extends: ../wheel-flat.yaml
wheelset: {modesUpTo: 2 kHz, residualFlexibility: false}
