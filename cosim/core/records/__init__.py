"""Instruments' and loggers' files, and how a case describes them."""
