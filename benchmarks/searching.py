"""Times searches of a tgz of ThermoML articles, against only parsing every file.

    python -m benchmarks.searching [ARTICLES.tgz] [--copies 1 25]

The default is articles.tgz in the folder that FITLAB_PUBLIC_DATA names. Each figure is of a whole
process, start-up included. The times are processor times, which other work disturbs less.
"""

import argparse
import io
import os
import tarfile
import tempfile
from pathlib import Path

from benchmarks.processes import cost

PARSE = """
import sys, pathlib, xml.etree.ElementTree as ET
for file in pathlib.Path(sys.argv[1]).rglob("*.xml"):
    ET.parse(file)
"""
# The files' own name settles the first two. A CAS number needs the look-up's list of names.
FIRST, LATER, LOOKED_UP = "toluene", "ethanol", "108-88-3"


def renamed_copies(original: Path, copies: int, folder: Path) -> Path:
    """Writes the copies into the folder, and packs them into a tgz beside it."""
    packed = folder.with_suffix(".tgz")
    folder.mkdir()
    with tarfile.open(packed, "w:gz", compresslevel=1) as target:
        for copy in range(copies):
            with tarfile.open(original) as source:
                for entry in source:
                    if entry.name.endswith(".xml") and (file := source.extractfile(entry)):
                        content = file.read().replace(b"</sDOI>", b".%d</sDOI>" % copy)
                        entry.name, entry.size = f"{copy}-{Path(entry.name).name}", len(content)
                        (folder / entry.name).write_bytes(content)
                        target.addfile(entry, io.BytesIO(content))
    return packed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    default = Path(os.environ.get("FITLAB_PUBLIC_DATA", ".")) / "articles.tgz"
    parser.add_argument("articles", type=Path, nargs="?", default=default)
    parser.add_argument("--copies", type=int, nargs="+", default=[1, 25])
    options = parser.parse_args()
    if not options.articles.is_file():
        parser.error(f"There is no {options.articles}. Give a tgz of ThermoML articles.")
    print("| Articles | Work | Time, s | Ratio | Peak memory, MB |\n" + "| --- " * 5 + "|")
    for copies in options.copies:
        with tempfile.TemporaryDirectory() as name:
            folder, cache = Path(name, "articles"), Path(name, "cache")
            packed = renamed_copies(options.articles, copies, folder)
            count = len(list(folder.iterdir()))
            search = ("-m", "fitlab", "sources", packed, "--compound")
            parsing, first = cost(cache, "-c", PARSE, folder), cost(cache, *search, FIRST)
            for work, (seconds, megabytes), basis, of in [
                ("Parsing every file", parsing, parsing, "parsing"),
                ("First search", first, parsing, "parsing"),
                ("Later search", cost(cache, *search, LATER), first, "the first"),
                ("Later, with the look-up", cost(cache, *search, LOOKED_UP), first, "the first"),
                ("The same again", cost(cache, *search, LOOKED_UP), first, "the first"),
            ]:
                ratio = f"{seconds / basis[0]:.2f} of {of}"
                print(f"| {count:,} | {work} | {seconds:.1f} | {ratio} | {megabytes:.0f} |")


if __name__ == "__main__":
    main()
