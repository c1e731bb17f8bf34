"""Reference values for division, Tikhonov, Wiener and the cepstrum. Run with a Python that has SciPy."""

import numpy as np
from scipy import fft, linalg, signal

from common import noise, write


def division(n, m):
    y, h = noise(n), np.r_[2, noise(m - 1) / 2]
    quotient, remainder = signal.deconvolve(y, h)
    return dict(y=y, h=h, quotient=quotient, remainder=remainder)


def polynomial(m):
    h = noise(m)
    return dict(h=h, zeros=np.roots(h) + 0j, response=signal.freqz(h, worN=2 * np.pi * np.arange(7) / 7)[1])


def wiener(n):
    y, h, ratio = noise(n), noise(3), np.abs(noise(n))
    Y, H = fft.fft(y), fft.fft(h, n)
    restored = fft.ifft(Y * H.conj() / (abs(H) ** 2 + ratio)).real
    return dict(y=y, h=h, ratio=ratio, restored=restored, divided=linalg.solve_circulant(np.r_[h, [0] * (n - 3)], y))


def wiener_image(rows, cols):
    image, psf = noise(rows, cols), noise(2, 3)
    ratio = np.round(abs(fft.fft2(noise(rows, cols))), 3)
    H = fft.fft2(np.roll(np.pad(psf, ((0, rows - 2), (0, cols - 3))), (-1, -1), (0, 1)))
    restored = fft.ifft2(fft.fft2(image) * H.conj() / (abs(H) ** 2 + ratio)).real
    return dict(image=image, psf=psf, ratio=ratio, restored=restored)


def tikhonov(mode, n, h):
    y, m, delta = noise(n), len(h), 0.03
    if mode == "periodic":
        H = linalg.circulant(np.r_[h, [0] * (n - m)])
    else:
        H = linalg.convolution_matrix(h, n - m + 1 if mode == "full" else n + m - 1, mode)
    inverse = linalg.solve(H.T @ H + delta * np.eye(H.shape[1]), H.T)
    x = inverse @ y
    residual = linalg.norm(y - H @ x)
    gcv = n * residual**2 / np.trace(np.eye(n) - H @ inverse) ** 2
    return dict(
        mode=mode, y=y, h=h, delta=delta, x=x, residual=residual, gcv=gcv,
        pseudo=linalg.pinv(H) @ y, values=linalg.svdvals(H), nullity=linalg.null_space(H).shape[1],
    )


def short_time(n, size, hop):
    x = noise(n)
    frames = signal.stft(x, nperseg=size, noverlap=size - hop)[2] * signal.get_window("hann", size).sum()
    density = signal.welch(x, nperseg=size, noverlap=size - hop, detrend=False, return_onesided=False)[1]
    return dict(x=x, size=size, hop=hop, frames=list(frames.T), density=density[: size // 2 + 1])


def cepstra(n):
    x = np.convolve([0.3, 1, 0.2], np.r_[1, noise(3) / 5])
    X = fft.fft(np.roll(np.pad(x, (0, n - len(x))), -1))
    log = np.log(abs(X)) + 1j * np.unwrap(np.angle(X))
    return dict(x=x, n=n, real=fft.ifft(log.real).real, complex=fft.ifft(log).real)


angles = 5 * noise(30)
write(
    __file__,
    divisions=[division(n, m) for n, m in ((1, 1), (5, 5), (9, 3), (20, 6))],
    polynomials=[polynomial(m) for m in (2, 3, 6, 21)],
    wiener=[wiener(n) for n in (3, 8, 11, 12)],
    images=[wiener_image(rows, cols) for rows, cols in ((4, 6), (5, 7))],
    tikhonov=[tikhonov(mode, n, h) for mode in ("full", "valid", "periodic") for n, h in ((11, noise(4)), (12, [1, 1, 1]))],
    shortTime=[short_time(*case) for case in ((33, 8, 4), (30, 12, 3), (25, 9, 4))],
    cepstra=[cepstra(n) for n in (16, 21)],
    unwrap=dict(angles=angles, unwrapped=np.unwrap(angles)),
)
