"""Catalogue data, each table with its source, and the typed records that hold it."""
