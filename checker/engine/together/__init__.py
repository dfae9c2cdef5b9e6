"""Runs a rule on many zones of one section at once, which spreads the cost of each array operation over them all.

Each zone gets the very answer, evidence and assumptions that it would get alone. Only passes are taken from here.
"""
