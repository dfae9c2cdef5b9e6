cut-offs:
  document: sp-63
  clause: "8.1.35"
  clause_recalled: true
  title:
    uk: Момент у похилих перерізах у місцях обриву стрижнів
    ru: Момент в наклонных сечениях в местах обрыва стержней
    en: Moment on inclined sections where bars stop
  reason: A model does not say where within a zone its bars stop. List such bars under `anchorages`.
shorter-anchorage:
  document: sp-63
  clause: "10.3.25"
  title:
    uk: Скорочення анкерування гаками, привареними стрижнями й поперечним обтисненням
    ru: Сокращение анкеровки крюками, приваренными стержнями и поперечным обжатием
    en: Shorter anchorage with hooks, welded bars or transverse pressure
  reason: The factors were not found, so none is applied, which is safe.
