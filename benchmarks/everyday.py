"""Times a pooled fit, an estimate and a batch of "auto" fits, each as a ratio to a peer.

    python -m benchmarks.everyday [--every 10] [--turns 5]

The times are processor times, which other work disturbs less. The batch needs the archive in the
folder that FITLAB_PUBLIC_DATA names, and is skipped without it.
"""

import argparse
import os
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks.processes import cost

TOLUENE = Path(__file__).parents[1] / "examples" / "toluene.csv"
IMPORTS = ("-c", "import pandas, scipy.optimize")
FITLAB = ("-m", "fitlab")
POOLED = (*FITLAB, "fit", "auto", TOLUENE, "--compound", "toluene", "--labs", "source")
ESTIMATE = (*FITLAB, "eval", "chen", "--compound")
NEW_COMPOUNDS = ("anisole", "2-heptanone", "ethyl butyrate", "quinoline", "1-nonanol")
FEWEST_TEMPERATURES = 5


class Row(NamedTuple):
    work: str
    own: float
    peer: float
    megabytes: float | None = None
    aim: str = ""


def commands(turns: int, cache: Path) -> Iterator[Row]:
    """Medians over turns, in each of which every command runs once."""
    for arguments in (IMPORTS, POOLED, (*ESTIMATE, "toluene")):
        cost(cache, *arguments)
    rounds = [
        [
            cost(cache, *IMPORTS),
            cost(cache, *POOLED),
            cost(cache / f"empty-{turn}", *POOLED),
            cost(cache, *ESTIMATE, "toluene"),
            cost(cache, *ESTIMATE, compound),
        ]
        for turn, compound in enumerate(NEW_COMPOUNDS[:turns])
    ]
    (peer, _), *own = (
        (median(seconds for seconds, _ in runs), max(megabytes for _, megabytes in runs))
        for runs in zip(*rounds, strict=True)
    )
    works = {
        "The pooled fit of toluene, second run": "at most 2, and 250 MB",
        "The same, with an empty cache": "",
        "`fitlab eval chen --compound toluene`, second run": "at most 1",
        "The same, for a compound that is new to the cache": "",
    }
    for (work, aim), (seconds, megabytes) in zip(works.items(), own, strict=True):
        yield Row(work, seconds, peer, megabytes, aim)


def batch(every: int) -> Row:
    """fitlab's time includes the look-up of each compound. lmfit is handed arrays and a start."""
    # A child's peak memory starts from its parent's, so these wait until the commands have run.
    import numpy as np
    import pandas as pd

    import fitlab
    from benchmarks.speed import LN10, with_lmfit

    file = Path(os.environ["FITLAB_PUBLIC_DATA"], "archive", "vapor_pressures.csv")
    data = pd.read_csv(file).rename(columns={"T (K)": "T", "P (Pa)": "P"})
    temperatures = data.groupby("compound")["T"].nunique()
    names = temperatures.index[temperatures >= FEWEST_TEMPERATURES][::every]
    data = data.loc[data["compound"].isin(names), ["compound", "source", "T", "P"]]
    series = [(g["T"].to_numpy(), np.log(g["P"].to_numpy())) for _, g in data.groupby("compound")]
    lines = [np.polyfit(-1 / T, ln_P / LN10, 1) for T, ln_P in series]  # Antoine's with C = 0

    def loop() -> float:
        began = time.process_time()
        with np.errstate(all="ignore"):
            for (T, ln_P), (B, A) in zip(series, lines, strict=True):
                with_lmfit(T, ln_P, np.array([A, B, 0.0]))
        return time.process_time() - began

    fit_each, before, began = fitlab.fit_each, loop(), time.process_time()
    fitted = fit_each("auto", data, by="compound", labs="source")
    own = time.process_time() - began
    work = f"`auto` with `labs` on {len(names)} compounds, of which {len(fitted.errors)} fail"
    return Row(work, own, (before + loop()) / 2, aim="at most 4")


def rows(every: int, turns: int) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as cache:
        yield from commands(turns, Path(cache))
        if os.environ.get("FITLAB_PUBLIC_DATA"):
            os.environ["FITLAB_CACHE"] = cache
            yield batch(every)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, help="fit only every nth compound")
    parser.add_argument("--turns", type=int, default=5, choices=range(1, len(NEW_COMPOUNDS) + 1))
    options = parser.parse_args()
    print("| Work | fitlab, s | Peer, s | fitlab / peer | Peak memory, MB | Aim |")
    print("| --- " * 6 + "|")
    for work, own, peer, megabytes, aim in rows(options.every, options.turns):
        memory = f"{megabytes:.0f}" if megabytes else ""
        print(f"| {work} | {own:.2f} | {peer:.2f} | {own / peer:.2f} | {memory} | {aim} |")


if __name__ == "__main__":
    main()
