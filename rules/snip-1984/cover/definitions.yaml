let:
  cast_in_place:
    is: not precast
    default: "true"
    assumption:
      uk: Не задано, чи елемент збірний (precast); прийнято монолітний.
      ru: Не задано, сборный ли элемент (precast); принят монолитный.
      en: The model does not say whether the member is precast; it is taken as cast in place.
