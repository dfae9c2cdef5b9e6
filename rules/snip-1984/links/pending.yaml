cross-ties:
  document: textbook
  title:
    uk: З'єднувальні стрижні між плоскими каркасами
    ru: Соединительные стержни между плоскими каркасами
    en: Cross-ties between flat cages
  reason: The model does not hold them.
enclosed-tendons:
  document: snip-84
  clause: "5.22"
  clause_recalled: true
  title:
    uk: Охоплення всієї поздовжньої арматури хомутами
    ru: Охват всей продольной арматуры хомутами
    en: Links round all the main steel
  reason: The model gives the links' legs and spacing but not their shape.
compression-bars:
  document: snip-84
  clause: "5.22"
  clause_recalled: true
  title:
    uk: Хомути балок із розрахунковою стиснутою арматурою
    ru: Хомуты балок с расчётной сжатой арматурой
    en: Links of a beam whose compression bars are counted
  reason: The model does not tell counted compression bars from hanger bars.
