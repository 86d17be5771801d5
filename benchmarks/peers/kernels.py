"""Times NumPy, numexpr and numba on the formulas that KernelBenchmark has just run.

Usage: kernels.py TABLE FOLDER, where FOLDER holds Symplot's times and values.
Every peer gets the same formula and points, writes into an array that already
exists, and must agree with Symplot's values. Its folders plain and calls hold the
times without the Vector API, and those of calls.tsv.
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

from timing import rows_of, time_of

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
    name, shape, low, high, formula, _ = row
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


def costs(table, folder):
    """The time of each single call, and the least time to copy the points or to fill the result."""
    cost = {row[0]: time_of(folder, index) for index, row in enumerate(rows_of(table))}
    x, out = np.linspace(0, 1, SIDE * SIDE), np.empty(SIDE * SIDE)
    for shape, formula in (("flat", "x"), ("grid", "1.0")):
        cost[shape] = min(cost[shape], best_milliseconds("numba", with_numba(formula, x, None, out)))
    return cost | {"-": 0}


def main(table, folder):
    numexpr.set_num_threads(numba.get_num_threads())
    print(", ".join(f"{m.__name__} {m.__version__}" for m in (np, scipy, numexpr, numba)))
    print(f"Milliseconds for {SIDE * SIDE} points, {numba.get_num_threads()} threads")
    columns = "{:<19}" + " {:>8}" * (len(PEERS) + 6) + " {:>10}"
    names = "Symplot", "plain", *PEERS, "ratio", "plain r.", "limit", "/ limit", "difference"
    print(columns.format("", *names))
    cost = costs(table.with_name("calls.tsv"), folder / "calls")
    ratios, plain_ratios = [], []
    for index, row in enumerate(rows_of(table)):
        ours, plain = time_of(folder, index), time_of(folder / "plain", index)
        values = (folder / f"{index}.values").read_bytes()
        if values != (folder / "plain" / f"{index}.values").read_bytes():
            sys.exit(f"Row {index}: the values depend on the Vector API")
        times, worst = measure(row, np.frombuffer(values, ">f8"))
        ratios.append(min(times.values()) / ours)
        plain_ratios.append(min(times.values()) / plain)
        limit = max(cost[row[1]], sum(cost[call] for call in row[5].split()))
        numbers = ours, plain, *map(times.get, PEERS), ratios[-1], plain_ratios[-1], limit
        cells = ["-" if number is None else f"{number:.2f}" for number in numbers]
        print(columns.format(" ".join(row[:2]), *cells, f"{ours / limit:.1f}", f"{worst:.0e}"))
    print("Limits:", ", ".join(f"{name} {time:.2f}" for name, time in cost.items() if time))
    print(f"without the Vector API: {statistics.geometric_mean(plain_ratios):.2f}")
    print(f"kernels: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
