"""The nonlinear analysis of a model: which combinations are run, with which laws, and what members get of it."""
