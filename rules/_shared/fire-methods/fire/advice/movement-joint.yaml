topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Ширина деформаційного шва в пожежі
  ru: Ширина деформационного шва при пожаре
  en: Width of a movement joint in fire
breach:
  uk: Шов завузький для подовження в пожежі. Заповнюйте його негорючим волокном і герметиком.
  ru: Шов слишком узок для удлинения при пожаре. Заполняйте его негорючим волокном и герметиком.
  en: The joint is too narrow for expansion in fire. Fill it with non-combustible fibre and a sealant.
applies: given(joint_width)
require: joint_width >= (0.001 if R_req <= 60 else 0.0015) * joint_spacing
examples:
  - given: &sound {joint_width: 40, joint_spacing: 36000, R_req: 60}
    expect: {status: pass}
  - {given: {<<: *sound, R_req: 90}, expect: {status: advice}}
