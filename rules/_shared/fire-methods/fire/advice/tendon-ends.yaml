topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Напружена арматура біля торців балки
  ru: Напрягаемая арматура у торцов балки
  en: Tendons at the ends of a beam
breach:
  uk: Біля торців напружену арматуру радять віддаляти від обігріваної грані на 75 мм або ізолювати; анкерам теж потрібен захисний шар.
  ru: У торцов напрягаемую арматуру рекомендуют удалять от обогреваемой грани на 75 мм или изолировать; анкерам тоже нужен защитный слой.
  en: At the ends, tendons are best kept 75 mm from a heated face, or insulated; anchorages need cover too.
kinds: [beam]
applies: rated and is_tendon and zone_start == 0 and not is_protected
require: a_fi >= 75
examples:
  - given: &sound {rated: true, is_tendon: true, zone_start: 0, is_protected: false, a_fi: 75}
    expect: {status: pass}
  - {given: {<<: *sound, a_fi: 60}, expect: {status: advice}}
