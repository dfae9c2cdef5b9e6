topic: detailing.links
document: sp-63
clause: "10.3.12"
evidence: secondary
title:
  uk: Діаметр хомутів
  ru: Диаметр хомутов
  en: Diameter of the links
breach:
  uk: Хомути надто тонкі.
  ru: Хомуты слишком тонкие.
  en: The links are too thin.
kinds: [beam, column, slab]
applies: has_links and not welded_cage
let:
  welded_cage:
    is: links_welded
    default: "false"
    assumption:
      uk: Не задано, чи каркаси зварні (links.welded); прийнято в’язані.
      ru: Не задано, сварные ли каркасы (links.welded); приняты вязаные.
      en: The model does not say whether the cages are welded (links.welded); they are taken as tied.
  dia_beam: {is: "6", unit: mm, evidence: recalled}
  dia_w_min: {is: 'max(0.25 * dia_max, 6) if kind == "column" else dia_beam', unit: mm}
require: dia_w >= dia_w_min
examples:
  - {given: &ties {kind: column, has_links: true, dia_max: 32, dia_w: 8}, expect: {status: pass}}
  - {given: {<<: *ties, dia_max: 36}, expect: {dia_w_min: 9, status: fail}}
  - {given: {<<: *ties, kind: beam, dia_w: 5}, expect: {status: fail}}
