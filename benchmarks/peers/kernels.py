"""Times NumPy, numexpr and numba on the formulas that KernelBenchmark has just run.

Usage: kernels.py TABLE FOLDER, where FOLDER holds Symplot's times and values.
Every peer gets the same formula and points, writes into an array that already
exists, and must agree with Symplot's values.
"""

import ast
import ctypes
import math
import re
import statistics
import sys
import time
from pathlib import Path

import numba
import numexpr
import numpy as np
import scipy
import scipy.special
from numba.extending import get_cython_function_address

SIDE = 1000
ROUNDS = 7
ROUND_SECONDS = 0.1
TOLERANCE = 1e-12
Z = "(x + 1j*y)"


def prepared(formula):
    """Names the Bessel function of order 0, for which SciPy has a faster routine."""
    return formula.replace("besselj(0, ", "j0(")


def with_numpy(formula, x, y, out):
    """Broadcasts on grids. The outermost operation writes straight into the result."""
    names = {name: getattr(np, name) for name in ("sin", "cos", "exp", "sqrt", "abs")}
    names.update(erf=scipy.special.erf, j0=scipy.special.j0, np=np)
    top = ast.parse(formula, mode="eval").body
    if isinstance(top, ast.Call):
        function, arguments = top.func.id, top.args
    else:
        ufuncs = {ast.Add: "add", ast.Sub: "subtract", ast.Mult: "multiply", ast.Div: "divide"}
        function, arguments = "np." + ufuncs[type(top.op)], [top.left, top.right]
    define_z = f"z = {Z}" if re.search(r"\bz\b", formula) else "pass"
    call = f"{function}({', '.join(map(ast.unparse, arguments))}, out=out)"
    exec(f"def run(x, y, out):\n {define_z}\n {call}", names)
    return lambda: names["run"](x, y, out)


def with_numexpr(formula, x, y, out):
    """Broadcasts on grids. It has no special functions, and its complex abs is complex."""
    if re.search(r"\b(erf|j0)\b", formula):
        return None
    text = re.sub(r"\bz\b", Z, formula)
    if text.startswith("abs("):
        text = f"real({text})"
    return lambda: numexpr.evaluate(text, {"x": x, "y": y}, out=out)


def with_numba(formula, x, y, out):
    """A parallel loop. The NumPy error model lets LLVM vectorise divisions."""
    address = get_cython_function_address("scipy.special.cython_special", "j0")
    names = {name: getattr(np, name) for name in ("sin", "cos", "exp", "sqrt")}
    names.update(erf=math.erf, prange=numba.prange)
    names["j0"] = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double)(address)
    if y is None:
        source = f"""
def run(xs, ys, out):
    for i in prange(xs.size):
        x = xs[i]
        out[i] = {formula}"""
    else:
        source = f"""
def run(xs, ys, out):
    for i in prange(xs.size):
        x = xs[i]
        for k in range(ys.size):
            y = ys[k]
            z = {Z}
            out[i, k] = {formula}"""
    exec(source, names)
    run = numba.njit(parallel=True, error_model="numpy")(names["run"])
    xs, ys = x.ravel(), None if y is None else y.ravel()
    return lambda: run(xs, ys, out)


PEERS = {"NumPy": with_numpy, "numexpr": with_numexpr, "numba": with_numba}


def milliseconds(run):
    """The median of the mean times of several rounds, as on the JMH side, after a warm-up."""
    run()
    means = []
    for _ in range(1 + ROUNDS):
        calls, start = 0, time.perf_counter()
        while (elapsed := time.perf_counter() - start) < ROUND_SECONDS:
            run()
            calls += 1
        means.append(1000 * elapsed / calls)
    return statistics.median(means[1:])


def best_milliseconds(peer, run):
    """numba's threads spin while they wait, so on a busy machine one of them beats several."""
    best = milliseconds(run)
    if peer == "numba":
        threads = numba.get_num_threads()
        numba.set_num_threads(1)
        best = min(best, milliseconds(run))
        numba.set_num_threads(threads)
    return best


def measure(row, ours):
    """Each peer's time, and the largest difference from our values, relative to the largest."""
    name, shape, low, high, formula = row
    count = SIDE if shape == "grid" else SIDE * SIDE
    axis = float(low) + (float(high) - float(low)) * np.arange(count) / (count - 1)
    x, y = (axis[:, None], axis[None, :]) if shape == "grid" else (axis, None)
    times, worst = {}, 0.0
    for peer, build in PEERS.items():
        out = np.full((SIDE, SIDE) if shape == "grid" else count, np.nan)
        run = build(prepared(formula), x, y, out)
        if run is not None:
            times[peer] = best_milliseconds(peer, run)
            difference = np.abs(out.ravel() - ours).max() / np.abs(out).max()
            if not difference <= TOLERANCE:
                sys.exit(f"{name} {shape}: Symplot and {peer} differ by {difference:.1e}")
            worst = max(worst, difference)
    return times, worst


def main(table, folder):
    numexpr.set_num_threads(numba.get_num_threads())
    print(", ".join(f"{m.__name__} {m.__version__}" for m in (np, scipy, numexpr, numba)))
    print(f"Milliseconds for {SIDE * SIDE} points, {numba.get_num_threads()} threads")
    columns = "{:<19}" + " {:>8}" * (len(PEERS) + 2) + " {:>10}"
    print(columns.format("", "Symplot", *PEERS, "ratio", "difference"))
    rows = [line.split("\t") for line in table.read_text().splitlines() if line[0] != "#"]
    ratios = []
    for index, row in enumerate(rows):
        ours = float((folder / f"{index}.ms").read_text())
        times, worst = measure(row, np.fromfile(folder / f"{index}.values", ">f8"))
        ratios.append(min(times.values()) / ours)
        cells = [f"{times[peer]:.2f}" if peer in times else "-" for peer in PEERS]
        label = " ".join(row[:2])
        print(columns.format(label, f"{ours:.2f}", *cells, f"{ratios[-1]:.2f}", f"{worst:.0e}"))
    print(f"kernels: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
