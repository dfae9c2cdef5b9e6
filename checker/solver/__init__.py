"""Mechanics only: arrays in, arrays out, in N, mm and MPa. Knows no clause."""
