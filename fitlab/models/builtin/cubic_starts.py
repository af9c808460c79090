"""Starting values for Twu's alpha, and the steps from there.

ln(alpha) = delta*ln(Tr) + L*(1 - Tr^gamma), with gamma = N*M and delta = N*(M - 1), is linear in
delta and L. So gamma is scanned, on the alpha that each measured pressure implies. A descent alone
would not do: L is infinite at gamma = 0 and M at N = 0, which walls off four regions.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from fitlab.models.equation import Array, Value

Saturation = Callable[[Value], Value]

# Twice the N of any usual fit. Beyond it Tr^gamma vanishes, and M cannot be told from N.
LARGEST_N = 20.0
_GAMMAS = np.outer([1, -1], np.geomspace(0.01, LARGEST_N, 24))
# The signs of gamma and N in each region.
_REGIONS = ((1, 1), (1, -1), (-1, 1), (-1, -1))
_ZOOMS = 7  # each three times finer than the last
_ANCHORS = np.log([[0.5], [0.7]])  # ln(Tr) on either side of most measurements
# An ordinary liquid's, which is the start that serves when a coefficient is held.
_ORDINARY = {"L": 0.3, "M": 0.85, "N": 2.0}


def twu_search(saturation: Saturation) -> dict[str, Any]:
    """The model's `search` entries."""

    def trials_of(name: str) -> Callable[..., Array]:
        return lambda T, P, Tc, Pc: _trials(saturation, T / Tc, P / Pc)[name]

    return {name: trials_of(name) for name in _ORDINARY}


def twu_step(here: Mapping[str, Array], step: Mapping[str, Array]) -> dict[str, Array]:
    """The same step to first order, bent to keep to the valley and to pass through the walls."""
    if not {"L", "M"} <= {*here}:
        return {}
    bent = _step_of_three(here, step) if "N" in here else _step_of_two(here, step)
    # A coefficient that does not move is at a bound, and must stay there.
    held = np.any([step[name] == 0 for name in bent], axis=0)
    return {name: np.where(held, here[name] + step[name], bent[name]) for name in bent}


def _step_of_two(here: Mapping[str, Array], step: Mapping[str, Array]) -> dict[str, Array]:
    """With N held: straight in M and in L*M, which sets the slope of alpha."""
    L, M, dL, dM = here["L"], here["M"], step["L"], step["M"]
    return {"L": L + M * dL / (M + dM), "M": M + dM}


def _step_of_three(here: Mapping[str, Array], step: Mapping[str, Array]) -> dict[str, Array]:
    """Straight in gamma and in ln(alpha) at two temperatures, which the data pin down."""
    (L, M, N), (dL, dM, dN) = ([x[name] for name in "LMN"] for x in (here, step))
    gamma, dgamma, x = N * M, N * dM + M * dN, _ANCHORS
    power = np.exp(gamma * x)
    wanted = (gamma - N + dgamma - dN) * x + (L + dL) * (1 - power) - L * power * x * dgamma

    def through_anchors(gamma: Array) -> tuple[Array, Array]:
        """delta and L."""
        shape = -np.expm1(gamma * x)
        L = (x[0] * wanted[1] - x[1] * wanted[0]) / (x[0] * shape[1] - x[1] * shape[0])
        return (wanted[0] - L * shape[0]) / x[0], L

    delta, _ = through_anchors(gamma + dgamma)
    new_N = gamma + dgamma - delta
    # Stop at the bound while L can still follow; cutting N short afterwards would leave the valley.
    new_N = np.where(np.abs(N) < LARGEST_N, new_N.clip(-LARGEST_N, LARGEST_N), new_N)
    return {"L": through_anchors(new_N + delta)[1], "M": 1 + delta / new_N, "N": new_N}


@dataclass(frozen=True)
class _Lines:
    """The best delta and L at each gamma, as (problems, gammas); ln_alpha has rows as well."""

    L: Array
    N: Array
    ln_alpha: Array
    misfit: Array


@dataclass(frozen=True)
class _Implied:
    """The ln(alpha) that would meet each pressure, and its weight; as (problems, 1, rows)."""

    ln_Tr: Array
    ln_alpha: Array
    weight: Array

    @classmethod
    def near(cls, guess: Array, saturation: Saturation, Tr: Array, Pr: Array) -> "_Implied":
        """One Newton step from a guess at ln(alpha)."""
        q, step = Tr / np.exp(guess), 1e-7
        here = saturation(q)
        slope = (saturation(q * np.exp(-step)) - here) / step
        return cls(np.log(Tr), guess + (np.log(Pr / Tr) - here) / slope, slope)

    def lines(self, gamma: Array) -> _Lines:
        first = self.weight * self.ln_Tr
        second = -self.weight * np.expm1(gamma[..., None] * self.ln_Tr)
        target = self.weight * self.ln_alpha
        own = second - _multiple(second, first) * first
        L = _multiple(target - _multiple(target, first) * first, own)
        delta = _multiple(target - L * second, first)
        fitted = delta * first + L * second
        N, misfit = gamma - delta[..., 0], ((target - fitted) ** 2).sum(axis=-1)
        misfit = np.where(np.abs(N) <= LARGEST_N, misfit, np.inf)
        return _Lines(L[..., 0], N, fitted / self.weight, misfit)


def _multiple(column: Array, of: Array) -> Array:
    return (np.vecdot(column, of) / np.vecdot(of, of))[..., None]


@np.errstate(all="ignore")
def _trials(saturation: Saturation, Tr: Array, Pr: Array) -> dict[str, Array]:
    """(problems, 5): the best of each region, and the ordinary values."""
    Tr, Pr = (x[:, None] for x in np.broadcast_arrays(np.atleast_2d(Tr), Pr))
    # ln(Pr/Tr) is about 3.3*(1 - alpha/Tr).
    rough = np.log(Tr * np.maximum(1, 1 - np.log(Pr / Tr) / 3.3))
    coarse = _Implied.near(rough, saturation, Tr, Pr).lines(_GAMMAS.reshape(1, -1))
    smooth = coarse.ln_alpha[np.arange(len(Tr)), coarse.misfit.argmin(axis=1), None]
    implied = _Implied.near(smooth, saturation, Tr, Pr)
    found = [_best(implied, *signs) for signs in _REGIONS]
    trials = {}
    for name, ordinary in _ORDINARY.items():
        values = np.hstack([*(one[name] for one in found), np.full((len(Tr), 1), ordinary)])
        trials[name] = np.where(np.isfinite(values), values, ordinary)
    return trials


def _best(implied: _Implied, gamma_sign: int, N_sign: int) -> dict[str, Array]:
    gammas, spacing = gamma_sign * _GAMMAS[:1], _GAMMAS[0, 1] / _GAMMAS[0, 0]
    for _ in range(_ZOOMS + 1):
        lines = implied.lines(gammas)
        best = np.where(N_sign * lines.N > 0, lines.misfit, np.inf).argmin(axis=1)[:, None]
        L, N, gamma = (np.take_along_axis(x, best, axis=1) for x in (lines.L, lines.N, gammas))
        gammas, spacing = gamma * spacing ** np.linspace(-1, 1, 7), spacing ** (1 / 3)
    return {"L": L, "M": gamma / N, "N": N}
