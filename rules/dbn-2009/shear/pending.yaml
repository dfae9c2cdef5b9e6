near-supports:
  document: dstu-156
  clause: "4.6.1.4"
  title:
    uk: Зменшення поперечної сили біля опор
    ru: Уменьшение поперечной силы у опор
    en: Reduced shear near supports
  reason: Every row is held to both the links and the strut at its full value, which is safe.
circular-hoops:
  document: dstu-156
  title: {uk: Кільцеві хомути, ru: Кольцевые хомуты, en: Circular hoops in shear}
  reason: No formula counts them. A round section passes if its concrete alone holds, and is otherwise not checked.
