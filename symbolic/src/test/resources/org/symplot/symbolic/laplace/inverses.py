"""Writes inverses.csv: values of inverse Laplace transforms, from mpmath. Run it in this folder."""
from mpmath import *

mp.dps = 60

# Numerical inversion along a vertical line, which no branch cut crosses.
INVERTED = """
1/(s^4+1); 1/(s^4-2*s^2+9); 1/(s^4+s^3+s^2+s+1); 1/(s^4+2*s^2+2); 1/((s+1)*(s+pi))
1/(s^3+pi*s+1); 1/((s+1)*(s+1+10^-9)); 1/sqrt(s); s^(-3/10); (s+1)^(-5/2); 1/sqrt(2*s+3)
1/(sqrt(s)+2); 1/(sqrt(s)-1); 1/(s*(sqrt(s)+1)); 1/(sqrt(s)+1)^3; 1/(s+3*sqrt(s)+1)
1/(s*sqrt(s+4)); sqrt(s+1)-sqrt(s); exp(-sqrt(s)); exp(-2*sqrt(s))/s; exp(-sqrt(s))/sqrt(s)
exp(-sqrt(s+1))/(s+1)^2; exp(-sqrt(s))/(s*(sqrt(s)+2)); 1/sqrt(s^2+4); 1/sqrt(s^2-1)
(s+3)/(s^2+2*s+5)^(3/2); 1/(sqrt(s+1)*sqrt(s+3)); log((s+1)/(s+3)); log(1+1/s^2); log(s)/s
log(2*s)/s^3; atan(2/(s+1)); pi/2-atan(s); exp(-2/s)/s; exp(1/s)/s^2; exp(-1/s)/sqrt(s)
exp(-1/(s+1))/(s+1)^(3/2); 1/s^(1/3)+1/(s+1)
"""


def lag_loop(t):
    """Each echo is the step response of a chain of equal lags."""
    delay = mpf(7) / 10
    return -fsum((-2) ** k * gammainc(k, 0, (t - k * delay) / 3, regularized=True)
                 for k in range(1, int(t / delay) + 1))


def two_delays(t):
    return fsum(binomial(j + k, k) * (-1) ** j * (-0.5) ** k * u ** (j + k) * exp(-u) / factorial(j + k)
                for j in range(20) for k in range(20) if (u := t - j - k * sqrt(2)) > 0)


def neutral(t):
    """The k-th echo is (-s/2)^k/(s + 1)^(k+1), whose inverse is a Laguerre function."""
    return fsum((-0.5) ** k * exp(k - t) * laguerre(k, 0, t - k) for k in range(int(t) + 1))


KNOWN = [
    ("2*exp(-0.7*s)/(3*s+1)/(1+2*exp(-0.7*s)/(3*s+1))/s", lag_loop, [1, 7.9, 60]),
    ("1/(s+exp(-s))", lambda t: fsum((k - t) ** k / factorial(k) for k in range(int(t) + 1)), [2.5, 100.5]),
    ("1/(s+1+exp(-s)+exp(-sqrt(2)*s)/2)", two_delays, [1.2, 9]),
    ("1/(s+1+s*exp(-s)/2)", neutral, [0.5, 3, 20.25]),
    ("(1-exp(-s))/(s*(s+1))", lambda t: exp(1 - t) - exp(-t), [2, 200]),
    ("exp(-2*s-sqrt(s))/s", lambda t: erfc(1 / (2 * sqrt(t - 2))), [3]),
    ("1/(s*(sqrt(s)+1))", lambda t: 1 - exp(t) * erfc(sqrt(t)), [1e-12, 1000, 1e12]),
    ("1/(sqrt(s)+1)", lambda t: 1 / sqrt(pi * t) - exp(t) * erfc(sqrt(t)), [700, 1e9]),
    ("1/sqrt(s*(s+2))", lambda t: exp(-t) * besseli(0, t), [1000]),
    ("log(1+1/s^2)", lambda t: 2 * (1 - cos(t)) / t, [1e-9]),
]

with open("inverses.csv", "w") as out:
    for text in INVERTED.strip().replace("\n", ";").split(";"):
        transform = eval("lambda s: " + text.replace("^", "**").replace("3/10", "mpf(3)/10")
                         .replace("1/3", "mpf(1)/3").replace("10**", "mpf(10)**"))
        for t in 0.4, 2.5:
            print(text.strip(), t, nstr(invertlaplace(transform, t, method="cohen"), 17), sep=",", file=out)
    for text, inverse, times in KNOWN:
        for t in times:
            with workdps(200):
                print(text, t, nstr(inverse(mpf(t)), 17), sep=",", file=out)
