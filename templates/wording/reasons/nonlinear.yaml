nonlinear:
  uk: "Зусилля отримано нелінійним розрахунком діаграмним методом, для пожежі — лінійним. Довжина пластичного шарніра — {detail} висоти перерізу; кручення пружне, деформацій зсуву не враховано."
  ru: "Усилия получены нелинейным расчётом диаграммным методом, для пожара — линейным. Длина пластического шарнира — {detail} высоты сечения; кручение упругое, деформации сдвига не учтены."
  en: "Forces come from a nonlinear analysis by the diagram method, and in fire from a linear one. A plastic hinge is {detail} of the section's depth long; torsion is elastic, and there is no shear deformation."
nonlinear_kept:
  uk: "У станах {detail} елемент перевірено й на лінійні зусилля: не всі його визначальні сполучення дали нелінійні зусилля."
  ru: "В состояниях {detail} элемент проверен и на линейные усилия: не все его определяющие сочетания дали нелинейные усилия."
  en: "In the states {detail} the member is checked under linear forces too: not all of its governing combinations gave nonlinear ones."
nonlinear_sway:
  uk: "Ефекти другого порядку враховано, за першою групою — з початковим нахилом рами 1/{detail}."
  ru: "Эффекты второго порядка учтены, по первой группе — с начальным наклоном рамы 1/{detail}."
  en: "Second-order effects are included, in the ultimate state with the frame out of plumb by 1/{detail}."
nonlinear_first_order:
  uk: "Раму розраховано за недеформованою схемою (second_order: false); її стійкість не перевірено."
  ru: "Рама рассчитана по недеформированной схеме (second_order: false); её устойчивость не проверена."
  en: "The frame's analysis is of first order (second_order: false); its stability is not checked."
nonlinear_short_term:
  uk: Повзучість у розрахунку рами не враховано (long_term).
  ru: Ползучесть в расчёте рамы не учтена (long_term).
  en: The frame's analysis has no creep (long_term).
nonlinear_simplified:
  uk: Жорсткості за другою групою взято за спрощеною моделлю перерізу, а поза її межами — за загальною.
  ru: Жёсткости по второй группе приняты по упрощённой модели сечения, а за её пределами — по общей.
  en: Stiffness in service follows the simplified section model, and the general one beyond its limits.
nonlinear_slides:
  uk: Уздовж осі балку утримує лише одна опора, тож розпір її не підсилює.
  ru: Вдоль оси балку удерживает только одна опора, поэтому распор её не усиливает.
  en: Only one support holds the beam lengthwise, so that it gains nothing from thrust.
nonlinear_thrust:
  uk: Опори сприймають розпір від видовження елементів із тріщинами без податливості, окрім заданих пружин.
  ru: Опоры воспринимают распор от удлинения элементов с трещинами без податливости, кроме заданных пружин.
  en: The supports take the thrust of cracked members, which grow longer, and yield only by their stated springs.
nonlinear_elastic:
  uk: "Стрижні без арматури лишаються пружними й не руйнуються: {detail}."
  ru: "Стержни без арматуры остаются упругими и не разрушаются: {detail}."
  en: "Bars with no reinforcement stay elastic and never fail: {detail}."
nonlinear_lost:
  uk: "Нелінійний розрахунок на сполучення {detail} не збігся. Це не означає ні руйнування, ні міцності; змініть method або iterations."
  ru: "Нелинейный расчёт на сочетание {detail} не сошёлся. Это не означает ни разрушения, ни прочности; измените method или iterations."
  en: "The nonlinear analysis under {detail} did not converge. That shows neither collapse nor safety; change method or iterations."
nonlinear_fallen:
  uk: "Рама не сприймає експлуатаційного сполучення {detail}."
  ru: "Рама не воспринимает эксплуатационное сочетание {detail}."
  en: "The frame does not carry the service combination {detail}."
nonlinear_not_run:
  uk: "Нелінійний розрахунок не виконано: бракує даних ({detail})."
  ru: "Нелинейный расчёт не выполнен: не хватает данных ({detail})."
  en: "The nonlinear analysis was not run, for want of an input ({detail})."
nonlinear_unloaded:
  uk: Жодне сполучення першої групи не навантажує елементів рами.
  ru: Ни одно сочетание первой группы не нагружает элементы рамы.
  en: No ultimate combination loads the frame's members.
nonlinear_plain:
  uk: "Елемент {detail} має переріз без арматури, який у розрахунку лишається пружним, тож руйнівне навантаження невідоме."
  ru: "Элемент {detail} имеет сечение без арматуры, которое в расчёте остаётся упругим, поэтому разрушающая нагрузка неизвестна."
  en: "Member {detail} has a section with no reinforcement, which stays elastic in the analysis, so the collapse load is not known."
nonlinear_arching:
  uk: Прямий елемент затиснуто вздовж осі між жорсткими опорами. Розпір не зараховано, тому раму перевірено й на лінійні зусилля; задайте податливість опор пружинами.
  ru: Прямой элемент зажат вдоль оси между жёсткими опорами. Распор не засчитан, поэтому рама проверена и на линейные усилия; задайте податливость опор пружинами.
  en: A straight member is held lengthwise between rigid supports. Its thrust is not relied on, so the frame is checked under linear forces too; give the supports springs.
collapse_unchecked:
  uk: Нелінійний розрахунок не показав, що рама несе розрахункове навантаження; ця перевірка належить до теми strength.normal.
  ru: Нелинейный расчёт не показал, что рама несёт расчётную нагрузку; эта проверка относится к теме strength.normal.
  en: The nonlinear analysis has not shown that the frame carries the design load; that check belongs to the topic strength.normal.
