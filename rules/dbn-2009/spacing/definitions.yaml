let:
  # The ribs of other slabs set the spacing of their bars, and their flanges span between the ribs.
  solid_slab: kind == "slab" and shape not in ("slab", "tee", "i", "hollow_core")
  # A strip's bars stand for the whole slab, so the gap to the next strip counts too.
  s_main: {is: "max(s_t, b_side / n_t)", unit: mm}
