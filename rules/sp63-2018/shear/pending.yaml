bent-bars:
  document: sp-63
  title:
    uk: Відгини та кільцеві хомути
    ru: Отгибы и кольцевые хомуты
    en: Bent bars and circular hoops in shear
  reason: No formula counts them. A section passes if it holds without them, and is otherwise not checked.
