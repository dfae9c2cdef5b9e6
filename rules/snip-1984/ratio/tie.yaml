topic: detailing.ratio
document: snip-84
clause: "5.16"
clause_recalled: true
evidence: recalled
title:
  uk: Найменша площа арматури розтягнутого елемента
  ru: Наименьшая площадь арматуры растянутого элемента
  en: Least steel in a tie
breach:
  uk: Поздовжньої арматури менше за 0,1 % перерізу.
  ru: Продольной арматуры меньше 0,1 % сечения.
  en: The bars are less than 0.1 % of the section.
kinds: [tie]
require: A_s >= 0.001 * A_c
examples:
  - {given: {A_c: 160000, A_s: 201}, expect: {status: pass}}
  - {given: {A_c: 160000, A_s: 113}, expect: {status: fail}}
