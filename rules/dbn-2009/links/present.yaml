topic: detailing.links
document: dstu-156
clause: "8.2.6.5, 8.5.3.1"
evidence: secondary
title:
  uk: Наявність поперечної арматури
  ru: Наличие поперечной арматуры
  en: Presence of links
breach:
  uk: Елемент не має поперечної арматури.
  ru: Элемент не имеет поперечной арматуры.
  en: The member has no links.
applies: kind in ("beam", "column")
needs:
  - that: has_links or without_links
    otherwise:
      uk: "Поперечну арматуру не описано; задайте links або, якщо її немає, without_links: true."
      ru: "Поперечная арматура не описана; задайте links или, если её нет, without_links: true."
      en: "The links are not described; give links or, if there are none, without_links: true."
require: has_links
examples:
  - {given: {kind: beam, has_links: true}, expect: {status: pass}}
  - {given: {kind: column, has_links: false, without_links: true}, expect: {status: fail}}
  - {given: {kind: column, has_links: false, without_links: false}, expect: {status: not_checked}}
