"""Maxwell's rule for the cubic equations of state, in closed form.

At saturation, Pr/Tr is one function of q = Tr/alpha, which runs from 0 at 0 K to 1 at Tc:

    ln(Pr/Tr) = (1 - q)*(series(x) - slope/q) - ln(q),  x = (5*q - 1)/(1 + 2*q)

That is exact at both ends, and good to 1e-10 between. No root is sought, so nothing can fail near
Tc or at low pressure. `python tests/models/maxwell.py` computes the constants.
"""

import numpy as np

from fitlab.models.equation import Value

_SOAVE_REDLICH_KWONG_SLOPE = 3.4199621624732344
_SOAVE_REDLICH_KWONG_SERIES = (
    -0.00294623425287, -0.00073788512285, 0.02254851700660, 0.00375834886503, -0.07807250971883,
    -0.00412578695496, 0.16151002736993, -0.01833931990197, -0.22193755187351, 0.08461396751586,
    0.21365181171646, -0.18427511772958, -0.15214890711084, 0.27207142169908, 0.09697158904402,
    -0.30385833511608, -0.08830766421675, 0.26653021127082, 0.11720796058735, -0.17503425487856,
    -0.14486365446196, 0.05569741755500, 0.13098705277346, 0.06149358372155, -0.03548696109799,
    -0.10189962416425, -0.14470405580273, -0.18017040481210, -0.16966249606071,
)  # fmt: skip
_PENG_ROBINSON_SLOPE = 3.662919065359552
_PENG_ROBINSON_SERIES = (
    -0.00159721466663, 0.00135254795720, 0.01179352851076, -0.01040777591152, -0.03784734498025,
    0.03687834965503, 0.06631923725839, -0.08109841327804, -0.05855631276175, 0.12821522326914,
    -0.00884097986092, -0.16473775362538, 0.10447352819338, 0.19275968724201, -0.16326991429617,
    -0.21694596352301, 0.14382867700196, 0.22520538614127, -0.05732432757477, -0.19321102824997,
    -0.04683986878536, 0.10622438362340, 0.10662055920615, 0.02079830658094, -0.05885562175072,
    -0.11008911454073, -0.14684947054192, -0.18012888213658, -0.12953378189014,
)  # fmt: skip


def soave_redlich_kwong_saturation(q: Value) -> Value:
    """ln(Pr/Tr) at q = Tr/alpha."""
    return _saturation(q, _SOAVE_REDLICH_KWONG_SLOPE, _SOAVE_REDLICH_KWONG_SERIES)


def peng_robinson_saturation(q: Value) -> Value:
    """ln(Pr/Tr) at q = Tr/alpha."""
    return _saturation(q, _PENG_ROBINSON_SLOPE, _PENG_ROBINSON_SERIES)


def _saturation(q: Value, slope: float, series: tuple[float, ...]) -> Value:
    x, total = (5 * q - 1) / (1 + 2 * q), series[0]
    for term in series[1:]:
        total = total * x + term
    return (1 - q) * (total - slope / q) - np.log(q)
