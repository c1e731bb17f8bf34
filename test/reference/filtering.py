"""Reference values for convolution, circulants and the DFT. Run with a Python that has SciPy."""

import numpy as np
from scipy import fft, linalg, signal

from common import noise, write


def transform(n):
    x = noise(n) + 1j * noise(n)
    return dict(x=x, dft=fft.fft(x), idft=fft.ifft(x), realDft=fft.fft(x.real))


def convolution(m, n):
    x, h = noise(m), noise(n)
    return dict(x=x, h=h, **{mode: signal.convolve(x, h, mode) for mode in ("full", "same", "valid")})


def circulant(n):
    p, x = noise(n), noise(n)
    return dict(p=p, x=x, matrix=linalg.circulant(p), product=linalg.circulant(p) @ x)


def trend(n, degree):
    y, j = noise(n) + np.arange(n) / 4, np.arange(n)
    return dict(y=y, degree=degree, trend=np.polynomial.Polynomial.fit(j, y, degree)(j))


def spectrum(n, window):
    y = noise(n)
    _, density = signal.periodogram(y, window=window, detrend=False, scaling="spectrum")
    # SciPy gives mean-square values: a sinusoid's is half its squared amplitude, save at 0 and n/2.
    k = np.arange(n // 2 + 1)
    return dict(y=y, window=window, amplitudes=np.sqrt(density * np.where((k == 0) | (2 * k == n), 1, 2)))


def filters():
    x = noise(20)
    return dict(x=x, leaky=signal.lfilter([1], [1, -0.7], x), median=signal.medfilt(x, 3))


write(
    __file__,
    transforms=[transform(n) for n in (1, 2, 3, 4, 5, 6, 8, 12, 17, 64, 97, 100, 257)],
    convolutions=[convolution(m, n) for m, n in ((1, 1), (7, 4), (4, 7), (8, 3), (3, 8), (6, 6), (400, 300))],
    circulants=[circulant(n) for n in (1, 2, 5, 8)],
    trends=[trend(30, degree) for degree in (0, 1, 2)],
    spectra=[spectrum(n, window) for n in (16, 21) for window in ("boxcar", "hann")],
    filters=filters(),
)
