let:
  plate_high_room:
    is: room_height > 6000
    default: "false"
    assumption:
      uk: "room_height не задано; прийнято до 6 м."
      ru: "room_height не задана; принято до 6 м."
      en: "No room_height is given; it is taken as up to 6 m."

provisos:
  plate_not_cracked:
    that: plate_stiffness_holds
    otherwise:
      uk: "Плита має тріщини, тому пружний прогин занижений; задайте plan.method: nonlinear."
      ru: "В плите есть трещины, поэтому упругий прогиб занижен; задайте plan.method: nonlinear."
      en: "The slab cracks, so its elastic deflection is too small; use plan.method: nonlinear."
