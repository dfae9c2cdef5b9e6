by_limit_equilibrium:
  uk: Для плити замовлено розрахунок за граничною рівновагою
  ru: Для плиты запрошен расчёт по предельному равновесию
  en: The slab's plan asks for limit equilibrium
lambda_upper:
  uk: Верхня оцінка множника до визначального сполучення, за якого плита руйнується
  ru: Верхняя оценка множителя к определяющему сочетанию, при котором плита разрушается
  en: Upper bound on the factor on the governing combination at which the slab collapses
lambda_lower:
  uk: Нижня оцінка руйнівного множника до того самого сполучення
  ru: Нижняя оценка разрушающего множителя к тому же сочетанию
  en: Lower bound on the collapse factor for the same combination
xi_mesh:
  uk: Відносна висота стиснутої зони для найменш пластичної сітки плити, без стиснутої арматури
  ru: Относительная высота сжатой зоны для наименее пластичной сетки плиты, без сжатой арматуры
  en: Relative compressed depth for the slab's least ductile mesh, with no compressed steel
eps_s_mesh:
  uk: Деформація текучості цієї сітки
  ru: Деформация текучести этой сетки
  en: Yield strain of that mesh
eps_b_mesh:
  uk: Гранична деформація бетону біля цієї сітки
  ru: Предельная деформация бетона у этой сетки
  en: Ultimate strain of the concrete at that mesh
k_sides:
  uk: Відношення довгої сторони панелі до короткої
  ru: Отношение длинной стороны панели к короткой
  en: The panel's long side over its short one
k_panel:
  uk: Відношення нижньої арматури вздовж довгої сторони до арматури вздовж короткої, в центрі панелі
  ru: Отношение нижней арматуры вдоль длинной стороны к арматуре вдоль короткой, в центре панели
  en: Bottom steel along the long side over that along the short one, at the panel's centre
k_edge_min:
  uk: Найменше відношення опорної арматури защемленого краю до пролітної
  ru: Наименьшее отношение опорной арматуры защемлённого края к пролётной
  en: The least ratio of a fixed edge's top steel to the span steel
k_edge_max:
  uk: Найбільше відношення опорної арматури защемленого краю до пролітної
  ru: Наибольшее отношение опорной арматуры защемлённого края к пролётной
  en: The greatest ratio of a fixed edge's top steel to the span steel
