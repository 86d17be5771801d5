"""Times the README's first command as a whole process, beside a script for the same figure.

Usage: start.py FOLDER, where both pictures are left. The programs take turns, after one run each
that builds Symplot and fills the caches. Their closed forms must agree. The faster script counts.
"""

import shlex
import statistics
import subprocess
import sys
import time
from pathlib import Path

import matplotlib
import scipy
import sympy
from matplotlib.image import imread

ROUNDS = 11
HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent


def run(command, folder):
    """The seconds that a command takes, and the formula that it prints first."""
    start = time.perf_counter()
    printed = subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, text=True)
    return time.perf_counter() - start, printed.stdout.splitlines()[0].split("=")[1]


def main(folder):
    lines = (ROOT / "README.md").read_text().splitlines()
    _, *arguments = shlex.split(next(line for line in lines if line.startswith("./symplot ")))
    script = [sys.executable, HERE / "step_figure.py", arguments[1], "peer.png"]
    commands = {"Symplot": [ROOT / "symplot", *arguments]}
    commands.update({f"Peer, {way}": [*script, way] for way in ("inverse", "residues")})
    ours, *others = (sympy.sympify(run(command, folder)[1]) for command in commands.values())
    if any(abs((ours - y).subs("t", k / 4).n()) > 1e-12 for y in others for k in range(20)):
        sys.exit("The closed forms differ")
    if imread(folder / arguments[-1]).shape[:2] != imread(folder / "peer.png").shape[:2]:
        sys.exit("The pictures differ in size")
    times = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            times[name].append(run(command, folder)[0])
    print(", ".join(f"{m.__name__} {m.__version__}" for m in (sympy, scipy, matplotlib)))
    print("Seconds for the whole process: median, least and most")
    for name, each in times.items():
        print(f"{name:<15} {statistics.median(each):6.2f} {min(each):6.2f} {max(each):6.2f}")
    ours, *others = map(statistics.median, times.values())
    print(f"start: {min(others) / ours:.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
