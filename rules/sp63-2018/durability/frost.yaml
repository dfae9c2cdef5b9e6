topic: durability
document: sp-63
clause: "6.1.8"
clause_recalled: true
evidence: recalled
title:
  uk: Марка бетону за морозостійкістю
  ru: Марка бетона по морозостойкости
  en: Frost grade of the concrete
breach:
  uk: Марка за морозостійкістю нижча за F75.
  ru: Марка по морозостойкости ниже F75.
  en: The frost grade is below F75.
kinds: [beam, column, tie, slab, wall, joint]
applies: freezes and not (given(winter_temperature) and winter_temperature >= -5)
let:
  frost_class: given(exposure) and any(exposure in ("XF1", "XF2", "XF3", "XF4"))
  freezes: frost_class or (frost != "none" if given(frost) else site == "outdoor")
require: frost_grade >= 75
pass_needs:
  - that: >-
      not (given(winter_temperature) and winter_temperature < -40) and site not in ("ground", "groundwater")
      and not (given(exposure) and any(exposure in ("XF2", "XF3", "XF4")))
    otherwise:
      uk: Для ґрунту, насичення водою, реагентів і морозу нижче −40 °C марку задає СП 28.13330, якого немає в наборі.
      ru: Для грунта, водонасыщения, реагентов и мороза ниже −40 °C марку задаёт СП 28.13330, которого нет в наборе.
      en: In soil, when saturated, under de-icing salts and below −40 °C the grade is set by SP 28.13330, which is not in the pack.
examples:
  - {given: {environment: outdoor, frost_grade: 100}, expect: {status: pass}}
  - {given: {environment: outdoor, frost_grade: 50}, expect: {status: fail}}
  - {given: {exposure: XF4, frost_grade: 100}, expect: {status: not_checked}}
  - {given: {environment: indoor}, expect: {status: not_applicable}}
