"""Times scipy.signal on the models and inputs that LtiBenchmark has just used.

Usage: lti.py TABLE FOLDER, where FOLDER holds Symplot's models, inputs, times and values.
Every call starts from the model's arrays, and must agree with Symplot's values.
"""

import statistics
import sys
import time
import warnings
from pathlib import Path

import numpy as np
import scipy
from scipy import signal

from timing import rows_of, time_of

TOLERANCE = 1e-8


def roots(numbers, order):
    real, imaginary = numbers.reshape(2, -1)
    both = real + 1j * imaginary
    return both[:-order], both[-order:], 1.0


def matrices(numbers, order):
    a, b, c, d = np.split(numbers, np.cumsum([order * order, order, order]))
    return a.reshape(order, order), b[:, None], c[None, :], d[None, :]


def call(method, numbers, order, t, w, u):
    """SciPy's function for the job, on the form in which Symplot got the model."""
    model = (roots if method in ("step", "roots") else matrices)(numbers, order)
    return {
        "step": lambda: signal.step(model, T=t)[1],
        "lsim": lambda: signal.lsim(model, u, t)[1],
        "dlsim": lambda: signal.dlsim((*model, t[1]), u)[1].ravel(),
        "matrices": lambda: signal.freqresp(model, w)[1],
        "roots": lambda: signal.freqs_zpk(*model, w)[1],
    }[method]


def measure(run):
    """The values, and the median of seven rounds after a warm-up; or the best of two long calls."""
    means = []
    while len(means) < 8:
        calls, start = 0, time.perf_counter()
        while (elapsed := time.perf_counter() - start) < 0.1:
            values = run()
            calls += 1
        means.append(1000 * elapsed / calls)
        if len(means) == 2 and min(means) > 1000:
            return values, min(means)
    return values, statistics.median(means[1:])


def difference(name, ours, theirs):
    """The largest difference relative to the largest value, which must be within the tolerance."""
    if np.iscomplexobj(theirs):
        theirs = np.concatenate([theirs.real, theirs.imag])
    gap = np.abs(ours - theirs).max() / np.abs(theirs).max()
    if not gap <= TOLERANCE:
        sys.exit(f"{name}: Symplot and SciPy differ by {gap:.1e}")
    return gap


def sections(numbers, order, u):
    """A compiled route for one input and output from rest: the same poles, as sections."""
    poles = np.linalg.eigvals(matrices(numbers, order)[0])
    sos = signal.zpk2sos([], poles, 1.0)
    return measure(lambda: signal.sosfilt(sos, u))[1]


def closed_form(name, formula, ours):
    """Checks the closed form's values at t = 0 to 9 against a simulation."""
    s = np.poly1d([1.0, 0.0])
    parts = [eval(part.replace("^", "**"), {"s": s}).coeffs for part in formula.split("/")]
    return difference(name, ours, signal.step(parts, T=np.arange(10.0))[1])


def main(table, folder):
    warnings.simplefilter("ignore", signal.BadCoefficients)
    print(f"numpy {np.__version__}, scipy {scipy.__version__}; times in milliseconds")
    columns = "{:<30} {:>5} {:>8} {:>9} {:>9} {:>7} {:>10}"
    print(columns.format("", "order", "points", "Symplot", "SciPy", "ratio", "difference"))
    rows = rows_of(table)
    ratios, notes = [], []
    for index, (method, order, points, name, *formula) in enumerate(rows):
        ours = time_of(folder, index)
        values = np.fromfile(folder / f"{index}.values", ">f8")
        if method == "closed":
            gap = closed_form(name, *formula, values)
            notes.append(f"{name}, order {order}: {ours:.1f} ms warm, difference {gap:.0e}")
            continue
        numbers = np.fromfile(folder / f"{index}.model", ">f8").astype(float)
        t, w, u = np.fromfile(folder / f"{index}.inputs", ">f8").astype(float).reshape(3, -1)
        expected, theirs = measure(call(method, numbers, int(order), t, w, u))
        gap = difference(name, values, expected)
        ratios.append(theirs / ours)
        cells = f"{ours:.2f}", f"{theirs:.2f}", f"{ratios[-1]:.1f}", f"{gap:.0e}"
        print(columns.format(name, order, points, *cells), flush=True)
        if method == "dlsim":
            notes.append(f"sosfilt of order {order}: {sections(numbers, int(order), u):.1f} ms")
    print("Outside the mean:", *notes, sep="\n  ")
    print(f"lti: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
