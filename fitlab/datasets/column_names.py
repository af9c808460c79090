"""Finds the column that an option names: by its name in the data, its heading or its number."""

from fitlab.datasets.dataset import Dataset
from fitlab.datasets.units import plain
from fitlab.errors import DataError, listing


def column_named(data: Dataset, wanted: str) -> str:
    """The column's name in the frame. Text that names no column is returned as it is."""
    if wanted in data.frame or wanted == "source":  # data that name no source are one source
        return wanted
    by_heading = {heading: name for name, heading in data.columns.items() if name in data.frame}
    known = [
        *((0, name, name) for name in data.frame if isinstance(name, str)),
        *((0, heading, name) for heading, name in by_heading.items()),
        *(
            (number, heading, name if name in data.frame else by_heading.get(heading, heading))
            for number, heading, name in data.file_columns
        ),
    ]
    text = plain(wanted)
    for found in (
        [name for _, heading, name in known if plain(heading) == text],
        [name for number, _, name in known if number and str(number) == text],
        [name for _, heading, name in known if plain(heading).casefold() == text.casefold()],
    ):
        if len(names := list(dict.fromkeys(found))) > 1:
            raise DataError(
                f"In {data.source}, the column {wanted!r} could be {listing(map(repr, names))}. "
                "Give one of these names."
            )
        if names:
            return names[0]
    return wanted
