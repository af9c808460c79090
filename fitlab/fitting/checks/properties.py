"""Whether the blocks of a fit agree: its properties, and the errors that were stated as shared."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.special import ndtri, stdtr

from fitlab.errors import Finding
from fitlab.fitting.checks.case import ALARM
from fitlab.fitting.solving.algebra import orthogonalise
from fitlab.fitting.uncertainty.components import freedom
from fitlab.fitting.uncertainty.covariance import Estimate
from fitlab.fitting.uncertainty.weighing import Weighing

# Calorimetry seldom claims better than this, so a smaller gap is no contradiction.
_LEAST_GAP = 0.01
_WILD_SCATTER = 0.03  # relative; where no uncertainty is stated to excuse it
_ADVICE = {
    "Hvap": "check its unit, phase and temperatures, and whether the vapor associates",
    "Cp": "check its unit and phase, and Cp_gas",
}


def disagreements(weighing: Weighing, found: Estimate) -> Iterator[Finding]:
    own = slice(weighing.base.rows)
    sizes = np.abs(weighing.effects[:, own] / weighing.scatter[own]).mean(axis=1)
    in_scatters = dict(zip(weighing.shared_names, sizes, strict=False))
    for name, times in weighing.shared_errors(found).items():
        if abs(times) > -ndtri(ALARM / 2):
            yield Finding(
                "uncertainty-mismatch",
                f"The fit needs {name} to be too {'high' if times > 0 else 'low'} by "
                f"{abs(times):.1f} times its shared uncertainty, so either it is, or the equation "
                f"does not suit the data; check {name}, or try an equation with more terms.",
            )
        elif abs(times) * in_scatters.get(name, 0) > 1:
            yield Finding(
                "shared-error-estimated",
                f"From the equation's shape, the fit takes {name} to read too "
                f"{'high' if times > 0 else 'low'} by {abs(times):.2g} times its shared "
                "uncertainty, and leaves the rows by that; an equation with more terms, or a free "
                "constant, would follow the rows.",
            )
    rows_before = weighing.base.rows
    for block, rows in zip(weighing.problem.joint, weighing.measured[1:], strict=True):
        own = slice(rows_before, rows_before := rows_before + len(block.T))
        gap, chance = _common_gap(weighing, own, rows.values)
        misses = rows.values / rows.calculated - 1
        excused = np.fmax(_WILD_SCATTER, 4 * rows.stated / rows.values)
        if chance < ALARM and abs(gap) > _LEAST_GAP:
            side, share = "above" if gap > 0 else "below", abs(gap / (1 - gap))
            how = f"lie {100 * share:.3g} % {side} what the other data imply"
        elif np.median(np.abs(misses) / excused) > 1:
            how = f"miss the curve by up to {100 * np.abs(misses).max():.3g} %"
        else:
            continue
        yield Finding(
            "properties-disagree",
            f"The values of {block.quantity} {how}, so the curve suits neither; "
            f"{_ADVICE[block.quantity]}, or try an equation with more terms.",
            tuple(block.data.line_numbers.tolist()),
        )


def _common_gap(weighing: Weighing, own: slice, values: np.ndarray) -> tuple[float, float]:
    """The relative offset that one property would take if it were free to, and its p-value.

    The scatters are found again with that offset free, since a contradiction inflates them.
    """
    offset = np.zeros((1, len(weighing.labels)))
    offset[0, own] = values
    found = replace(weighing, effects=np.vstack([weighing.effects, offset])).estimated()
    calm = replace(weighing, found=found)
    columns = calm.objective.system(weighing.theta)
    trial = calm.objective.less_shared_errors(offset[None] * calm.unit / calm.scatter)
    R = orthogonalise(np.concatenate([columns[:-1], trial, columns[-1:]]))[..., 0]
    if not R[-2, -2]:  # nothing else bears on this property's level
        return 0.0, 1.0
    t = R[-2, -1] / (calm.unit * calm.widening)
    return float(R[-2, -1] / R[-2, -2]), float(2 * stdtr(freedom(found), -abs(t)))
