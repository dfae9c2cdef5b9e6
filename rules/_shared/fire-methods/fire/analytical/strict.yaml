topic: fire.R
document: textbook
clause: "7"
evidence: secondary
title:
  uk: R за методом підручника в обережному варіанті, із запасом 1,2
  ru: R по методу учебника в осторожном варианте, с запасом 1,2
  en: R by the strict form of the textbook's method, with a margin of 1.2
applies: analytical_shown and known(R_req) and R_req > 0
decides: analytical_passes
rows: fire
let:
  R_safe: {is: t_strict / 1.2, unit: min}
require: R_req <= R_safe
assumes:
  - uk: Аналітичний метод узято з підручника, а не з норм; поперечну силу, анкерування й крихке руйнування бетону він не розглядає.
    ru: Аналитический метод взят из учебника, а не из норм; поперечную силу, анкеровку и хрупкое разрушение бетона он не рассматривает.
    en: The analytical method is a textbook's and not a code's; it does not cover shear, anchorage or spalling.
examples:
  - {given: {analytical_shown: true, R_req: 60, t_strict: 72}, expect: {status: pass}}
  - {given: {analytical_shown: true, R_req: 90, t_strict: 96.4}, expect: {R_safe: 80.33, status: fail}}
