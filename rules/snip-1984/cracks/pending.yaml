aggressive:
  topic: crack.width
  document: snip-84
  applies: aggressive
  title:
    uk: Тріщиностійкість в агресивному середовищі
    ru: Трещиностойкость в агрессивной среде
    en: Crack limits in an aggressive environment
  reason: They are set by SNiP 2.03.11-85, which the pack does not hold.
transfer-cracks:
  document: snip-84
  clause: "4.18"
  clause_recalled: true
  title:
    uk: Ширина й глибина початкових тріщин від обтиснення
    ru: Ширина и глубина начальных трещин от обжатия
    en: Width and depth of cracks formed at transfer
  reason: Only their effect on the member in service is counted. Give the forces of making and lifting as rows to check their width.
fatigue:
  document: snip-84
  clause: "4.10, 4.12"
  clause_recalled: true
  topic: crack.formation
  applies: repeated_load and crack_class < 3
  title:
    uk: Утворення тріщин за багаторазово повторюваного навантаження
    ru: Образование трещин при многократно повторяющейся нагрузке
    en: Crack formation under repeated load
  reason: It needs the stress range of the cycle, which the model does not hold.
reductions:
  document: snip-84
  clause: "4.14, 4.17"
  clause_recalled: true
  title:
    uk: Зменшення ширини тріщин у слабоармованих елементах і стінках із поздовжніми стрижнями
    ru: Уменьшение ширины трещин в слабоармированных элементах и стенках с продольными стержнями
    en: Narrower cracks in lightly reinforced members and in webs with lengthwise bars
  reason: These reductions are optional and are not taken.
