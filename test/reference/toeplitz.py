"""Reference values for Toeplitz and dense matrices. Run with a Python that has SciPy."""

import numpy as np
from scipy import linalg

from common import noise, write


def product(m, n):
    column, row, x = noise(m), noise(n), noise(n)
    matrix = linalg.toeplitz(column, row)
    return dict(column=column, row=row, x=x, matrix=matrix, product=linalg.matmul_toeplitz((column, row), x))


def system(n):
    column, row, b = noise(n), noise(n), noise(n)
    return dict(column=column, row=row, b=b, x=linalg.solve_toeplitz((column, row), b))


def channel(m, taps):
    x, y = noise(m), noise(m)
    matrix = linalg.circulant(x)[:, :taps]
    return dict(x=x, y=y, taps=taps, h=linalg.lstsq(matrix, y)[0], cross=linalg.circulant(x).T @ y)


def dense(m, n):
    matrix, b = noise(m, n), noise(m)
    values, condition = linalg.svdvals(matrix), np.linalg.cond(matrix)
    return dict(matrix=matrix, b=b, x=linalg.lstsq(matrix, b)[0], values=values, condition=condition)


write(
    __file__,
    products=[product(m, n) for m, n in ((1, 1), (1, 4), (4, 1), (5, 5), (7, 3), (4, 9), (8, 9))],
    systems=[system(n) for n in (1, 2, 5, 16, 45)],
    channels=[channel(m, taps) for m, taps in ((1, 1), (16, 4), (21, 7), (9, 9))],
    dense=[dense(m, n) for m, n in ((1, 1), (5, 5), (7, 3), (3, 6), (4, 1), (1, 4))],
)
