"""The designers' force tables: read into our units and signs, and joined to the members."""
