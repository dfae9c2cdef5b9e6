"""The diagram method of Karpenko and others (2017), and the polynomial of Pavlikov and Yurko (2010).

Numbers in brackets are the manual's formulas. Times are in days. The manual's tables come in as arguments.
"""
