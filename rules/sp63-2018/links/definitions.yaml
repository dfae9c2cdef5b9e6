let:
  end_zone: not has_zones or zone_start == 0 or zone_end >= length
  may_omit_links: >-
    kind in ("tie", "wall") or A_s == 0 or solid_slab or kind == "slab" and h < 300
    or kind == "beam" and (h < 150 or shape == "hollow_core" and h < 300)
  # From B70 the caps are lower.
  s_cap_high: {is: "250", unit: mm, evidence: recalled}
  s_cap_close: {is: 300 if B_class < 70 else s_cap_high, unit: mm}
  s_cap_wide: {is: 500 if B_class < 70 else s_cap_high + 150, unit: mm}
