"""Writes fallback.txt: mpmath's values of functions that have no kernel of their own."""
import random

import mpmath as m

m.mp.dps = 40
random.seed(1)
WIDE, MID, NEAR, POSITIVE, SMALL, UNIT = (-60, 60), (-12, 12), (-4, 4), (0, 60), (0.2, 4), (0.01, 0.99)
WHOLE = None


def spherical(bessel):
    return lambda n, x: m.sqrt(m.pi / (2 * x)) * bessel(n + 0.5, x)


FUNCTIONS = [
    ("AiryAi", m.airyai, MID), ("AiryAiPrime", lambda x: m.airyai(x, 1), MID),
    ("AiryBi", m.airybi, MID), ("AiryBiPrime", lambda x: m.airybi(x, 1), MID),
    ("Si", m.si, WIDE), ("Ci", m.ci, WIDE), ("Ei", m.ei, WIDE), ("li", m.li, POSITIVE),
    ("expint", m.expint, WHOLE, POSITIVE), ("uppergamma", m.gammainc, MID, POSITIVE),
    ("digamma", m.digamma, WIDE), ("harmonic", m.harmonic, WIDE), ("zeta", m.zeta, MID),
    ("beta", m.beta, MID, SMALL), ("binomial", m.binomial, WIDE, MID),
    ("erfi", m.erfi, NEAR), ("erfinv", m.erfinv, UNIT), ("fresnelc", m.fresnelc, NEAR),
    ("ellipk", m.ellipk, NEAR), ("ellipe", m.ellipe, NEAR), ("lambertw", m.lambertw, MID),
    ("JacobiSN", lambda u, k: m.ellipfun("sn", u, m=k), MID, UNIT),
    ("hankel1", m.hankel1, SMALL, WIDE), ("hankel2", m.hankel2, SMALL, WIDE),
    ("SphericalBesselJ", spherical(m.besselj), WHOLE, POSITIVE),
    ("SphericalBesselY", spherical(m.bessely), WHOLE, POSITIVE),
    ("hyp1f1", m.hyp1f1, NEAR, SMALL, WIDE), ("hyperu", m.hyperu, NEAR, WHOLE, POSITIVE),
    ("WhittakerW", m.whitw, NEAR, SMALL, POSITIVE), ("bernoulli", m.bernpoly, WHOLE, NEAR),
    ("legendre", m.legendre, SMALL, UNIT), ("laguerre", lambda n, x: m.laguerre(n, 0, x), SMALL, POSITIVE),
    ("legendre", m.legenp, SMALL, WHOLE, UNIT), ("legendre", m.legenp, SMALL, NEAR, UNIT),
]

with open("fallback.txt", "w") as table:
    for name, function, *ranges in FUNCTIONS:
        for _ in range(4):
            args = [random.randint(1, 8) if r is WHOLE else round(random.uniform(*r) * 64) / 64 + 1 / 128 for r in ranges]
            value = m.mpc(function(*map(m.mpf, args)))
            print(f"{name}({', '.join(map(str, args))});{float(value.real)!r};{float(value.imag)!r}", file=table)
