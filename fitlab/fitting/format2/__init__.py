"""The estimator that made the sets of format 2 with `labs`, `shared` or `also`.

Those sets record no variances, so checking one means repeating its estimation. Only `verify` and
the figures of such a set use this package. Nothing in it may change, its constants least of all.
"""
