"""Reference values for images. Run with a Python that has SciPy and scikit-image."""

import numpy as np
from scipy import fft, linalg, ndimage
from skimage import restoration

from common import noise, write


def transform(shape):
    image = noise(*shape)
    mixed = image + 1j * noise(*shape)
    return dict(
        image=image,
        spectrum=fft.fft2(image),
        complex=mixed,
        inverse=fft.ifft2(mixed),
        shifted=fft.fftshift(image),
    )


def blur(shape, psf_shape):
    image, psf = noise(*shape), noise(*psf_shape)
    # With the identity as its regulariser, this is conj(H) / (|H|² + balance).
    # A PSF of the image's own shape would be taken for a transfer function, so none has it.
    restored = restoration.wiener(image, psf, 0.05, reg=np.ones((1, 1)), is_real=False, clip=False).real
    return dict(image=image, psf=psf, blurred=ndimage.convolve(image, psf, mode="wrap"), restored=restored)


def gaussian(sigma):
    size = 2 * int(4 * sigma + 0.5) + 1
    point = np.zeros((size, size))
    point[size // 2, size // 2] = 1
    return dict(sigma=sigma, psf=ndimage.gaussian_filter(point, sigma, mode="constant"))


def estimate(shapes, radius):
    sharp, blurred = [noise(*shape) for shape in shapes], [noise(*shape) for shape in shapes]
    offsets = [(k, l) for k in range(-radius, radius + 1) for l in range(-radius, radius + 1)]
    matrix = np.vstack([np.column_stack([np.roll(x, at, (0, 1)).ravel() for at in offsets]) for x in sharp])
    psf = linalg.lstsq(matrix, np.concatenate([y.ravel() for y in blurred]))[0]
    return dict(sharp=sharp, blurred=blurred, radius=radius, psf=psf.reshape(2 * radius + 1, -1))


write(
    __file__,
    transforms=[transform(shape) for shape in ((1, 1), (1, 5), (4, 1), (4, 4), (5, 7), (6, 3), (3, 8))],
    blurs=[
        blur(*shapes)
        for shapes in (((8, 8), (3, 3)), ((7, 9), (4, 2)), ((6, 5), (2, 3)), ((5, 6), (1, 4)), ((4, 5), (4, 4)))
    ],
    gaussians=[gaussian(sigma) for sigma in (0.4, 1.1)],
    estimates=[estimate([(6, 7)], 1), estimate([(5, 8), (7, 6)], 2), estimate([(3, 3)], 0)],
)
