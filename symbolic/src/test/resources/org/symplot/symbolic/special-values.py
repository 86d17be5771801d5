"""Writes special-values.tsv, the reference of KernelConformanceTest where Symja gives none.

Run: python3 special-values.py > special-values.tsv
Each line holds a formula, its inputs, and the real and imaginary part of its value.
"""

from itertools import product

import mpmath as mp

mp.mp.dps = 60
REALS = [-40.5, -2.5, -1e-3, 1e-200, 0.3, 1, 7.25, 26, 171.5, 800]
PARTS = [-6.5, -1.25, 0, 0.5, 12], [-3, -1e-20, 0, 1e-20, 0.75]
ORDERS = [-2.5, -1, 0, 0.3, 3]
UNARY = {"gamma": mp.gamma, "loggamma": mp.loggamma, "erf": mp.erf, "erfc": mp.erfc}


def line(formula, inputs, value):
    parts = (mp.nstr(part, 20, min_fixed=0, max_fixed=0) for part in (value.real, value.imag))
    print(formula, *map(repr, inputs), *parts, sep="\t")


def points():
    """Leaves out 0, where several have a pole; a real z stays real, as mpmath's cuts expect."""
    return [(a, b, mp.mpc(a, b) if b else mp.mpf(a)) for a, b in product(*PARTS) if a or b]


for name, f in UNARY.items():
    for x in REALS:
        line(f"{name}(a)", [x], mp.mpc(f(x)))
    for a, b, z in points():
        line(f"{name}(a + i b)", [a, b], mp.mpc(f(z)))
for name in ("besselj", "bessely", "besseli", "besselk"):
    f = getattr(mp, name)
    for n, x in product(ORDERS, [-7.25, -0.3, 1e-30, 1, 26, 800]):
        line(f"{name}(a, b)", [n, x], mp.mpc(f(mp.mpf(n), x)))
    for n, (a, b, z) in product([-1, 0.3], points()):
        line(f"{name}(a, b + i c)", [n, a, b], mp.mpc(f(mp.mpf(n), z)))
for (l, m), theta, phi in product([(0, 0), (1, -1), (3, 2), (12, -5)], [0.01, 1.25, 3], [0, -2.5]):
    line("ynm(a, b, c, d)", [l, m, theta, phi], mp.spherharm(l, m, theta, phi))
for (n, m), x in product([(3, 1), (6, 2), (4, -3)], [-0.5, 0.125, 0.9]):
    line("legendre(a, b, c)", [n, m, x], mp.mpc(mp.legenp(n, m, x)))
