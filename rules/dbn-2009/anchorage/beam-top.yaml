topic: detailing.anchorage
document: dstu-156
clause: "8.2"
clause_recalled: true
evidence: recalled
title:
  uk: Верхня арматура на шарнірній опорі монолітної балки
  ru: Верхняя арматура на шарнирной опоре монолитной балки
  en: Top steel at the simple support of a cast-in-place beam
breach:
  uk: Верхньої арматури на опорі замало для моменту від часткового защемлення.
  ru: Верхней арматуры на опоре недостаточно для момента от частичного защемления.
  en: There is too little top steel at the support for the moment from partial fixity.
kinds: [beam]
applies: hinged_end
require: top_share >= 0.15
examples:
  - {given: &beam {shape: rectangle, support: simple, top_share: 0.15}, expect: {status: pass}}
  - {given: {<<: *beam, top_share: 0.1}, expect: {status: fail}}
  - {given: {<<: *beam, top_share: 0, precast: true}, expect: {status: not_applicable}}
