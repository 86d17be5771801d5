"""Times SymPy with Matplotlib on the figures that FigureBenchmark has just drawn.

Usage: figures.py TABLE FOLDER, where FOLDER holds Symplot's times and pictures.
Both sides go from the text of a formula to a PNG of one size, with the same
samples, typeset labels and a colour bar. The peer's pictures are saved beside ours.
"""

import io
import statistics
import sys
from pathlib import Path

import matplotlib
import numpy as np
import sympy
from matplotlib.figure import Figure
from matplotlib.image import imread

from timing import milliseconds, rows_of, time_of


def png(kind, samples, text):
    formula = sympy.sympify(text)
    label = f"${sympy.latex(formula)}$"
    function = sympy.lambdify(sympy.symbols("x y"), formula, "numpy")
    side = np.linspace(-3, 3, samples)
    figure = Figure(figsize=(8, 5), dpi=200)
    axes = figure.add_subplot(projection="3d" if kind == "surface" else None)
    axes.set_xlabel("$x$")
    if kind == "line":
        axes.plot(side, function(side, 0))
        axes.set_ylabel(label)
        axes.grid()
    else:
        x, y = np.meshgrid(side, side)
        axes.set_ylabel("$y$")
        if kind == "contour":
            drawn = axes.contour(x, y, function(x, y), 10)
        else:
            drawn = axes.plot_surface(x, y, function(x, y), rstride=1, cstride=1, cmap="viridis")
        figure.colorbar(drawn, label=label)
    file = io.BytesIO()
    figure.savefig(file, format="png")
    return file.getvalue()


def main(table, folder):
    print(f"sympy {sympy.__version__}, matplotlib {matplotlib.__version__}")
    print("Milliseconds from formula to PNG")
    columns = "{:<14} {:>8} {:>8} {:>6}"
    print(columns.format("", "Symplot", "peer", "ratio"))
    rows = rows_of(table)
    ratios = []
    for index, (name, kind, samples, text) in enumerate(rows):
        theirs = folder / f"{index}-peer.png"
        theirs.write_bytes(png(kind, int(samples), text))
        if imread(theirs).shape[:2] != imread(folder / f"{index}.png").shape[:2]:
            sys.exit(f"{name}: the pictures differ in size")
        ours = time_of(folder, index)
        peer = milliseconds(lambda: png(kind, int(samples), text))
        ratios.append(peer / ours)
        print(columns.format(name, f"{ours:.1f}", f"{peer:.1f}", f"{ratios[-1]:.2f}"))
    print(f"figures: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
