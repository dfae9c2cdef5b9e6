"""Slabs and walls that have a `plan`, as a source of forces for themselves and for their joints."""
