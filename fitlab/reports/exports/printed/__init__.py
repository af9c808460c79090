"""Tables for a paper, with as many digits as the curve needs."""
