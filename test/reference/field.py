"""Reference values for sweeps and blind deconvolution. Run with a Python that has SciPy."""

import numpy as np
from scipy import fft, linalg, ndimage, signal

from common import noise, write


def high_pass(cutoff, rate, order):
    x = noise(40)
    y = signal.sosfilt(signal.butter(order, cutoff, "high", fs=rate, output="sos"), x)
    return dict(x=x, cutoff=cutoff, rate=rate, order=order, y=y)


def sweep():
    indices = np.arange(400, 7800, 370)
    return dict(indices=indices, values=signal.chirp(indices / 8000, 50, 1, 3000, "logarithmic", phi=-90))


def cepstrum():
    image = noise(7, 10)
    # Windows of 2n + 1 points have every other point at a pixel's centre.
    down, across = (signal.windows.tukey(2 * n + 1, 0.3)[1::2] for n in image.shape)
    spectrum = fft.fft2((image - image.mean()) * np.outer(down, across), (8, 16))
    offsets = np.arange(-3, 4)
    return dict(image=image, cepstrum=fft.ifft2(np.log(abs(spectrum))).real[np.ix_(offsets, offsets)])


def photograph(smoothness):
    image, psf = noise(5, 6), abs(noise(3, 2))
    basis = np.eye(64).reshape(64, 8, 8)
    matrix = lambda operator: np.array([operator(e).ravel() for e in basis]).T
    seen = matrix(lambda e: ndimage.convolve(e, psf / psf.sum(), mode="wrap")[:5, :6])
    slopes = [np.sqrt(smoothness) * matrix(lambda e: e - np.roll(e, 1, axis)) for axis in (0, 1)]
    x = linalg.lstsq(np.vstack([seen, *slopes]), np.r_[image.ravel(), np.zeros(128)])[0]
    return dict(image=image, psf=psf, smoothness=smoothness, restored=x.reshape(8, 8)[:5, :6])


def band(taps, delay, iterations):
    x = y = noise(30) + 1j * noise(30)
    past = linalg.toeplitz(np.r_[np.zeros(delay), y[:-delay]], np.zeros(taps))
    for _ in range(iterations):
        root = (abs(x) ** 2 + 0.01 * np.mean(abs(y) ** 2)) ** -0.5
        x = y - past @ linalg.lstsq(root[:, None] * past, root * y)[0]
    return dict(y=y, taps=taps, delay=delay, iterations=iterations, x=x)


write(
    __file__,
    highPasses=[high_pass(*case) for case in ((40, 44100, 8), (80, 16000, 2), (3000, 8000, 4))],
    sweep=sweep(),
    cepstrum=cepstrum(),
    photograph=photograph(0.05),
    bands=[band(*case) for case in ((1, 1, 1), (4, 2, 2), (7, 4, 3))],
)
