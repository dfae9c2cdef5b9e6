"""The limit equilibrium of a slab that has a plan."""
