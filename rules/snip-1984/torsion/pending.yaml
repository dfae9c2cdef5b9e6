other-shapes:
  topic: strength.torsion
  document: snip-84
  clause: "3.36"
  clause_recalled: true
  title: {uk: Кручення непрямокутних перерізів, ru: Кручение непрямоугольных сечений, en: Torsion of sections other than rectangles}
  reason: The SNiP's formulas are for rectangles.
  applies: shape != "rectangle" and twisted
