N:
  uk: "поздовжня сила, додатна при розтягу"
  ru: "продольная сила, положительная при растяжении"
  en: "axial force, positive in tension"
N_long:
  uk: "тривала частина N"
  ru: "длительная часть N"
  en: "long-term part of N"
My:
  uk: "момент, додатний при розтягу низу"
  ru: "момент, положительный при растяжении низа"
  en: "moment, positive when it stretches the bottom"
My_long:
  uk: "тривала частина My"
  ru: "длительная часть My"
  en: "long-term part of My"
Mz:
  uk: "момент, додатний при розтягу лівої грані"
  ru: "момент, положительный при растяжении левой грани"
  en: "moment, positive when it stretches the left side"
Mz_long:
  uk: "тривала частина Mz"
  ru: "длительная часть Mz"
  en: "long-term part of Mz"
Qy:
  uk: "поперечна сила вздовж y, зі знаком"
  ru: "поперечная сила вдоль y, со знаком"
  en: "shear force along y, signed"
Qy_long:
  uk: "тривала частина Qy"
  ru: "длительная часть Qy"
  en: "long-term part of Qy"
Qz:
  uk: "поперечна сила вздовж z, зі знаком"
  ru: "поперечная сила вдоль z, со знаком"
  en: "shear force along z, signed"
Qz_long:
  uk: "тривала частина Qz"
  ru: "длительная часть Qz"
  en: "long-term part of Qz"
T:
  uk: "крутний момент, зі знаком"
  ru: "крутящий момент, со знаком"
  en: "torque, signed"
T_long:
  uk: "тривала частина T"
  ru: "длительная часть T"
  en: "long-term part of T"
m_x:
  uk: "момент у плиті для стрижнів x, додатний при розтягу низу"
  ru: "момент в плите для стержней x, положительный при растяжении низа"
  en: "plate moment on the x bars, positive when it stretches the bottom"
m_y:
  uk: "момент у плиті для стрижнів y, додатний при розтягу низу"
  ru: "момент в плите для стержней y, положительный при растяжении низа"
  en: "plate moment on the y bars, positive when it stretches the bottom"
m_xy:
  uk: "крутний момент у плиті, зі знаком"
  ru: "крутящий момент в плите, со знаком"
  en: "twisting moment in a plate, signed"
n_x:
  uk: "мембранне зусилля вздовж x, додатне при розтягу"
  ru: "мембранное усилие вдоль x, положительное при растяжении"
  en: "membrane force along x, positive in tension"
n_y:
  uk: "мембранне зусилля вздовж y, додатне при розтягу"
  ru: "мембранное усилие вдоль y, положительное при растяжении"
  en: "membrane force along y, positive in tension"
n_xy:
  uk: "мембранне зсувне зусилля, зі знаком"
  ru: "мембранное сдвигающее усилие, со знаком"
  en: "membrane shear force, signed"
q_x:
  uk: "поперечна сила в плиті Qx, зі знаком"
  ru: "поперечная сила в плите Qx, со знаком"
  en: "plate shear Qx, signed"
q_y:
  uk: "поперечна сила в плиті Qy, зі знаком"
  ru: "поперечная сила в плите Qy, со знаком"
  en: "plate shear Qy, signed"
has_axial_force:
  uk: "якийсь рядок uls елемента має N"
  ru: "какая-либо строка uls элемента имеет N"
  en: "some uls row of the member has N"
has_moment:
  uk: "якийсь рядок uls елемента має My або Mz"
  ru: "какая-либо строка uls элемента имеет My или Mz"
  en: "some uls row of the member has My or Mz"
has_torque:
  uk: "якийсь рядок uls елемента має T"
  ru: "какая-либо строка uls элемента имеет T"
  en: "some uls row of the member has T"
has_hogging:
  uk: "якийсь рядок uls елемента розтягує верх"
  ru: "какая-либо строка uls элемента растягивает верх"
  en: "some uls row of the member stretches the top"
has_end_moment:
  uk: "якийсь рядок uls має My на кінці елемента"
  ru: "какая-либо строка uls имеет My на конце элемента"
  en: "some uls row has My at an end of the member"
lacks_span_moment:
  uk: "Qz у рядках uls змінює знак, але жоден не розтягує низ і не лежить у середній половині прольоту"
  ru: "Qz в строках uls меняет знак, но ни одна не растягивает низ и не лежит в средней половине пролёта"
  en: "Qz changes sign among the uls rows, but none of them sags or lies in the middle half of the span"
My_member:
  uk: "найбільший за модулем My у рядках uls елемента, а в пожежі — у рядках fire"
  ru: "наибольший по модулю My в строках uls элемента, а при пожаре — в строках fire"
  en: "the largest magnitude of My in the member's uls rows, or its fire rows in fire"
Mz_member:
  uk: "найбільший за модулем Mz у рядках uls елемента, а в пожежі — у рядках fire"
  ru: "наибольший по модулю Mz в строках uls элемента, а при пожаре — в строках fire"
  en: "the largest magnitude of Mz in the member's uls rows, or its fire rows in fire"
lacks_moment:
  uk: "у площині найбільшої поперечної сили не задано моменту"
  ru: "в плоскости наибольшей поперечной силы не задан момент"
  en: "no moment is given in the plane of the largest shear"
N_c_max:
  uk: "найбільша стискальна сила в рядках uls ділянки, додатна"
  ru: "наибольшая сжимающая сила в строках uls участка, положительная"
  en: "largest compression in the zone's uls rows, positive"
V_Ed:
  uk: "поперечна сила в розглядуваному напрямку, за модулем"
  ru: "поперечная сила в рассматриваемом направлении, по модулю"
  en: "magnitude of the shear force in the direction considered"
V_Ed_long:
  uk: "тривала частина V_Ed, за модулем"
  ru: "длительная часть V_Ed, по модулю"
  en: "magnitude of the long-term part of V_Ed"
V_ser:
  uk: "поперечна сила рядка sls у розглядуваному напрямку, за модулем"
  ru: "поперечная сила строки sls в рассматриваемом направлении, по модулю"
  en: "magnitude of an sls row's shear force in the direction considered"
V_ser_long:
  uk: "тривала частина V_ser, за модулем"
  ru: "длительная часть V_ser, по модулю"
  en: "magnitude of the long-term part of V_ser"
V_uls_max:
  uk: "найбільша за модулем поперечна сила рядків uls ділянки в цьому напрямку; якщо її там немає, то всього елемента"
  ru: "наибольшая по модулю поперечная сила строк uls участка в этом направлении; если её там нет, то всего элемента"
  en: "largest shear magnitude in this direction in the zone's uls rows, or in the member's if the zone has none"
M_side:
  uk: "момент у площині згину, додатний при розтягу розглядуваної грані"
  ru: "момент в плоскости изгиба, положительный при растяжении рассматриваемой грани"
  en: "moment in the plane of bending, positive when it stretches the face considered"
M_side_long:
  uk: "тривала частина M_side, з тим самим правилом знаків"
  ru: "длительная часть M_side, с тем же правилом знаков"
  en: "long-term part of M_side, signed in the same way"
M_cross:
  uk: "момент в іншій площині, зі знаком: Mz для низу й верху, My для бічних граней"
  ru: "момент в другой плоскости, со знаком: Mz для низа и верха, My для боковых граней"
  en: "moment in the other plane, signed: Mz for the bottom and top, My for the sides"
station:
  uk: "відстань від початку елемента до перерізу (at)"
  ru: "расстояние от начала элемента до сечения (at)"
  en: "distance of the row's section from the member's start (at)"
short_duration:
  uk: "рядок містить навантаження нетривалої дії: вітрове, кранове тощо"
  ru: "строка содержит нагрузки непродолжительного действия: ветровую, крановую и т. п."
  en: "the row includes loads of short duration, such as wind or cranes"
shear_span:
  uk: "відстань від грані опори до першої зосередженої сили"
  ru: "расстояние от грани опоры до первой сосредоточенной силы"
  en: "distance from the support's face to the first point load"
q_load:
  uk: "розподілене навантаження, що напевно діє згори біля цього перерізу, додатне (q)"
  ru: "распределённая нагрузка, заведомо действующая сверху у этого сечения, положительная (q)"
  en: "distributed load that surely acts on top beside this section, positive (q)"
My_start:
  uk: "My тієї самої комбінації на початку елемента, зі знаком"
  ru: "My той же комбинации в начале элемента, со знаком"
  en: "My of the same combination at the member's start, signed"
My_end:
  uk: "My тієї самої комбінації в кінці елемента, зі знаком"
  ru: "My той же комбинации в конце элемента, со знаком"
  en: "My of the same combination at the member's end, signed"
My_peak:
  uk: "найбільший модуль My у рядках тієї самої комбінації"
  ru: "наибольший модуль My в строках той же комбинации"
  en: "largest magnitude of My in the rows of the same combination"
Mz_start:
  uk: "Mz тієї самої комбінації на початку елемента, зі знаком"
  ru: "Mz той же комбинации в начале элемента, со знаком"
  en: "Mz of the same combination at the member's start, signed"
Mz_end:
  uk: "Mz тієї самої комбінації в кінці елемента, зі знаком"
  ru: "Mz той же комбинации в конце элемента, со знаком"
  en: "Mz of the same combination at the member's end, signed"
Mz_peak:
  uk: "найбільший модуль Mz у рядках тієї самої комбінації"
  ru: "наибольший модуль Mz в строках той же комбинации"
  en: "largest magnitude of Mz in the rows of the same combination"
peak_row:
  uk: "рядок має найбільший у своїй комбінації прольотний момент, а в консолі — опорний"
  ru: "строка имеет наибольший в своей комбинации пролётный момент, а в консоли — опорный"
  en: "the row has its combination's largest sagging moment, or hogging in a cantilever"
diagram_given:
  uk: "комбінація має досить перерізів для епюри моментів"
  ru: "комбинация имеет достаточно сечений для эпюры моментов"
  en: "the combination has enough stations for a moment diagram"
sigma_cp:
  uk: "напруження від N по бетону, додатне при стиску"
  ru: "напряжение от N по бетону, положительное при сжатии"
  en: "N over the concrete area, positive in compression"
other_direction:
  uk: "те саме значення для того самого рядка в іншому напрямку; 0, якщо там немає зусиль"
  ru: "то же значение для той же строки в другом направлении; 0, если там нет усилий"
  en: "the same value for the same row in the other direction; 0 if that is unloaded"
N_uls_max:
  uk: "найбільша поздовжня сила в рядках uls ділянки; розтяг додатний"
  ru: "наибольшая продольная сила в строках uls участка; растяжение положительно"
  en: "largest axial force in the zone's uls rows, positive in tension"
M_uls_max:
  uk: "найбільший момент у рядках uls ділянки, додатний, якщо розтягує цю грань"
  ru: "наибольший момент в строках uls участка, положительный, если растягивает эту грань"
  en: "largest moment in the zone's uls rows, positive if it stretches this side"
M_member_max:
  uk: "найбільший момент рядків uls усього елемента, що розтягує цю грань"
  ru: "наибольший момент строк uls всего элемента, растягивающий эту грань"
  en: "largest moment in the whole member's uls rows that stretches this face"
