topic: strength.shear
document: dstu-156
clause: "4.6.2.7"
evidence: secondary
title:
  uk: Верхня межа поперечної сили без поперечної арматури
  ru: Верхний предел поперечной силы без поперечной арматуры
  en: Upper limit on shear without links
breach:
  uk: Поперечна сила перевищує межу за міцністю бетону стінки на стиск.
  ru: Поперечная сила превышает предел по прочности бетона стенки на сжатие.
  en: The shear force exceeds the crushing limit of the web.
applies: not has_links and sheared
rows: uls
let:
  V_Rd_max: {is: 0.5 * b_w * d * nu * f_cd, unit: kN}
require: V_Ed <= V_Rd_max
examples:
  - given: &web {shape: rectangle, has_links: false, V_Ed: 400 kN, b_w: 200, d: 450, f_ck: 22, f_cd: 17}
    expect: {nu: 0.5472, V_Rd_max: 418.6 kN, status: pass}
  - given: {<<: *web, V_Ed: 420 kN}
    expect: {status: fail}
