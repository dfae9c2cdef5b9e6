topic: detailing.links
document: snip-84
clause: "5.27"
clause_recalled: true
evidence: secondary
title:
  uk: Крок хомутів балок і плит
  ru: Шаг хомутов балок и плит
  en: Spacing of links in beams and slabs
breach:
  uk: Крок хомутів перевищує допустимий.
  ru: Шаг хомутов превышает допустимый.
  en: The links are further apart than permitted.
kinds: [beam, slab]
applies: has_links and (h > 300 or not mid_span)
let:
  middle_half: >-
    has_zones and support != "cantilever" and zone_start >= length / 4 and zone_end <= 3 * length / 4
  # Under point loads the support length reaches the first of them.
  mid_span: middle_half and given(loading) and loading != "point"
  s_support: {is: "min(h / 2, 150) if h <= 450 else min(h / 3, 500)", unit: mm}
  s_span: {is: "min(0.75 * h, 500)", unit: mm}
  s_max: {is: s_span if mid_span else s_support, unit: mm}
needs:
  - that: s_w <= s_support or given(loading) or not middle_half or h > 300 and s_w > s_span
    otherwise:
      uk: Такий крок допустимий лише поза приопорними ділянками, довжина яких залежить від навантаження; задайте loading.
      ru: Такой шаг допустим только вне приопорных участков, длина которых зависит от нагрузки; задайте loading.
      en: This spacing is allowed only outside the support lengths, which depend on the load; give loading.
require: s_w <= s_max
examples:
  - {given: &beam {has_links: true, has_zones: false, h: 600, s_w: 200}, expect: {s_max: 200, status: pass}}
  - {given: {<<: *beam, h: 450}, expect: {s_max: 150, status: fail}}
  - given: &middle {<<: *beam, has_zones: true, support: simple, length: 6000, zone_start: 1500, zone_end: 4500, s_w: 400}
    expect: {status: not_checked}
  - {given: {<<: *middle, loading: uniform}, expect: {s_max: 450, status: pass}}
  - {given: {<<: *middle, loading: point}, expect: {status: fail}}
