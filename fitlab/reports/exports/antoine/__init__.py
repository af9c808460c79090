"""Antoine's constants between conventions: the way out, and the way in."""

from fitlab.reports.exports.antoine.conventions import FAMILY, Convention
from fitlab.reports.exports.antoine.conversion import antoine_constants, converted, to_antoine
from fitlab.reports.exports.antoine.handbook import from_antoine

__all__ = ["FAMILY", "Convention", "antoine_constants", "converted", "from_antoine", "to_antoine"]
