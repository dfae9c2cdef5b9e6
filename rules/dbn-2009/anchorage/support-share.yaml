topic: detailing.anchorage
document: dstu-156
clause: "8.2, 8.3.1"
clause_recalled: true
evidence: recalled
title:
  uk: Частка прольотної арматури, доведена до опори
  ru: Доля пролётной арматуры, доведённая до опоры
  en: Share of the span's steel carried to the support
breach:
  uk: До опори доведено замалу частку прольотної арматури.
  ru: До опоры доведена слишком малая доля пролётной арматуры.
  en: Too little of the span's steel is carried to the support.
kinds: [beam, slab]
applies: shape != "slab" and support != "cantilever"
let:
  share_min: 0.5 if kind == "slab" and support == "simple" else 0.25
require: bottom_share >= share_min
examples:
  - {given: {kind: beam, shape: rectangle, support: simple, bottom_share: 0.25}, expect: {status: pass}}
  - {given: {kind: slab, shape: rectangle, support: simple, bottom_share: 0.33}, expect: {share_min: 0.5, status: fail}}
