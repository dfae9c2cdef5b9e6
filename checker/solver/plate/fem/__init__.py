"""Finite elements for plates, in N and mm. z and w point down, so a positive moment stretches the bottom."""
