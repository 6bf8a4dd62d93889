#!/bin/sh
# Takes the reference wheelset from a 3D mesh to a result, and compares it with the drawn one.
# Usage: run.sh [FOLDER]. Needs gmsh and ccx (on Debian: gmsh, calculix-ccx).
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
railspin=$here/../../railspin
folder=${1:-imported-wheelset-run}

fail() {
  printf 'run.sh: %s\n' "$1" >&2
  exit 1
}

for program in gmsh ccx; do
  command -v "$program" >/dev/null || fail "$program is not installed."
done
mkdir -p -- "$folder"
CDPATH='' cd -- "$folder"
cmp -s "$here/wheelset.inp" wheelset.inp || cp "$here/wheelset.inp" .

echo 'Meshing ...'
gmsh -3 -nt 1 "$here/wheelset.geo" -o mesh.inp >gmsh.log 2>&1 || fail "see $folder/gmsh.log."
echo 'Finding the modes, which takes a minute ...'
# CalculiX exits with 0 after some failures.
OMP_NUM_THREADS=1 nice ccx wheelset >ccx.log 2>&1 || :
grep -q 'Job finished' ccx.log || fail "see $folder/ccx.log."

printf '\nImported: '
"$railspin" run "$here/flat.yaml" --set wheelset.mesh=wheelset.inp -o imported.h5
printf '\nDrawn: '
"$railspin" run "$here/flat.yaml" -o drawn.h5
