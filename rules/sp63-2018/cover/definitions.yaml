let:
  in_foundation: use == "foundation" if given(use) else kind in ("beam", "slab", "joint") and site in ("ground", "groundwater")
  on_blinding:
    is: blinding
    default: "false"
    assumption:
      uk: Бетонну підготовку не задано (blinding); прийнято, що її немає.
      ru: Бетонная подготовка не задана (blinding); принято, что её нет.
      en: No blinding is given, so none is assumed.
  c_on_soil: {is: "70", unit: mm, evidence: recalled}
  c_less: {is: "5", unit: mm, evidence: recalled}
  c_table: {is: 'least_cover("ground" if in_foundation else site) - (0 if made_on_site else c_less)', unit: mm}
