"""Limit equilibrium of continuous beams, and their redistributed forces."""
