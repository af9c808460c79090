"""Maxwell's rule for a cubic equation of state, solved in 60 digits.

    python tests/models/maxwell.py

prints the constants of fitlab/models/builtin/cubic_saturation.py. In the reduced density r = b/v,
the equation is P*b/(R*T) = r/(1 - r) - theta*r^2/((1 + d1*r)*(1 + d2*r)), theta = a*alpha/(b*R*T).
"""

import textwrap
from dataclasses import dataclass
from decimal import Decimal, localcontext

import numpy as np

DIGITS = 60
DEGREE = 28  # the lowest that is good to 1e-10 with room to spare


def bisect(rising, low, high):
    for _ in range(3 * DIGITS):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low


@dataclass(frozen=True)
class Cubic:
    """u and w are those of the denominator v^2 + u*b*v + w*b^2."""

    u: int
    w: int

    def denominator(self, r):
        return 1 + self.u * r + self.w * r * r

    def pressure(self, r, theta):
        return r / (1 - r) - theta * r * r / self.denominator(r)

    def attraction(self, r):
        """The integral of 1/denominator from 0 to r."""
        gap = Decimal(self.u**2 - 4 * self.w).sqrt()
        return ((2 + (self.u + gap) * r) / (2 + (self.u - gap) * r)).ln() / gap

    def spinodal(self, r):
        """The theta whose isotherm is flat at r. It is least at the critical point."""
        return self.denominator(r) ** 2 / ((1 - r) ** 2 * r * (2 + self.u * r))

    def critical_density(self):
        step = Decimal("1e-20")
        return bisect(
            lambda r: self.spinodal(r + step) - self.spinodal(r - step), step * 2, 1 - step * 2
        )

    def saturation(self, theta):
        """P*b/(R*T) at which the areas are equal. Each turn takes the isotherm's mean pressure."""
        zero, one, critical = Decimal(0), Decimal(1), self.critical_density()
        vapor_end = bisect(lambda r: theta - self.spinodal(r), zero, critical)
        liquid_end = bisect(lambda r: self.spinodal(r) - theta, critical, one)
        P = (self.pressure(vapor_end, theta) + max(zero, self.pressure(liquid_end, theta))) / 2
        for _ in range(12):
            liquid = bisect(lambda r, P=P: self.pressure(r, theta) - P, liquid_end, one)
            most = min(vapor_end / P, 100)  # of 1/Z, which keeps its digits at any pressure
            vapor = P * bisect(lambda y, P=P: self.pressure(P * y, theta) - P, zero, most)
            area = (liquid * (1 - vapor) / (vapor * (1 - liquid))).ln() - theta * (
                self.attraction(liquid) - self.attraction(vapor)
            )
            P *= (area / (P / vapor - P / liquid) - 1).exp()
        return P

    def ln_reduced(self, q):
        """ln(Pr/Tr) at q = Tr/alpha."""
        with localcontext(prec=DIGITS):
            r = self.critical_density()
            theta = self.spinodal(r)
            return (self.saturation(theta / Decimal(q)) / self.pressure(r, theta)).ln()

    def low_pressure_slope(self):
        """The limit of -q*ln(Pr/Tr) at q = 0."""
        with localcontext(prec=DIGITS):
            return self.spinodal(self.critical_density()) * self.attraction(Decimal(1))

    def remainder(self, q):
        """What the series stands for."""
        q = Decimal(q)
        return float((self.ln_reduced(q) + q.ln()) / (1 - q) + self.low_pressure_slope() / q)


CUBICS = {"SOAVE_REDLICH_KWONG": Cubic(1, 0), "PENG_ROBINSON": Cubic(2, -1)}


def series(cubic):
    """The least-squares polynomial at Chebyshev's points, highest power first."""
    x = np.polynomial.chebyshev.chebpts1(3 * DEGREE)
    q = (1 + x) / (4 - 2 * x)
    fitted = np.polynomial.chebyshev.chebfit(x, [*map(cubic.remainder, q)], DEGREE, w=1 - q)
    return np.polynomial.chebyshev.cheb2poly(fitted)[::-1]


if __name__ == "__main__":
    for name, cubic in CUBICS.items():
        terms = textwrap.fill(", ".join(f"{term:.14f}" for term in series(cubic)), 95)
        print(f"_{name}_SLOPE = {float(cubic.low_pressure_slope())}")
        print(f"_{name}_SERIES = (\n{textwrap.indent(terms, '    ')},\n)  # fmt: skip")
