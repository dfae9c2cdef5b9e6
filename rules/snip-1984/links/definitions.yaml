let:
  may_omit_links: >-
    kind in ("tie", "wall") or solid_slab or kind == "slab" and h <= 300 or kind == "beam" and h <= 150
  welded_cage:
    is: links_welded
    default: "false"
    assumption:
      uk: Не задано, чи каркаси зварні (links.welded); прийнято в'язані.
      ru: Не задано, сварные ли каркасы (links.welded); приняты вязаные.
      en: The model does not say whether the cages are welded (links.welded); they are taken as tied.

provisos:
  links_stated:
    that: has_links or without_links or may_omit_links or has_spiral or has_meshes
    otherwise:
      uk: "Поперечну арматуру не описано; задайте links або, якщо її немає, without_links: true."
      ru: "Поперечная арматура не описана; задайте links или, если её нет, without_links: true."
      en: "The links are not described; give links or, if there are none, without_links: true."
