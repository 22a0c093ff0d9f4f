"""Loggers' tables, and how a case describes them."""
