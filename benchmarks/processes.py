"""Measures whole Python processes."""

import os
import subprocess
import sys
from pathlib import Path


def cost(cache: Path, *arguments: str | Path) -> tuple[float, float]:
    """The processor seconds and the peak megabytes of a Python process."""
    environment = {**os.environ, "FITLAB_CACHE": str(cache)}
    # An installed package has its bytecode, so a checkout must be allowed to keep its own.
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    quiet = subprocess.DEVNULL
    child = subprocess.Popen(
        [sys.executable, *arguments], env=environment, stdout=quiet, stderr=quiet
    )
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit(f"{arguments} failed.")
    unit = 1 if sys.platform == "darwin" else 1024
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6
