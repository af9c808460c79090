"""Antoine's constants in any convention."""

from fitlab.importing.antoine_conventions import FAMILY, Convention
from fitlab.reports.exports.antoine.conversion import antoine_constants, converted, to_antoine

__all__ = ["FAMILY", "Convention", "antoine_constants", "converted", "to_antoine"]
