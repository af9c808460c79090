"""Maxwell's rule for the cubic equations of state, in closed form.

At saturation, Pr/Tr is one function of q = Tr/alpha, which runs from 0 at 0 K to 1 at Tc:

    ln(Pr/Tr) = (1 - q)*(series(x) - slope/q) - ln(q),  x = (4*q - 1)/(1 + 2*q)

That is exact at both ends, and good to 1e-10 between. No root is sought, so nothing can fail near
Tc or at low pressure. `python tests/models/maxwell.py` computes the constants.
"""

import numpy as np

from fitlab.models.equation import Value

_SOAVE_REDLICH_KWONG_SLOPE = 3.4199621624732344
_SOAVE_REDLICH_KWONG_SERIES = (
    0.00936822130438, -0.00314393060540, -0.05599691215019, 0.04433071647651, 0.12635764902477,
    -0.23636335469769, -0.07257115682881, 0.70454835905536, -0.28900890168736, -1.37384181578946,
    0.90511916526989, 1.91340773822908, -1.44112907344385, -2.02740826626668, 1.58986857977023,
    1.73287742166057, -1.33468676073711, -1.27572389144613, 0.88369490948748, 0.86992304118094,
    -0.44736213363856, -0.58179455387374, 0.11783222673997, 0.38124393547054, 0.12875124758321,
    -0.15264896034510, -0.26835663313562, -0.27674749325905, -0.20419877980166,
)  # fmt: skip
_PENG_ROBINSON_SLOPE = 3.662919065359552
_PENG_ROBINSON_SERIES = (
    0.00599187799206, 0.00594501420475, -0.02605465295178, -0.04383417654203, -0.00067226343692,
    0.14974999699929, 0.26649610737787, -0.31720140633900, -0.92251690972101, 0.46907104792361,
    1.78487572095454, -0.51024794184373, -2.39354996055703, 0.40183172590133, 2.43572990040070,
    -0.18297942902769, -1.98983536495368, -0.06217857738342, 1.35209108639584, 0.25195959768069,
    -0.76594978082585, -0.34858972385575, 0.31374853132915, 0.34376455946272, 0.02683495323315,
    -0.20880695579873, -0.28484333293197, -0.27902776627531, -0.16418420731106,
)  # fmt: skip


def soave_redlich_kwong_saturation(q: Value) -> Value:
    """ln(Pr/Tr) at q = Tr/alpha."""
    return _saturation(q, _SOAVE_REDLICH_KWONG_SLOPE, _SOAVE_REDLICH_KWONG_SERIES)


def peng_robinson_saturation(q: Value) -> Value:
    """ln(Pr/Tr) at q = Tr/alpha."""
    return _saturation(q, _PENG_ROBINSON_SLOPE, _PENG_ROBINSON_SERIES)


def _saturation(q: Value, slope: float, series: tuple[float, ...]) -> Value:
    x, total = (4 * q - 1) / (1 + 2 * q), series[0]
    for term in series[1:]:
        total = total * x + term
    return (1 - q) * (total - slope / q) - np.log(q)
