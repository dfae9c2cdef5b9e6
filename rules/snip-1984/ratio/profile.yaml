topic: detailing.ratio
document: encased-guide
clause: "—"
evidence: secondary
title:
  uk: Найбільший вміст сталі в колоні з жорсткою арматурою
  ru: Наибольшее содержание стали в колонне с жёсткой арматурой
  en: Most steel in a column with an encased profile
breach:
  uk: Сталі понад 15 % перерізу, тому бетон можна вважати лише захисною оболонкою.
  ru: Стали более 15 % сечения, поэтому бетон можно считать лишь защитной оболочкой.
  en: Steel is over 15 % of the section, so the concrete counts only as a casing.
kinds: [column]
applies: has_profile
require: {that: A_r + A_s <= 0.15 * A_c, unit: mm2}
examples:
  - {given: &column {has_profile: true, A_c: 100000, A_r: 14000, A_s: 452}, expect: {status: pass}}
  - {given: {<<: *column, A_r: 14800}, expect: {status: fail}}
