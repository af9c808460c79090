"""Finds data/ and fits/, in a checkout or in an installed wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent


def bundled(path: str) -> Path:
    """Find a file or folder that comes with fitlab.

    Parameters
    ----------
    path
        Its path in the project, such as "data/ali_constants.csv" or "fits/sets".

    Returns
    -------
    pathlib.Path
        Its place on this computer.

    Examples
    --------
    >>> fitlab.bundled("fits/kemme.py").is_file()
    True
    """
    installed = PACKAGE / "_bundled"
    return (installed if installed.is_dir() else PACKAGE.parent) / path
