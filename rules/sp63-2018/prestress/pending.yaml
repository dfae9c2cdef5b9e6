friction:
  document: sp-63
  clause: "9.1.7"
  title: {uk: Втрати від тертя, ru: Потери от трения, en: Friction losses}
  reason: The table of coefficients was not found, and a model does not describe a tendon's path. Give `prestressing.friction_loss`.
handling:
  document: sp-63
  clause: "9.2"
  title:
    uk: Міцність і тріщини під час виготовлення, перевезення й монтажу
    ru: Прочность и трещины при изготовлении, перевозке и монтаже
    en: Strength and cracks during making, transport and erection
  reason: These stages have their own forces and concrete strength; check each as a member of its own.
