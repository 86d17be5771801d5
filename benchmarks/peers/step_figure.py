"""Makes the figure of the README's first command with SymPy, SciPy and Matplotlib.

Usage: step_figure.py SYSTEM FILE inverse|residues. Like the command, it prints the closed form of
the step response, draws it over a simulation, and prints how far the two are apart. The closed
form is from inverse_laplace_transform, or from residues, which is quicker but needs simple poles.
"""

import sys

import numpy as np
import sympy
from matplotlib.figure import Figure
from scipy import signal
from sympy.parsing import sympy_parser as parser

s = sympy.Symbol("s")
t = sympy.Symbol("t", positive=True)
rules = (*parser.standard_transformations, parser.implicit_multiplication, parser.convert_xor)
system = parser.parse_expr(sys.argv[1], {"s": s}, rules)

if sys.argv[3] == "inverse":
    terms = sympy.Add.make_args(sympy.apart(system / s))
    exact = sum(sympy.inverse_laplace_transform(term, s, t) for term in terms)
else:
    top, bottom = sympy.fraction(system / s)
    residue = top / bottom.diff(s)
    exact = sum(residue.subs(s, p) * sympy.exp(p * t) for p in sympy.roots(bottom, s))
print("y(t) =", exact)

parts = [np.array(sympy.Poly(part, s).all_coeffs(), float) for part in sympy.fraction(system)]
times, simulated = signal.step(parts, T=np.linspace(0, 5, 500))
values = sympy.lambdify(t, exact, "numpy")(times).real
print("largest difference from the numeric response:", np.abs(values - simulated).max())

figure = Figure(figsize=(8, 5), dpi=200)
axes = figure.add_subplot(title=f"$G(s) = {sympy.latex(system)}$", xlabel="$t$")
axes.plot(times, simulated, linewidth=5, alpha=0.3, label="numeric")
axes.plot(times, values, "--", color="C0", label="symbolic")
axes.set_ylabel("Step response")
axes.grid()
axes.legend()
figure.savefig(sys.argv[2])
