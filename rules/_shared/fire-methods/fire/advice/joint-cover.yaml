topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Бетон над швом між елементами
  ru: Бетон над швом между элементами
  en: Concrete over a joint between members
breach:
  uk: Над швом радять мати від 30 мм бетону для 60 хв і від 50 мм для 180 хв.
  ru: Над швом рекомендуют иметь от 30 мм бетона для 60 мин и от 50 мм для 180 мин.
  en: A joint is best covered by 30 mm of concrete for 60 minutes and by 50 mm for 180.
applies: given(joint_cover)
require: joint_cover >= 30 + max(max(R_req, E_req) - 60, 0) / 6
examples:
  - given: &sound {joint_cover: 40, R_req: 120, E_req: 0}
    expect: {status: pass}
  - {given: {<<: *sound, E_req: 150}, expect: {status: advice}}
