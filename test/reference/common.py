"""Shared by the scripts that write reference values. Each script writes the JSON file of its own name."""

import json
from pathlib import Path

import numpy as np
import scipy

random = np.random.default_rng(1805)


def noise(*shape):
    """Normal samples with few digits, which keeps the files small."""
    return np.round(random.standard_normal(shape), 3)


def encode(value):
    """NumPy values in the project's shapes: lists, {re, im} and {rows, cols, data}."""
    array = np.asarray(value)
    if array.ndim == 0:
        return array.item()
    shape = {"rows": array.shape[0], "cols": array.shape[1]} if array.ndim == 2 else {}
    if np.iscomplexobj(array):
        return {**shape, "re": array.real.ravel().tolist(), "im": array.imag.ravel().tolist()}
    return {**shape, "data": array.ravel().tolist()} if shape else array.tolist()


def write(script, **cases):
    text = json.dumps({"scipy": scipy.__version__, **cases}, default=encode, separators=(",", ":"))
    Path(script).with_suffix(".json").write_text(text + "\n")
