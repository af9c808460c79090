"""Which compounds a general correlation may be fitted to."""

import zlib


def held_out(cas: str) -> bool:
    """Whether the compound is in the half that is kept out of every training, to be scored on."""
    return zlib.crc32(cas.encode()) % 2 == 1
