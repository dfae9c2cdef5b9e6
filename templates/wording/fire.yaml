title:
  uk: Вогнестійкість будівлі
  ru: Огнестойкость здания
  en: Fire resistance of the building
no_spalling:
  uk: Крихке руйнування (відколювання) бетону не моделюється.
  ru: Хрупкое разрушение (откалывание) бетона не моделируется.
  en: Spalling is not modelled.
required_degree:
  uk: Потрібний ступінь вогнестійкості
  ru: Требуемая степень огнестойкости
  en: Required degree of fire resistance
actual_degree:
  uk: Фактичний ступінь вогнестійкості
  ru: Фактическая степень огнестойкости
  en: Actual degree of fire resistance
not_given:
  uk: не задано
  ru: не задана
  en: not given
not_known:
  uk: не встановлено
  ru: не установлена
  en: not established
at_least:
  uk: "{degree} або вищий"
  ru: "{degree} или выше"
  en: "{degree} or better"
holding_down:
  uk: Ступеню {degree} не відповідають
  ru: Степени {degree} не соответствуют
  en: These miss degree {degree}
undecided:
  uk: Для ступеня {degree} не підтверджено
  ru: Для степени {degree} не подтверждены
  en: These are not shown to meet degree {degree}
degree_note:
  uk: Ступінь визначено лише за залізобетонними елементами моделі, за найслабшим із них. Час ніколи не округлюють угору до класу.
  ru: Степень определена только по железобетонным элементам модели, по самому слабому из них. Время никогда не округляется вверх до предела.
  en: The degree is that of the weakest of the model's reinforced-concrete members. A time is never rounded up to a class.
role:
  uk: Роль
  ru: Роль
  en: Role
required:
  uk: Потрібний клас
  ru: Требуемый предел
  en: Required class
actual:
  uk: Фактичний клас
  ru: Фактический предел
  en: Actual class
minutes:
  uk: Час, хв
  ru: Время, мин
  en: Time, min
none:
  uk: не нормується
  ru: не нормируется
  en: none
below:
  uk: менше 15 хв
  ru: менее 15 мин
  en: under 15 min
methods:
  uk: R за методами
  ru: R по методам
  en: R by method
method.numerical:
  uk: числовий розрахунок
  ru: численный расчёт
  en: numerical calculation
method.reduced:
  uk: зменшений переріз
  ru: приведённое сечение
  en: reduced section
method.tables:
  uk: таблиці
  ru: таблицы
  en: tables
method.book:
  uk: підручник
  ru: учебник
  en: textbook
method.strict:
  uk: підручник, обережний варіант
  ru: учебник, осторожный вариант
  en: textbook, strict form
as_designed:
  uk: без корозії та втрат бетону
  ru: без коррозии и потерь бетона
  en: without corrosion and lost concrete
curve.standard:
  uk: стандартна пожежа
  ru: стандартный пожар
  en: standard fire
curve.hydrocarbon:
  uk: вуглеводнева пожежа
  ru: углеводородный пожар
  en: hydrocarbon fire
curve.external:
  uk: зовнішня пожежа
  ru: наружный пожар
  en: external fire
curve.own:
  uk: задана крива пожежі
  ru: заданная кривая пожара
  en: stated fire curve
heated:
  uk: обігрів
  ru: обогрев
  en: heated
side.bottom:
  uk: знизу
  ru: снизу
  en: bottom
side.top:
  uk: зверху
  ru: сверху
  en: top
side.left:
  uk: зліва
  ru: слева
  en: left
side.right:
  uk: справа
  ru: справа
  en: right
basis.fire:
  uk: задані зусилля
  ru: заданные усилия
  en: stated forces
basis.uls:
  uk: частка розрахункових зусиль
  ru: доля расчётных усилий
  en: a share of the design forces
basis.capacity:
  uk: частка холодної несучої здатності
  ru: доля холодной несущей способности
  en: a share of the cold capacity
role.bearing_wall:
  uk: несуча стіна
  ru: несущая стена
  en: bearing wall
role.stair_wall:
  uk: стіна сходової клітки
  ru: стена лестничной клетки
  en: stairwell wall
role.self_bearing_wall:
  uk: самонесуча стіна
  ru: самонесущая стена
  en: self-bearing wall
role.external_wall:
  uk: зовнішня ненесуча стіна
  ru: наружная ненесущая стена
  en: external non-bearing wall
role.partition:
  uk: перегородка
  ru: перегородка
  en: partition
role.column:
  uk: колона
  ru: колонна
  en: column
role.stair:
  uk: сходи
  ru: лестница
  en: stair
role.floor:
  uk: перекриття
  ru: перекрытие
  en: floor
role.roof:
  uk: покриття
  ru: покрытие
  en: roof
role.roof_slab:
  uk: плита покриття
  ru: плита покрытия
  en: roof slab
role.roof_beam:
  uk: балка покриття
  ru: балка покрытия
  en: roof beam
isotherms:
  uk: Ізотерми через {time}, °C
  ru: Изотермы через {time}, °C
  en: Isotherms after {time}, °C
bars:
  uk: Температура стрижнів
  ru: Температура стержней
  en: Bar temperatures
capacity:
  uk: Несуча здатність
  ru: Несущая способность
  en: Capacity
bars_at:
  uk: Стрижні через {time}
  ru: Стержни через {time}
  en: Bars after {time}
