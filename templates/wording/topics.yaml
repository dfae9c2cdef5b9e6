strength.normal: {uk: "Нормальні перерізи", ru: "Нормальные сечения", en: "Normal sections"}
strength.shear: {uk: "Поперечна сила", ru: "Поперечная сила", en: "Shear"}
strength.torsion: {uk: "Кручення", ru: "Кручение", en: "Torsion"}
strength.punching: {uk: "Продавлювання", ru: "Продавливание", en: "Punching"}
strength.bearing: {uk: "Місцевий стиск", ru: "Местное сжатие", en: "Local bearing"}
strength.plate: {uk: "Міцність плит і стін", ru: "Прочность плит и стен", en: "Strength of plates"}
stress: {uk: "Обмеження напружень", ru: "Ограничение напряжений", en: "Stress limits"}
crack.formation: {uk: "Утворення тріщин", ru: "Образование трещин", en: "Crack formation"}
crack.width: {uk: "Ширина розкриття тріщин", ru: "Ширина раскрытия трещин", en: "Crack width"}
crack.closure: {uk: "Закриття тріщин", ru: "Закрытие трещин", en: "Crack closure"}
deflection: {uk: "Прогини", ru: "Прогибы", en: "Deflection"}
durability: {uk: "Довговічність", ru: "Долговечность", en: "Durability"}
detailing.cover: {uk: "Захисний шар", ru: "Защитный слой", en: "Cover"}
detailing.spacing: {uk: "Відстані між стрижнями", ru: "Расстояния между стержнями", en: "Bar spacing"}
detailing.ratio: {uk: "Межі армування", ru: "Пределы армирования", en: "Limits on steel"}
detailing.links: {uk: "Поперечна арматура", ru: "Поперечная арматура", en: "Links"}
detailing.anchorage: {uk: "Анкерування та стики", ru: "Анкеровка и стыки", en: "Anchorage and laps"}
fire.R: {uk: "Вогнестійкість R", ru: "Огнестойкость R", en: "Fire resistance R"}
fire.E: {uk: "Вогнестійкість E", ru: "Огнестойкость E", en: "Fire resistance E"}
fire.I: {uk: "Вогнестійкість I", ru: "Огнестойкость I", en: "Fire resistance I"}
