friction:
  document: snip-84
  clause: Table 5, 6
  clause_recalled: true
  title: {uk: Втрати від тертя, ru: Потери от трения, en: Friction losses}
  reason: A model does not describe a tendon's path; the loss is an input, `prestressing.friction_loss`.
handling:
  document: snip-84
  clause: "3.14"
  clause_recalled: true
  title:
    uk: Міцність і тріщини під час виготовлення, перевезення й монтажу
    ru: Прочность и трещины при изготовлении, перевозке и монтаже
    en: Strength and cracks during making, transport and erection
  reason: These stages have their own forces and concrete strength; check each as a member of its own.
