topic: detailing.cover
document: encased-guide
clause: "—"
evidence: secondary
title:
  uk: Захисний шар жорсткої арматури
  ru: Защитный слой жёсткой арматуры
  en: Cover to an encased profile
breach:
  uk: Захисний шар профілю менший за 50 мм.
  ru: Защитный слой профиля меньше 50 мм.
  en: The profile has less than 50 mm of cover.
applies: has_profile
require: c_r >= 50
examples:
  - {given: {has_profile: true, c_r: 50}, expect: {status: pass}}
  - {given: {has_profile: true, c_r: 45}, expect: {status: fail}}
