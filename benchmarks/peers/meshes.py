"""Times NumPy with scikit-image's marching cubes on the surfaces that MeshBenchmark has just run.

Usage: meshes.py TABLE FOLDER, where FOLDER holds Symplot's times and meshes.
Both sides go from the formula to a mesh with normals on the same grid, and
the meshes must agree in area.
"""

import statistics
import sys
import time
from pathlib import Path

import numpy as np
import skimage
from skimage.measure import marching_cubes, mesh_surface_area

from timing import rows_of, time_of

SIDE = 256
ROUNDS = 7
TOLERANCE = 2e-3
FUNCTIONS = {name: getattr(np, name) for name in ("sin", "cos", "sqrt")}


def mesh(formula, reach, precision):
    """Broadcasts three axes, so that only the last operations run on the whole grid."""
    axis, step = np.linspace(-reach, reach, SIDE, dtype=precision, retstep=True)
    x, y, z = np.ix_(axis, axis, axis)
    values = eval(formula, FUNCTIONS | {"x": x, "y": y, "z": z})
    return marching_cubes(values, 0, spacing=(step,) * 3)


def milliseconds(run):
    times = []
    for _ in range(1 + ROUNDS):
        start = time.perf_counter()
        run()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times[1:])


def our_area(folder, index):
    """The area and the number of triangles, once the normals are seen to be whole."""
    vertices, normals = (
        np.fromfile(folder / f"{index}.{name}", ">f8").reshape(3, -1).T
        for name in ("vertices", "normals")
    )
    triangles = np.fromfile(folder / f"{index}.triangles", ">f8").astype(int).reshape(-1, 3)
    if normals.shape != vertices.shape or not np.allclose(np.linalg.norm(normals, axis=1), 1):
        sys.exit(f"Row {index}: Symplot's mesh lacks normals")
    return mesh_surface_area(vertices.astype(float), triangles), len(triangles)


def main(table, folder):
    print(f"numpy {np.__version__}, scikit-image {skimage.__version__}")
    print(f"Milliseconds from formula to mesh, on {SIDE}^3 points")
    columns = "{:<13} {:>9} {:>8} {:>8} {:>8} {:>6} {:>10}"
    print(columns.format("", "triangles", "Symplot", "float64", "float32", "ratio", "area diff."))
    rows = rows_of(table)
    ratios = []
    for index, (name, reach, formula) in enumerate(rows):
        ours = time_of(folder, index)
        area, triangles = our_area(folder, index)
        vertices, faces, _, _ = mesh(formula, float(reach), np.float64)
        difference = abs(area / mesh_surface_area(vertices, faces) - 1)
        if not difference <= TOLERANCE:
            sys.exit(f"{name}: the areas differ by {difference:.1e}")
        times = [
            milliseconds(lambda: mesh(formula, float(reach), precision))
            for precision in (np.float64, np.float32)
        ]
        ratios.append(min(times) / ours)
        cells = [f"{each:.1f}" for each in (ours, *times)]
        print(columns.format(name, triangles, *cells, f"{ratios[-1]:.2f}", f"{difference:.0e}"))
    print(f"meshes: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
