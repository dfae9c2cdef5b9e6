"""Limit equilibrium of slabs, in N and mm. Loads and deflections are positive downwards."""
