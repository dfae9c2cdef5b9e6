topic: fire.I
document: en-fire
clause: "2.1.2"
clause_recalled: true
evidence: secondary
title:
  uk: Теплоізолювальна здатність I за числовим розрахунком
  ru: Теплоизолирующая способность I по численному расчёту
  en: Insulation I by numerical calculation
breach:
  uk: Необігрівана поверхня нагрівається на 140 К у середньому або на 180 К у точці раніше, ніж вимагає клас.
  ru: Необогреваемая поверхность нагревается на 140 К в среднем или на 180 К в точке раньше, чем требует предел.
  en: The unexposed face warms by 140 K on average, or by 180 K at a point, sooner than the class requires.
kinds: [slab, wall]
applies: I_req > 0
decides: not insulation_by_table
needs:
  - that: I_computed < fire_end or I_req <= fire_end
    otherwise:
      uk: Крива пожежі закінчується раніше за потрібний час.
      ru: Кривая пожара заканчивается раньше требуемого времени.
      en: The fire curve ends before the required time.
require: I_req <= I_computed
examples:
  - {given: {I_req: 60, I_computed: 64, fire_end: 360}, expect: {status: pass}}
  - {given: {I_req: 45, I_computed: 39.4, fire_end: 360}, expect: {status: fail}}
