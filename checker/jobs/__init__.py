"""A job and its three steps. The command line and the workers run these same functions."""
