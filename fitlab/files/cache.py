"""Where fitlab keeps what it can download or work out again."""

import os
from pathlib import Path


def cache_folder() -> Path:
    """The folder that FITLAB_CACHE names, or else the user's cache. It may not exist yet."""
    from platformdirs import user_cache_path

    chosen = os.environ.get("FITLAB_CACHE")
    return Path(chosen).expanduser() if chosen else user_cache_path("fitlab", appauthor=False)
