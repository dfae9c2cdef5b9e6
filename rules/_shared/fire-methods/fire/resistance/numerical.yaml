topic: fire.R
document: en-fire
clause: "4.3"
clause_recalled: true
evidence: secondary
title:
  uk: Несуча здатність R за числовим розрахунком
  ru: Несущая способность R по численному расчёту
  en: Load-bearing time R by numerical calculation
breach:
  uk: Елемент втрачає несучу здатність раніше, ніж вимагає його клас вогнестійкості.
  ru: Элемент теряет несущую способность раньше, чем требует его предел огнестойкости.
  en: The member loses its load-bearing capacity sooner than its fire class requires.
applies: R_req > 0
decides: not (known(R_req) and settled_otherwise)
rows: fire
needs:
  - that: R_numerical < t_followed or R_req <= t_followed
    otherwise:
      uk: Крива пожежі або межі методу закінчуються раніше за потрібний час.
      ru: Кривая пожара или границы метода заканчиваются раньше требуемого времени.
      en: The fire curve, or the method's range, ends before the required time.
require: R_req <= R_numerical
assumes:
  - uk: У пожежі перевірено нормальні перерізи. Крихке руйнування бетону, поперечну силу, анкерування та зусилля від стримування температурного подовження не моделюють.
    ru: При пожаре проверены нормальные сечения. Хрупкое разрушение бетона, поперечная сила, анкеровка и усилия от стеснения температурного удлинения не моделируются.
    en: In fire, normal sections are checked. Spalling, shear, anchorage and forces from restrained expansion are not modelled.
examples:
  - {given: {R_req: 90, R_numerical: 90, t_followed: 360}, expect: {status: pass}}
  - {given: {R_req: 90, R_numerical: 89.9, t_followed: 360}, expect: {status: fail}}
  - {given: {R_req: 90, R_numerical: 60, t_followed: 60}, expect: {status: not_checked}}
