"""Prints the polynomials of the elementary functions, highest power first. It needs mpmath.

Each is a weighted least-squares fit at Chebyshev points, which is close to the minimax one. The
coefficients are rounded to doubles from the lowest power up, and the rest are fitted again.
"""

from mpmath import atan, atanh, cos, erf, erfc, exp, log, lu_solve, matrix, mp, mpf, pi, sin, sqrt

mp.dps = 120


def fit(name, function, weight, low, high, degree):
    count = 4 * degree + 8
    xs = [(low + high + (high - low) * cos(pi * (k + 0.5) / count)) / 2 for k in range(count)]
    weights = [weight(x) for x in xs]
    rest = [function(x) * w for x, w in zip(xs, weights)]
    found = []
    for power in range(degree + 1):
        a = matrix([[w * x**p for p in range(power, degree + 1)] for x, w in zip(xs, weights)])
        found.insert(0, float(lu_solve(a.T * a, a.T * matrix(rest))[0]))
        rest = [r - found[0] * w * x**power for r, w, x in zip(rest, weights, xs)]
    print(f"{name}, error 2^{float(log(max(map(abs, rest)), 2)):.1f}:", *found, sep="\n  ")


def even(function):
    return lambda z: function(sqrt(z))


quarter = (pi / 4) ** 2 * 1.0001
fit("exp", lambda r: (exp(r) - 1 - r) / r**2, abs, -log(2) / 2, log(2) / 2, 10)
fit("log", even(lambda s: 2 * (atanh(s) - s - s**3 / 3) / s**5), lambda z: z * z / 2, 0, 0.02944, 6)
fit("sin", even(lambda r: (sin(r) - r) / r**3), lambda z: z, 0, quarter, 5)
fit("cos", even(lambda r: (cos(r) - 1 + r * r / 2) / r**4), lambda z: z * z, 0, quarter, 5)
fit("atan", even(lambda q: (atan(q) - q) / q**3), lambda z: z, 0, mpf(1) / 4, 12)
fit("erf below 1", even(lambda x: erf(x) / x - 1), lambda z: 1, 0, mpf(1), 12)
fit("log erfc, in x - 1", lambda u: log(erfc(u + 1)), lambda u: erfc(u + 1), 0, mpf(5), 18)
