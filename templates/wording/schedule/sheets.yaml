# `|` parts the spellings that are read. The first is the one that is written.
sheet.project: {uk: "Проєкт|Проект|Об’єкт|Загальні дані", ru: "Проект|Объект|Общие данные", en: "Project|General"}
sheet.materials: {uk: "Матеріали", ru: "Материалы", en: "Materials"}
sheet.sections: {uk: "Перерізи|Перетини", ru: "Сечения", en: "Sections|Cross-sections"}
sheet.bars: {uk: "Стрижні|Стержні", ru: "Стержни", en: "Bars"}
sheet.members: {uk: "Елементи|Конструкції|Відомість елементів", ru: "Элементы|Конструкции|Ведомость элементов", en: "Members|Member schedule"}
sheet.elements: {uk: "Скінченні елементи|СЕ", ru: "Конечные элементы|КЭ", en: "Finite elements"}
sheet.forces: {uk: "Зусилля", ru: "Усилия", en: "Forces"}
sheet.fire: {uk: "Вогнестійкість|Пожежа", ru: "Огнестойкость|Пожар", en: "Fire|Fire resistance"}
sheet.load_cases: {uk: "Завантаження|Навантаження", ru: "Загружения|Нагрузки", en: "Load cases|Cases"}
sheet.lists: {uk: "Списки", ru: "Списки", en: "Lists"}
notes: {uk: "Примітки|Примітка|Прим|Коментар|Коментарі|Пояснення|Інструкція", ru: "Примечания|Примечание|Комментарий|Комментарии|Пояснение|Пояснения|Инструкция", en: "Notes|Note|Comment|Comments|Remark|Remarks|Readme|Instructions"}
numbering: {uk: "№ з/п|№ п/п|№", ru: "№ п/п|№", en: "No.|#"}
captions: {uk: "Розміри|Геометрія|Армування|Арматура|Поздовжня арматура|Матеріали|Зусилля|Розрахункові зусилля|Переріз", ru: "Размеры|Геометрия|Армирование|Арматура|Продольная арматура|Материалы|Усилия|Расчётные усилия|Сечение", en: "Sizes|Dimensions|Geometry|Reinforcement|Main bars|Materials|Forces|Design forces|Section"}
key.member: {uk: "Марка|Елемент|Марка елемента", ru: "Марка|Элемент|Марка элемента", en: "Member|Mark|Id|Member id"}
key.section: {uk: "Переріз|Назва|Марка|Назва перерізу", ru: "Сечение|Название|Имя|Наименование|Марка", en: "Section|Name|Id|Mark"}
key.name: {uk: "Назва|Матеріал", ru: "Название|Имя|Наименование|Материал", en: "Name|Material|Id"}
pairs.key: {uk: "Параметр|Ключ|Показник", ru: "Параметр|Ключ|Показатель", en: "Key|Parameter|Field|Item"}
pairs.value: {uk: "Значення", ru: "Значение", en: "Value"}
pairs.unit: {uk: "Одиниця|Одиниці|Од. вим.", ru: "Единица|Единицы|Ед. изм.", en: "Unit|Units"}
step: {uk: "крок", ru: "шаг", en: "@"}
sample.name: {uk: "Новий проєкт", ru: "Новый проект", en: "New project"}
