topic: detailing.anchorage
document: en-1992
clause: "8.3"
clause_recalled: true
evidence: recalled
title:
  uk: Діаметр оправки для загинання стрижнів
  ru: Диаметр оправки для загиба стержней
  en: Mandrel diameter of bends
breach:
  uk: Стрижень загнуто на оправці замалого діаметра.
  ru: Стержень загнут на оправке слишком малого диаметра.
  en: A bar is bent round too small a mandrel.
applies: has_anchorages and (given(mandrel) or given(end_an) and end_an == "bent")
let:
  mandrel_min: {is: 4 * dia_an if dia_an <= 16 else 7 * dia_an, unit: mm}
require: mandrel >= mandrel_min
examples:
  - {given: {has_anchorages: true, dia_an: 16, mandrel: 64}, expect: {status: pass}}
  - {given: {has_anchorages: true, dia_an: 18, mandrel: 100}, expect: {mandrel_min: 126, status: fail}}
  - {given: {has_anchorages: true, dia_an: 18, end_an: bent}, expect: {status: not_checked}}
