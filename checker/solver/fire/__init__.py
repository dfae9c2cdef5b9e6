"""Heat flow in a section, and what the hot section carries. Laws arrive as tables over `TEMPERATURES`."""
