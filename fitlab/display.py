"""Lets a result show and plot itself, without importing the reports until it does."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Displayed:
    """Prints as tables, in a terminal and in Jupyter."""

    def __str__(self) -> str:
        from fitlab.reports.terminal import to_text

        return to_text(self)

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(str(self))

    def _repr_html_(self) -> str:
        from fitlab.reports.html import to_html

        return to_html(self)


class Plotted(Displayed):
    """Has figures too."""

    def plot(self, kind: str | None = None, **options: Any) -> "Figure":
        """A Matplotlib figure of this result; see `fitlab.reports.figures.plot`."""
        from fitlab.reports.figures import plot

        return plot(self, kind, **options)
