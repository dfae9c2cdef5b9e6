topic: strength.normal
document: hinge-guide
clause: "—"
evidence: recalled
title:
  uk: Висота стиснутої зони в пластичному шарнірі
  ru: Высота сжатой зоны в пластическом шарнире
  en: Depth of the compressed zone at a plastic hinge
breach:
  uk: Стиснута зона зависока, щоб шарнір міг повернутися.
  ru: Сжатая зона слишком высока, чтобы шарнир мог повернуться.
  en: The compressed zone is too deep for the hinge to turn.
applies: hinged
rows: uls
sides: vertical
needs: [hinge_has_bars, hinge_has_block]
require: xi_hinge <= 0.35
examples:
  - {given: &hinge {hinged: true, shape: rectangle, xi: 0.34, A_sl: 900}, expect: {status: pass}}
  - {given: {<<: *hinge, xi: 0.36}, expect: {status: fail}}
