skip:
  uk: До змісту
  ru: К содержанию
  en: Skip to the content
menu:
  uk: Розділи
  ru: Разделы
  en: Sections
projects:
  uk: Проекти
  ru: Проекты
  en: Projects
upload:
  uk: Нова перевірка
  ru: Новая проверка
  en: New check
audits:
  uk: Аудити
  ru: Аудиты
  en: Audits
rules:
  uk: Правила
  ru: Правила
  en: Rules
users:
  uk: Користувачі
  ru: Пользователи
  en: Users
log:
  uk: Журнал
  ru: Журнал
  en: Log
sign_in:
  uk: Увійти
  ru: Войти
  en: Sign in
sign_out:
  uk: Вийти
  ru: Выйти
  en: Sign out
name:
  uk: Ім’я
  ru: Имя
  en: Name
title:
  uk: Назва
  ru: Название
  en: Name
password:
  uk: Пароль
  ru: Пароль
  en: Password
first_user:
  uk: "Користувачів ще немає. На сервері виконайте цю команду з тією самою --data; вона надрукує пароль:"
  ru: "Пользователей ещё нет. На сервере выполните эту команду с тем же --data; она напечатает пароль:"
  en: "There is no user yet. On the server, run this with the same --data; it prints a password:"
refused:
  uk: Не вдалося
  ru: Не удалось
  en: That did not work
back:
  uk: Назад
  ru: Назад
  en: Back
onward:
  uk: Далі
  ru: Далее
  en: Continue
previous:
  uk: Попередня
  ru: Предыдущая
  en: Previous
next:
  uk: Наступна
  ru: Следующая
  en: Next
page:
  uk: Сторінка {number} з {last}; усього {total}
  ru: Страница {number} из {last}; всего {total}
  en: Page {number} of {last}; {total} in all
nothing:
  uk: Нічого немає.
  ru: Ничего нет.
  en: There is nothing here.
no_projects:
  uk: Проектів немає. Завантажте модель або заповніть форму інспектора.
  ru: Проектов нет. Загрузите модель или заполните форму инспектора.
  en: There are no projects. Upload a model, or fill in the inspector's form.
search:
  uk: Пошук
  ru: Поиск
  en: Search
show:
  uk: Показати
  ru: Показать
  en: Show
all:
  uk: усі
  ru: все
  en: all
owner:
  uk: Власник
  ru: Владелец
  en: Owner
author:
  uk: Автор
  ru: Автор
  en: Author
when:
  uk: Коли
  ru: Когда
  en: When
revision:
  uk: Редакція
  ru: Редакция
  en: Revision
new_revision:
  uk: Нова редакція
  ru: Новая редакция
  en: New revision
files:
  uk: Файли
  ru: Файлы
  en: Files
compare:
  uk: Порівняти
  ru: Сравнить
  en: Compare
compare_earlier:
  uk: Порівняти з попередньою
  ru: Сравнить с предыдущей
  en: Compare with the last
model:
  uk: Модель (XLSX, YAML або JSON)
  ru: Модель (XLSX, YAML или JSON)
  en: Model (XLSX, YAML or JSON)
model_hint:
  uk: Модель із тією самою назвою проекту стає його новою редакцією.
  ru: Модель с тем же названием проекта становится его новой редакцией.
  en: A model with the same project name becomes its next revision.
report_language:
  uk: Мова звіту
  ru: Язык отчёта
  en: Language of the report
as_in_model:
  uk: як у моделі
  ru: как в модели
  en: as in the model
only:
  uk: Лише ці теми; якщо не позначено — як у моделі
  ru: Только эти темы; если не отмечено — как в модели
  en: Only these topics; if none is ticked, as in the model
group.strength:
  uk: Міцність
  ru: Прочность
  en: Strength
group.stress:
  uk: Напруження
  ru: Напряжения
  en: Stresses
group.crack:
  uk: Тріщини
  ru: Трещины
  en: Cracks
group.deflection:
  uk: Прогини
  ru: Прогибы
  en: Deflection
group.durability:
  uk: Довговічність
  ru: Долговечность
  en: Durability
group.detailing:
  uk: Конструювання
  ru: Конструирование
  en: Detailing
group.fire:
  uk: Вогнестійкість
  ru: Огнестойкость
  en: Fire
strict:
  uk: Значення, не звірені з офіційним текстом, вважати неперевіреними
  ru: Значения, не сверенные с официальным текстом, считать непроверенными
  en: Count values not yet compared with the official text as not checked
check:
  uk: Перевірити
  ru: Проверить
  en: Check
place:
  uk: Місце
  ru: Место
  en: Place
line:
  uk: рядок {line}
  ru: строка {line}
  en: line {line}
state.queued:
  uk: У черзі
  ru: В очереди
  en: Queued
state.running:
  uk: Виконується
  ru: Выполняется
  en: Running
state.done:
  uk: Готово
  ru: Готово
  en: Done
state.failed:
  uk: Збій
  ru: Сбой
  en: Failed to run
state.cancelled:
  uk: Скасовано
  ru: Отменено
  en: Cancelled
progress:
  uk: Перевірено елементів
  ru: Проверено элементов
  en: Members checked
may_leave:
  uk: "Сторінку можна закрити: завдання збережено."
  ru: "Страницу можно закрыть: задание сохранено."
  en: "You may close this page: the job is stored."
cancel:
  uk: Скасувати
  ru: Отменить
  en: Cancel
findings:
  uk: Зауваження
  ru: Замечания
  en: Findings
no_findings:
  uk: Таких зауважень немає.
  ru: Таких замечаний нет.
  en: There are no such findings.
report:
  uk: Звіт PDF
  ru: Отчёт PDF
  en: PDF report
report_pending:
  uk: Звіт готується.
  ru: Отчёт готовится.
  en: The report is being made.
remake:
  uk: Зробити звіт знову
  ru: Сделать отчёт снова
  en: Make the report again
status:
  uk: Статус
  ru: Статус
  en: Status
topic:
  uk: Тема
  ru: Тема
  en: Topic
order:
  uk: Порядок
  ru: Порядок
  en: Order
order.severity:
  uk: від найважчого
  ru: от самого тяжёлого
  en: gravest first
order.member:
  uk: за елементами
  ru: по элементам
  en: by member
order.topic:
  uk: за темами
  ru: по темам
  en: by topic
order.utilisation:
  uk: за використанням
  ru: по использованию
  en: by utilisation
add_note:
  uk: Додати примітку або відступ
  ru: Добавить примечание или отступление
  en: Add a note or a waiver
note_hint:
  uk: Текст буде надруковано у звіті з вашим ім’ям. Змінити чи вилучити його не можна, і статусу він не змінює.
  ru: Текст будет напечатан в отчёте с вашим именем. Изменить или удалить его нельзя, и статуса он не меняет.
  en: It is printed in the report with your name. It cannot be changed or removed, and it changes no status.
text:
  uk: Текст
  ru: Текст
  en: Text
add:
  uk: Додати
  ru: Добавить
  en: Add
save:
  uk: Зберегти
  ru: Сохранить
  en: Save
remove:
  uk: Вилучити
  ru: Удалить
  en: Remove
audit_files:
  uk: Перевірити багато моделей
  ru: Проверить много моделей
  en: Check many models
models:
  uk: Моделі або zip-архів із ними
  ru: Модели или zip-архив с ними
  en: Models, or a zip archive of them
audit_again:
  uk: Перевірити збережені проекти знову
  ru: Проверить сохранённые проекты снова
  en: Check stored projects again
audit_again_hint:
  uk: Останні редакції за чинними правилами. Якщо нічого не обрано — усі проекти.
  ru: Последние редакции по действующим правилам. Если ничего не выбрано — все проекты.
  en: Their latest revisions, under the rules in force. If none is chosen, all projects.
start:
  uk: Почати
  ru: Начать
  en: Start
schedules:
  uk: Розклад
  ru: Расписание
  en: Schedules
add_schedule:
  uk: Запланувати аудит
  ru: Запланировать аудит
  en: Schedule an audit
time:
  uk: Час
  ru: Время
  en: Time
zone:
  uk: Часовий пояс
  ru: Часовой пояс
  en: Time zone
daily:
  uk: щодня
  ru: ежедневно
  en: every day
once:
  uk: один раз
  ru: один раз
  en: once
next_run:
  uk: Наступний запуск
  ru: Следующий запуск
  en: Next run
outcome:
  uk: Підсумок
  ru: Итог
  en: Outcome
first_check:
  uk: перша перевірка
  ru: первая проверка
  en: first check
no_change:
  uk: без змін
  ru: без изменений
  en: no change
since_last:
  uk: Від попередньої перевірки
  ru: С предыдущей проверки
  en: Since the last check
code:
  uk: Норми
  ru: Нормы
  en: Code
source:
  uk: Джерело
  ru: Источник
  en: Source
own_rules:
  uk: Власні правила організації
  ru: Собственные правила организации
  en: The office's own rules
own_rules_on:
  uk: Поверх постачених діють власні правила організації.
  ru: Поверх поставляемых действуют собственные правила организации.
  en: The office's own rules are laid over the shipped ones.
own_rules_hint:
  uk: Zip-архів із текою для кожного набору. Після зміни перевірте проекти знову на сторінці аудитів.
  ru: Zip-архив с папкой для каждого набора. После изменения проверьте проекты снова на странице аудитов.
  en: A zip archive with a folder for each pack. After a change, check the projects again on the audits page.
adopt:
  uk: Увести в дію
  ru: Ввести в действие
  en: Put in force
shipped:
  uk: Повернути постачені правила
  ru: Вернуть поставляемые правила
  en: Return to the shipped rules
tokens:
  uk: Токени API
  ru: Токены API
  en: API tokens
label:
  uk: Призначення
  ru: Назначение
  en: Purpose
revoke:
  uk: Відкликати
  ru: Отозвать
  en: Revoke
change_password:
  uk: Змінити пароль
  ru: Сменить пароль
  en: Change the password
current_password:
  uk: Теперішній пароль
  ru: Текущий пароль
  en: Current password
new_password:
  uk: Новий пароль
  ru: Новый пароль
  en: New password
secret.token:
  uk: Новий токен для {name}
  ru: Новый токен для {name}
  en: A new token for {name}
secret.password:
  uk: Пароль для {name}
  ru: Пароль для {name}
  en: The password for {name}
secret_hint:
  uk: "Скопіюйте його зараз: більше його не буде показано."
  ru: "Скопируйте его сейчас: больше он показан не будет."
  en: "Copy it now: it will not be shown again."
role:
  uk: Роль
  ru: Роль
  en: Role
role.submitter:
  uk: заявник
  ru: заявитель
  en: submitter
role.reviewer:
  uk: експерт
  ru: эксперт
  en: reviewer
role.admin:
  uk: адміністратор
  ru: администратор
  en: administrator
roles_hint:
  uk: Заявник бачить лише свої проекти. Експерт бачить усі й пише примітки. Адміністратор також керує користувачами й правилами.
  ru: Заявитель видит только свои проекты. Эксперт видит все и пишет примечания. Администратор также управляет пользователями и правилами.
  en: A submitter sees only their own projects. A reviewer sees all, and writes notes. An administrator also manages users and rules.
active:
  uk: має доступ
  ru: имеет доступ
  en: has access
add_user:
  uk: Додати користувача
  ru: Добавить пользователя
  en: Add a user
action:
  uk: Дія
  ru: Действие
  en: Action
subject:
  uk: Предмет
  ru: Предмет
  en: Subject
tables:
  uk: Таблиці зусиль (LIRA, SCAD, ETABS, Robot, SAF або власні)
  ru: Таблицы усилий (ЛИРА, SCAD, ETABS, Robot, SAF или свои)
  en: Force tables (LIRA, SCAD, ETABS, Robot, SAF or your own)
table.forces:
  uk: Вид зусиль указано в самій таблиці
  ru: Вид усилий указан в самой таблице
  en: The table says what it holds
table.forces.uls:
  uk: Розрахункові, перша група граничних станів
  ru: Расчётные, первая группа предельных состояний
  en: Ultimate
table.forces.uls-long:
  uk: Тривала частина розрахункових
  ru: Длительная часть расчётных
  en: Long-term part of the ultimate forces
table.forces.sls:
  uk: Експлуатаційні, друга група граничних станів
  ru: Нормативные, вторая группа предельных состояний
  en: Service
table.forces.sls-long:
  uk: Тривала частина експлуатаційних
  ru: Длительная часть нормативных
  en: Long-term part of the service forces
table.forces.fire:
  uk: Під час пожежі
  ru: При пожаре
  en: In fire
table.forces.cases:
  uk: Окремі завантаження
  ru: Отдельные загружения
  en: Load cases
workbook:
  uk: Таблиця XLSX
  ru: Таблица XLSX
  en: Workbook
no_model_yet:
  uk: Ще немає моделі?
  ru: Ещё нет модели?
  en: No model yet?
template:
  uk: Завантажити шаблон XLSX
  ru: Скачать шаблон XLSX
  en: Download the workbook template
design:
  uk: Або файл SAF чи IFC, із якого взяти елементи
  ru: Или файл SAF либо IFC, из которого взять элементы
  en: Or a SAF or IFC file to take the members from
make_schedule:
  uk: Отримати відомість для доповнення
  ru: Получить ведомость для дополнения
  en: Get a schedule to complete
volumes_hint:
  uk: Том складається під час першого запиту, близько хвилини, і далі зберігається.
  ru: Том составляется при первом запросе, около минуты, и затем хранится.
  en: A volume is made when it is first asked for, in about a minute, and is then kept.
full_sheet:
  uk: "Повний аркуш: том {number} (PDF)"
  ru: "Полный лист: том {number} (PDF)"
  en: "The full sheet: volume {number} (PDF)"
brief_sheet:
  uk: "Проєкт великий, тому результат стислий: тут немає діаграм і розрахунків виконаних перевірок. Вони є в томі {number}. Щоб бачити їх на цій сторінці, перевірте проєкт знову з позначкою «Зберегти всі діаграми й розрахунки»."
  ru: "Проект большой, поэтому результат краткий: здесь нет диаграмм и расчётов выполненных проверок. Они есть в томе {number}. Чтобы видеть их на этой странице, проверьте проект снова с отметкой «Сохранить все диаграммы и расчёты»."
  en: "This is a large project, so its result is brief: the diagrams and the arithmetic of met checks are left out here, and are in volume {number}. To see them on this page, check the project again with “Keep all diagrams and arithmetic”."
full:
  uk: Зберегти всі діаграми й розрахунки у великому проєкті (повільніше)
  ru: Сохранить все диаграммы и расчёты в большом проекте (медленнее)
  en: Keep all diagrams and arithmetic in a large project (slower)
limited_scope:
  uk: не всі розділи
  ru: не все разделы
  en: not all topics
will_download:
  uk: Не закривайте сторінку; завантаження почнеться, щойно документ буде готовий.
  ru: Не закрывайте страницу; загрузка начнётся, как только документ будет готов.
  en: Keep this page open; the download starts as soon as the document is ready.
