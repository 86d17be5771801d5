"""Times SciPy and NumPy on the jobs that SignalBenchmark has just run.

Usage: signals.py TABLE FOLDER, where FOLDER holds Symplot's inputs, times and results.
Where the peers have several calls for a job, the fastest counts.
"""

import statistics
import sys
from pathlib import Path

import numpy as np
import scipy
from scipy import fft, signal

from timing import milliseconds, rows_of, time_of


def calls(job, x, taps, file):
    if job == "sections":
        sections = signal.butter(len(taps), 0.2, output="sos")
        return [lambda: signal.sosfilt(sections, x)]
    if job == "convolve":
        return [lambda: signal.convolve(x, taps), lambda: signal.oaconvolve(x, taps)]
    if job == "response":
        w = 2 * np.pi * fft.rfftfreq(len(x))
        return [lambda: fft.irfft(fft.rfft(x) / (1 + 1j * len(taps) * w), len(x))]
    return [lambda: np.loadtxt(file, delimiter=",", skiprows=1)[:, 1]]


def main(table, folder):
    print(f"numpy {np.__version__}, scipy {scipy.__version__}; milliseconds")
    columns = "{:<24} {:>8} {:>8} {:>6}"
    print(columns.format("", "Symplot", "peer", "ratio"))
    rows = rows_of(table)
    ratios = []
    for index, (name, job, samples, _) in enumerate(rows):
        x, taps = np.split(np.fromfile(folder / f"{index}.in", ">f8").astype(float), [int(samples)])
        theirs = calls(job, x, taps, folder / f"{index}.csv")
        if not np.allclose(theirs[0](), np.fromfile(folder / f"{index}.out", ">f8"), 0, 1e-9):
            sys.exit(f"{name}: the results differ")
        ours = time_of(folder, index)
        peer = min(map(milliseconds, theirs))
        ratios.append(peer / ours)
        print(columns.format(name, f"{ours:.1f}", f"{peer:.1f}", f"{ratios[-1]:.2f}"))
    print(f"signals: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
