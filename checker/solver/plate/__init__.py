"""Mechanics of plates."""
