topic: strength.normal
document: en-1992
clause: "5.5(4)"
evidence: secondary
title:
  uk: Відношення суміжних прольотів за перерозподілу моментів
  ru: Отношение смежных пролётов при перераспределении моментов
  en: Ratio of adjacent spans for redistribution
breach:
  uk: Суміжні прольоти різняться більш ніж удвічі, тож перерозподіл потребує перевірки здатності до повороту.
  ru: Смежные пролёты различаются более чем вдвое, поэтому перераспределение требует проверки способности к повороту.
  en: Adjacent spans differ by more than a factor of two, so redistribution needs a check of rotation capacity.
applies: given(adjacent_spans) and not plastic_analysis
require: adjacent_spans <= 2
examples:
  - {given: {adjacent_spans: 2}, expect: {status: pass}}
  - {given: {adjacent_spans: 2.1}, expect: {status: fail}}
