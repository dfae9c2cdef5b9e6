bottom_steel:
  uk: "Переріз {section}: цю перевірку задовольнить нижня арматура площею від {needed}\_мм² (зараз {present}\_мм²)."
  ru: "Сечение {section}: этой проверке удовлетворит нижняя арматура площадью от {needed}\_мм² (сейчас {present}\_мм²)."
  en: "Section {section} passes this check with at least {needed}\_mm² of bottom steel (now {present}\_mm²)."
top_steel:
  uk: "Переріз {section}: цю перевірку задовольнить верхня арматура площею від {needed}\_мм² (зараз {present}\_мм²)."
  ru: "Сечение {section}: этой проверке удовлетворит верхняя арматура площадью от {needed}\_мм² (сейчас {present}\_мм²)."
  en: "Section {section} passes this check with at least {needed}\_mm² of top steel (now {present}\_mm²)."
all_steel:
  uk: "Переріз {section}: цю перевірку задовольнить арматура загальною площею від {needed}\_мм², якщо збільшити всі стрижні пропорційно (зараз {present}\_мм²)."
  ru: "Сечение {section}: этой проверке удовлетворит арматура общей площадью от {needed}\_мм², если увеличить все стержни пропорционально (сейчас {present}\_мм²)."
  en: "Section {section} passes this check with at least {needed}\_mm² of steel in all, every bar growing in proportion (now {present}\_mm²)."
all_steel_in_vain:
  uk: "Переріз {section}: збільшення наявних стрижнів не допоможе; змініть розміри перерізу, клас бетону або схему армування."
  ru: "Сечение {section}: увеличение имеющихся стержней не поможет; измените размеры сечения, класс бетона или схему армирования."
  en: "Section {section} is not cured by larger bars in the same places; change its size, its concrete or the layout of its steel."
link_spacing:
  uk: "Переріз {section}: цю перевірку задовольнить крок хомутів до {needed}\_мм (зараз {present}\_мм)."
  ru: "Сечение {section}: этой проверке удовлетворит шаг хомутов до {needed}\_мм (сейчас {present}\_мм)."
  en: "Section {section} passes this check with links at most {needed}\_mm apart (now {present}\_mm)."
link_spacing_in_vain:
  uk: "Переріз {section}: не допоможе навіть крок хомутів 50\_мм; потрібні міцніші хомути, більший переріз або вищий клас бетону."
  ru: "Сечение {section}: не поможет даже шаг хомутов 50\_мм; нужны более мощные хомуты, большее сечение или более высокий класс бетона."
  en: "Section {section} is not cured even by links 50\_mm apart; it needs heavier links, a larger size or stronger concrete."
slab_depth:
  uk: "Переріз {section}: цю перевірку задовольнить плита завтовшки від {needed}\_мм за тих самих зусиль (зараз {present}\_мм)."
  ru: "Сечение {section}: этой проверке удовлетворит плита толщиной от {needed}\_мм при тех же усилиях (сейчас {present}\_мм)."
  en: "Section {section} passes this check, under the same forces, at a thickness of at least {needed}\_mm (now {present}\_mm)."
slab_depth_in_vain:
  uk: "Переріз {section}: сама лише більша товщина плити не допоможе."
  ru: "Сечение {section}: одно лишь увеличение толщины плиты не поможет."
  en: "Section {section} is not cured by a thicker slab alone."
cover:
  uk: "Переріз {section}: цю перевірку задовольнить захисний шар від {needed}\_мм (зараз {present}\_мм)."
  ru: "Сечение {section}: этой проверке удовлетворит защитный слой от {needed}\_мм (сейчас {present}\_мм)."
  en: "Section {section} passes this check with at least {needed}\_mm of cover (now {present}\_mm)."
fire_cover:
  uk: "Переріз {section}: потрібний клас забезпечать ще {needed}\_мм бетону на обігріваних гранях."
  ru: "Сечение {section}: требуемый предел обеспечат ещё {needed}\_мм бетона на обогреваемых гранях."
  en: "Section {section} reaches its class with {needed}\_mm more concrete on its heated faces."
fire_plaster:
  uk: "Переріз {section}: потрібний клас забезпечить цементна штукатурка завтовшки від {needed}\_мм."
  ru: "Сечение {section}: требуемый предел обеспечит цементная штукатурка толщиной от {needed}\_мм."
  en: "Section {section} reaches its class with at least {needed}\_mm of cement plaster."
fire_protection:
  uk: "Переріз {section}: потрібний клас забезпечить зовнішній захисний шар завтовшки від {needed}\_мм (зараз {present}\_мм)."
  ru: "Сечение {section}: требуемый предел обеспечит наружный защитный слой толщиной от {needed}\_мм (сейчас {present}\_мм)."
  en: "Section {section} reaches its class with an outer protective layer of at least {needed}\_mm (now {present}\_mm)."
fire_cover_in_vain:
  uk: "Переріз {section}: додаткових {needed}\_мм бетону недостатньо."
  ru: "Сечение {section}: дополнительных {needed}\_мм бетона недостаточно."
  en: "Section {section} is not cured by {needed}\_mm more concrete."
fire_protection_in_vain:
  uk: "Переріз {section}: захисного шару завтовшки {needed}\_мм недостатньо."
  ru: "Сечение {section}: защитного слоя толщиной {needed}\_мм недостаточно."
  en: "Section {section} is not cured by {needed}\_mm of protection."
