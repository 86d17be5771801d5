"""Prints signals.txt: what SciPy and PyWavelets give for the jobs of the filter and signal tests."""

import numpy as np
import pywt
import scipy
from scipy import interpolate, signal


def put(name, values):
    values = np.ravel(values)
    if np.iscomplexobj(values):
        values = np.concatenate([values.real, values.imag])
    print(name, *(f"{value:.15g}" for value in values))


print(f"# From signals.py, with SciPy {scipy.__version__} and PyWavelets {pywt.__version__}")
families = {"butter": (), "cheby1": (1,), "cheby2": (40,), "ellip": (1, 40), "bessel": ()}
bands = {"lowpass": 100, "highpass": 100, "bandpass": (100, 140), "bandstop": (100, 140)}
at = np.array([10, 90, 105, 118, 150, 400.0])
for family, levels in families.items():
    for band, edges in bands.items():
        for order in (1, 4, 11):
            design = getattr(signal, family)
            analog = design(order, *levels, edges, band, analog=True, output="zpk")
            digital = design(order, *levels, edges, band, fs=1000, output="zpk")
            put(f"{family}-{band}-{order}-analog", signal.freqs_zpk(*analog, at)[1])
            put(f"{family}-{band}-{order}-digital", signal.freqz_zpk(*digital, at, fs=1000)[1])
put("bessel-40", signal.freqs_zpk(*signal.besselap(40), [0.1, 0.5, 1])[1])
specifications = [(100, 150), (150, 100), ((100, 200), (80, 260)), ((80, 260), (100, 200))]
choosers = [signal.buttord, signal.cheb1ord, signal.cheb2ord, signal.ellipord]
put("orders", [choose(*edges, 1, 50, fs=1000)[0] for edges in specifications for choose in choosers])
for band, edges in bands.items():
    put(f"firwin-{band}", signal.firwin(15, edges, pass_zero=band, fs=1000))

n = np.arange(41)
x = np.sin(0.3 * n * n) + 0.1 * n
h = np.array([1, -2, 0.5, 3])
image = x[:30].reshape(5, 6)
b, a = signal.butter(3, 0.3)
put("savgol", signal.savgol_filter(x, 9, 3, deriv=1, delta=0.5))
put("lfilter", signal.lfilter(b, a, x))
put("lfilter-zi", signal.lfilter_zi(b, a))
put("filtfilt", signal.filtfilt(b, a, x))
put("group-delay", signal.group_delay((b, a), [0.1, 1, 2])[1])
put("hilbert-41", signal.hilbert(x))
put("hilbert-40", signal.hilbert(x[:40]))
put("welch", signal.welch(x, 10, nperseg=16)[1])
put("median", signal.medfilt(x, 5))
put("median-2d", signal.medfilt2d(image, 3))
put("wiener", signal.wiener(x, 5))
put("wiener-2d", signal.wiener(image, 3))
for mode in ("full", "same", "valid"):
    put(f"convolve-{mode}", signal.convolve(x, h, mode))
    put(f"correlate-{mode}", signal.correlate(x, h, mode))
    put(f"convolve-2d-{mode}", signal.convolve(image, h.reshape(2, 2), mode))
    put(f"correlate-2d-{mode}", signal.correlate(image, h.reshape(2, 2), mode))
for name in ("hann", "hamming", "blackman", "flattop", "bartlett", ("kaiser", 6), ("tukey", 0.5)):
    put(name if isinstance(name, str) else name[0], signal.get_window(name, 8))
put("chirp", signal.chirp(n / 40, 1, 1, 9))
put("log-chirp", signal.chirp(n / 40, 1, 1, 9, "logarithmic"))
for kind in ("previous", "next", "nearest", "linear", "cubic"):
    put(kind, interpolate.interp1d(n[:7] ** 1.5, x[:7], kind)([0, 0.4, 3, 7.7, 14]))
for name in pywt.wavelist("db")[:20] + pywt.wavelist("sym") + pywt.wavelist("coif")[:5]:
    put(name, pywt.Wavelet(name).rec_lo)
put("wavedec", np.concatenate(pywt.wavedec(x, "db2", "constant", 2)))
