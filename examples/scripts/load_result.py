"""Prints each wheel's contact force from a result of "railspin run". Needs h5py.

python3 load_result.py wheel-flat.h5
"""

import sys

import h5py


def main(path: str) -> None:
    with h5py.File(path, "r") as result:
        time = result["time"][:]
        for axle in sorted(result["axles"], key=int):
            for side in ("left", "right"):
                force = result[f"axles/{axle}/{side}/contact_force"][:]
                print(
                    f"axle {axle} {side}: highest of {force.size} samples "
                    f"{force.max() / 1e3:.1f} kN at {1e3 * time[force.argmax()]:.2f} ms"
                )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
