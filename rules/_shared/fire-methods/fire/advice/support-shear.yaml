topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Поперечна сила біля середніх опор у пожежі
  ru: Поперечная сила у средних опор при пожаре
  en: Shear at inner supports in fire
breach:
  uk: Від R 90 перерозподіл збільшує поперечну силу біля середніх опор; перевірте її окремо.
  ru: Начиная с R 90 перераспределение увеличивает поперечную силу у средних опор; проверьте её отдельно.
  en: From R 90, redistribution raises the shear at inner supports; check it separately.
kinds: [beam]
applies: rated and redistributes
require: not R_req >= 90
examples:
  - given: &sound {R_req: 60, redistributes: true}
    expect: {status: pass}
  - {given: {<<: *sound, R_req: 90}, expect: {status: advice}}
