topic: strength.punching
document: project
clause: "—"
evidence: text
title:
  uk: "Кожну колону плану передано на перевірку окремим вузлом"
  ru: "Каждая колонна плана передана на проверку отдельным узлом"
  en: "Each column of the plan is handed to a joint, which is checked on its own"
kinds: [slab]
applies: given(columns_unchecked)
require: columns_unchecked == 0
examples:
  - {given: {columns_unchecked: 0}, expect: {status: pass}}
  - {given: {columns_unchecked: 1}, expect: {status: fail}}
