"""Folders, zip and tgz files of articles: their members, their index, and NIST's archive."""
