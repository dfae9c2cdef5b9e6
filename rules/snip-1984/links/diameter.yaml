topic: detailing.links
document: snip-84
clause: "5.25"
clause_recalled: true
evidence: secondary
title:
  uk: Найменший діаметр хомутів
  ru: Наименьший диаметр хомутов
  en: Least diameter of links
breach:
  uk: Діаметр хомутів менший за допустимий.
  ru: Диаметр хомутов меньше допустимого.
  en: The links are thinner than permitted.
kinds: [beam, column]
applies: has_links
let:
  d_tied_beam: {is: 6 if h <= 800 else 8, unit: mm, evidence: recalled}
  d_tied: {is: "max(0.25 * dia_max, 5) if kind == 'column' else d_tied_beam", unit: mm}
  # A thinner link cannot be spot-welded to the bar.
  d_welded: {is: 0.25 * dia_max, unit: mm}
  d_min: {is: "(d_welded if links_welded else d_tied) if given(links_welded) else max(d_welded, d_tied)", unit: mm}
needs:
  - that: given(links_welded) or dia_w >= d_min or dia_w < min(d_welded, d_tied)
    otherwise:
      uk: Достатність діаметра залежить від того, чи каркас зварний; задайте links.welded.
      ru: Достаточность диаметра зависит от того, сварной ли каркас; задайте links.welded.
      en: Whether the diameter is enough depends on the kind of cage; give links.welded.
require: dia_w >= d_min
examples:
  - {given: &tie {kind: column, has_links: true, dia_max: 32, dia_w: 8}, expect: {status: pass}}
  - {given: {<<: *tie, dia_w: 6}, expect: {status: fail}}
  - {given: {<<: *tie, kind: beam, h: 900, dia_max: 20, dia_w: 6, links_welded: false}, expect: {d_min: 8, status: fail}}
  - {given: {<<: *tie, kind: beam, h: 900, dia_max: 20, dia_w: 6, links_welded: true}, expect: {d_min: 5, status: pass}}
