"""Frames whose sections crack and yield, with second-order effects.

Bars keep the force method of the linear solver: statics fixes the forces at every station, and the stations' strains
add up to the bar's deformation. The laws have no memory but their cracks, so a section unloads along its own curve.
"""
