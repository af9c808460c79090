"""A format 2 set's fit, made again."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from fitlab.fitting.format2.sources import laboratory_table, new_laboratory, spreads
from fitlab.fitting.format2.weighing import Weighing, weigh
from fitlab.fitting.posing.problem import Problem
from fitlab.fitting.uncertainty.intervals import Errors
from fitlab.fitting.uncertainty.laboratories import Laboratories
from fitlab.models.equation import Array


@dataclass(frozen=True, eq=False, kw_only=True)
class _Errors(Errors):
    weighing: Weighing

    @cached_property
    def stated_part(self) -> Array | None:
        return self.weighing.stated_part(self.estimate)

    @cached_property
    def added_part(self) -> Array:
        return self.weighing.carried_part(self.estimate)

    @cached_property
    def laboratories(self) -> Laboratories | None:
        weighing, rows = self.weighing, self.weighing.measured[0]
        if not weighing.problem.options.labs:
            return None
        table, count = laboratory_table(weighing), len(weighing.series[0].names)
        new = new_laboratory(weighing)
        return Laboratories(table, count, spreads(weighing), rows.along, rows.values, *new)


@np.errstate(all="ignore")
def solved(problem: Problem) -> Errors:
    found, weighing = weigh(problem, problem.options.start)
    return _Errors(found, None, weighing=weighing)
