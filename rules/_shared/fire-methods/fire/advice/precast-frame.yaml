topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Опори й стики збірних елементів у пожежі
  ru: Опоры и стыки сборных элементов при пожаре
  en: Supports and joints of precast members in fire
breach:
  uk: "Прогин зсуває реакцію до краю опори, а подовження довгих перекриттів штовхає колони: опори й оголовки мають бути вогнестійкими, а шви огороджень — суцільними й теплоізолювальними."
  ru: "Прогиб смещает реакцию к краю опоры, а удлинение длинных перекрытий толкает колонны: опоры и оголовки должны быть огнестойкими, а швы ограждений — сплошными и теплоизолирующими."
  en: "Deflection moves a reaction to the support's edge, and long floors push their columns: supports and column heads should resist fire, and joints in separating members be continuous and insulating."
kinds: [building]
applies: given(frame)
require: frame != "precast"
examples:
  - given: &sound {frame: monolithic}
    expect: {status: pass}
  - {given: {<<: *sound, frame: precast}, expect: {status: advice}}
