"""Writes reference values from mpmath: python3 reference.py [COUNT [SEED [FUNCTION ...]]] > reference.txt

A row is: function, parameters, argument (re, im), value (re, im), envelope. The envelope is the
size of the value, or near a zero the size a fraction of a wavelength away.
"""
import cmath
import math
import random
import sys

import mpmath as mp

mp.mp.dps = 40
COUNT = int(sys.argv[1]) if len(sys.argv) > 1 else 60
rng = random.Random(int(sys.argv[2]) if len(sys.argv) > 2 else 1)


def short(x):
    return float("%.6g" % x)


def spread(low, high):
    return 10 ** rng.uniform(math.log10(low), math.log10(high))


def sign():
    return rng.choice([-1, 1])


def point(radius):
    """A point on an axis, beside one or anywhere; half of them are real."""
    axis = rng.choice([1, -1, 1j, -1j])
    z = radius * rng.choice([1, 1, 1, -1, axis, axis * complex(1, sign() * spread(1e-12, 0.3)),
                             cmath.rect(1, rng.uniform(-4, 4)), cmath.rect(1, rng.uniform(-4, 4))])
    return complex(short(z.real), short(z.imag))


def plain(f, largest):
    def case():
        z = point(rng.choice([rng.uniform(0, 3), rng.uniform(0, 10), rng.uniform(0, largest),
                              spread(1e-30, 1), 1 + sign() * spread(1e-5, 0.1)]))
        return [], z + rng.choice([0, 0, 0, 1, -3]), 0
    return f, case


def bessel(f, direction):
    def case():
        order = rng.choice([1, 1, -1]) * rng.choice([
            rng.randint(0, 1), rng.randint(0, 40) / 2, rng.randint(0, 300) / 2,
            short(rng.uniform(0, 3)), short(rng.uniform(0, 30)), short(spread(20, 400)),
            rng.randint(0, 8) / 2 + sign() * 2.0 ** -rng.randint(10, 48)])
        size = abs(order) + 0.5
        z = point(rng.choice([
            rng.uniform(0, 4), rng.uniform(0, 30), rng.uniform(20, 200), spread(1e-3, 3),
            size * rng.uniform(0.5, 2), size + size ** (1 / 3) * rng.uniform(-1, 12),
            2 * size ** 0.5 * rng.uniform(0.8, 1.2), rng.choice([spread(1e-200, 1), spread(100, 1e15)])]))
        return [order], z, min(1, abs(z) / 4) * (direction if z.imag else 1)

    def reflected(order, z):  # mpmath is very slow at negative integer orders.
        if order < 0 and mp.isint(order):
            return (-direction ** 2).real ** int(order) * f(-order, z)
        return f(order, z)
    return reflected, case


def binomials(top, n):
    row = [mp.mpf(1)]
    for k in range(n):
        row.append(row[-1] * (top - k) / (k + 1))
    return row


def jacobi(n, a, b, z):
    left, right = binomials(n + a, n), binomials(n + b, n)
    return mp.fsum(left[n - k] * right[k] * (z - 1) ** k * (z + 1) ** (n - k) for k in range(n + 1)) / 2 ** n


def laguerre(n, a, z):
    row = binomials(n + a, n)
    return mp.fsum(row[n - k] * (-z) ** k / math.factorial(k) for k in range(n + 1))


def gegenbauer(n, a, z):
    row = binomials(-a, n)
    return mp.fsum(row[n - k] * math.comb(n - k, k) * (-2 * z) ** (n - 2 * k) for k in range(n // 2 + 1))


def legendre(n, m, z):
    """SymPy's definition, by Rodrigues' formula."""
    m = int(m)
    if m < 0:
        return (-1) ** m * legendre(n, -m, z) / math.perm(n - m, -2 * m)
    derivative = mp.fsum((-1) ** k * math.comb(n, k) * math.perm(2 * n - 2 * k, n + m) * z ** (n - m - 2 * k)
                         for k in range((n - m) // 2 + 1))
    return (-mp.sqrt(1 - z * z)) ** m * derivative / (2 ** n * math.factorial(n))


def ynm(degree, order, angles):
    """The argument holds the two angles, theta + i phi."""
    return mp.spherharm(degree, order, angles.real, angles.imag)


def parameter():
    return rng.choice([rng.randint(-12, 12) / 2, short(rng.uniform(-1, 5)), short(spread(1e-9, 100)),
                       short(rng.uniform(-20, 0)), -rng.randint(1, 6) / 2 + sign() * 2.0 ** -30])


def polynomial(f, parameters, width=lambda n: 1):
    def case():
        n = rng.choice([rng.randint(1, 6), rng.randint(0, 30), rng.randint(0, 200)])
        z = point(width(n) * rng.choice([rng.random(), rng.random(), spread(1e-8, 30),
                                         1 + sign() * spread(1e-5, 0.1)]))
        step = abs(1 - z * z) ** 0.5 / (n + 1) + (n + 1) ** -2 if width(n) == 1 else (
            min(1, (abs(z) / (n + 1)) ** 0.5))
        return [n] + parameters(n), z, step / 2

    def precise(n, *rest):
        with mp.workdps(100 + 2 * int(n)):
            return f(int(n), *rest)
    return precise, case


def harmonic():
    degree = rng.choice([rng.randint(0, 8), rng.randint(0, 100), rng.randint(0, 200)])
    order = rng.choice([rng.randint(-degree, degree), min(degree, rng.randint(0, 2))])
    theta = rng.choice([rng.uniform(0, math.pi), spread(1e-4, 1), math.pi - spread(1e-4, 1)])
    return [degree, order], complex(short(theta), short(rng.uniform(-7, 7))), min(theta, 1 / (degree + 1))


FUNCTIONS = {
    "gamma": plain(mp.gamma, 170),
    "logGamma": plain(mp.loggamma, 1e4),
    "erf": plain(mp.erf, 27),
    "erfc": plain(mp.erfc, 27),
    "j": bessel(mp.besselj, 1),
    "y": bessel(mp.bessely, 1),
    "i": bessel(mp.besseli, 1j),
    "k": bessel(mp.besselk, 1j),
    "chebyshevT": polynomial(mp.chebyt, lambda n: []),
    "chebyshevU": polynomial(mp.chebyu, lambda n: []),
    "hermite": polynomial(mp.hermite, lambda n: [], lambda n: (2 * n + 2) ** 0.5),
    "legendre": polynomial(legendre, lambda n: [rng.choice([0, rng.randint(-n, n)])]),
    "laguerre": polynomial(laguerre, lambda n: [parameter()], lambda n: 4 * n + 2),
    "gegenbauer": polynomial(gegenbauer, lambda n: [parameter()]),
    "jacobi": polynomial(jacobi, lambda n: [parameter(), parameter()]),
    "ynm": (ynm, harmonic),
}

for name in sys.argv[3:] or FUNCTIONS:
    function, draw = FUNCTIONS[name]
    rows = COUNT * (3 if name in "jyik" else 1)
    while rows:
        parameters, z, step = draw()
        at = lambda h: function(*map(mp.mpf, parameters), mp.mpc(z) + h if z.imag else mp.mpf(z.real) + h)
        try:
            value = mp.mpc(at(0))
            envelope = max(abs(value), min(abs(at(step)), abs(at(-step)))) if step else abs(value)
        except (ValueError, mp.libmp.NoConvergence):  # A pole, or an exact zero.
            continue
        if 1e-300 < envelope < 1e300:
            numbers = parameters + [z.real, z.imag, value.real, value.imag]
            texts = [repr(float(x)).removesuffix(".0") for x in numbers]
            print(name, *texts, "%.1e" % float(envelope), flush=True)
            rows -= 1
