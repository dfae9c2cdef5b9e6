topic: detailing.links
document: sp-63
clause: "10.3.13, 10.4.3"
evidence: text
title:
  uk: Поперечні стрижні плити або стіни
  ru: Поперечные стержни плиты или стены
  en: Shear steel and cross ties of a plate
breach:
  uk: Поперечних стрижнів немає або вони не відповідають вимогам.
  ru: Поперечных стержней нет или они не отвечают требованиям.
  en: The shear steel or cross ties are absent or outside their limits.
kinds: [slab, wall]
applies: is_plate
let:
  needs_ties: kind == "wall" and not plain_plate
  s_max: {is: 'min(0.75 * min(d_way(way="x"), d_way(way="y")), 500)', unit: mm}
needs:
  - that: has_shear_steel or not needs_ties
    otherwise:
      uk: "Поперечні зв'язки стіни не описано; задайте shear_steel."
      ru: "Поперечные связи стены не описаны; задайте shear_steel."
      en: "The wall's cross ties are not described; give shear_steel."
require:
  - {when: kind == "slab" and has_shear_steel, that: s_v <= s_max}
  - has_shear_steel or not needs_ties
examples:
  - given: &plate {is_plate: true, kind: slab, has_shear_steel: true, d_way: 200, s_v: 150}
    expect: {status: pass}
  - {given: {<<: *plate, s_v: 160}, expect: {status: fail}}
