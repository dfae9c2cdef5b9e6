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
kinds: [beam, column]
needs: [links_described]
require: has_links
examples:
  - {given: {has_links: true}, expect: {status: pass}}
  - {given: {has_links: false, without_links: true}, expect: {status: fail}}
  - {given: {has_links: false, without_links: false}, expect: {status: not_checked}}
