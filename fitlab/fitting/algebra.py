"""QR and triangular solves on a stack of small problems, with the stack on the last axis.

LAPACK takes one matrix at a time, and its call costs more than a 30 × 4 matrix does.
"""

import numpy as np

from fitlab.models.equation import Array

_DEPENDENT = 1e-14


def orthogonalise(columns: Array) -> Array:
    """R (k, k, problems) by modified Gram-Schmidt; `columns` (k, problems, rows) become Q.

    A column that the earlier ones explain gets a zero row in R. The last column is left unscaled:
    it ends as what the others cannot explain of it.
    """
    count = len(columns)
    R = np.zeros((count, count, columns.shape[1]))
    for j in range(count - 1):
        dots = np.vecdot(columns[j:], columns[j])
        explained = np.vecdot(R[:j, j], R[:j, j], axis=0) if j else 0.0
        inverse = np.where(dots[0] <= _DEPENDENT**2 * explained, 0.0, dots[0] ** -0.5)
        np.multiply(dots, inverse, out=R[j, j:])
        columns[j] *= inverse[:, None]
        columns[j + 1 :] -= R[j, j + 1 :, :, None] * columns[j]
    R[-1, -1] = np.sqrt(np.vecdot(columns[-1], columns[-1]))
    return R


def back_substitute(R: Array, right: Array) -> Array:
    """x with R x = right, where `right` is (k, …, problems). A zero pivot gives a zero."""
    x = np.zeros(right.shape)
    for j in reversed(range(len(right))):
        rest = right[j] - np.einsum("kb,k...b->...b", R[j, j + 1 : len(right)], x[j + 1 :])
        np.divide(rest, R[j, j], out=x[j], where=R[j, j] != 0)
    return x


def column_norms(R: Array) -> Array:
    return np.sqrt(np.vecdot(R, R, axis=0))
