"""Gives the diagram method's mechanics their inputs, from a model's materials and the manual's tables."""
