let:
  B_class:
    is: f_ck_cube
    unit: MPa
    default: f_cd / 0.6
    assumption:
      uk: Клас бетону не задано; його оцінено як Rb/0,6.
      ru: Класс бетона не задан; он оценён как Rb/0,6.
      en: The concrete has no class; it is estimated as Rb/0.6.
  solid_slab: kind == "slab" and shape in ("rectangle", "slab")
