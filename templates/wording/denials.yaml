not_found:
  uk: Такого немає, або воно не ваше.
  ru: Такого нет, или оно не ваше.
  en: There is no such thing, or it is not yours.
role:
  uk: Ваша роль цього не дозволяє.
  ru: Ваша роль этого не позволяет.
  en: Your role does not allow this.
token:
  uk: "Надішліть чинний токен у заголовку Authorization: Bearer."
  ru: "Отправьте действующий токен в заголовке Authorization: Bearer."
  en: "Send a valid token in the header Authorization: Bearer."
signed_out:
  uk: Увійдіть.
  ru: Войдите.
  en: Sign in.
forged:
  uk: Форма застаріла або надійшла з іншого сайту; відкрийте сторінку знову.
  ru: Форма устарела или пришла с другого сайта; откройте страницу снова.
  en: The form is out of date or came from another site; open the page again.
wrong_password:
  uk: Ім’я або пароль неправильні.
  ru: Имя или пароль неверны.
  en: The name or the password is wrong.
throttled:
  uk: Забагато невдалих спроб; зачекайте {minutes} хв.
  ru: Слишком много неудачных попыток; подождите {minutes} мин.
  en: Too many failed attempts; wait {minutes} minutes.
short_password:
  uk: Пароль має містити від {least} до 1000 знаків.
  ru: Пароль должен содержать от {least} до 1000 знаков.
  en: A password needs from {least} to 1000 characters.
user_name:
  uk: Ім’я має містити від 1 до 100 друкованих знаків.
  ru: Имя должно содержать от 1 до 100 печатных знаков.
  en: A name needs from 1 to 100 printable characters.
user_exists:
  uk: Користувач {name} уже є.
  ru: Пользователь {name} уже есть.
  en: The user {name} already exists.
own_account:
  uk: Власну роль і доступ змінює інший адміністратор.
  ru: Собственную роль и доступ меняет другой администратор.
  en: Your own role and access are for another administrator to change.
too_large:
  uk: Запит більший за {most} МБ; розділіть проект.
  ru: Запрос больше {most} МБ; разделите проект.
  en: The request is larger than {most} MB; split the project.
unpacked:
  uk: Розпаковані файли більші за {most} МБ, або їх понад {entries}.
  ru: Распакованные файлы больше {most} МБ, или их более {entries}.
  en: Unpacked, the files are larger than {most} MB, or more than {entries}.
members:
  uk: У моделі {count} елементів, а межа — {most}; розділіть проект.
  ru: В модели {count} элементов, а предел — {most}; разделите проект.
  en: The model has {count} members and the limit is {most}; split the project.
queue:
  uk: "У черзі ваших завдань: {waiting}; ще {more} перевищать межу {most}. Зачекайте або скасуйте зайві."
  ru: "В очереди ваших заданий: {waiting}; ещё {more} превысят предел {most}. Подождите или отмените лишние."
  en: You have {waiting} queued jobs, and {more} more would pass the limit of {most}. Wait, or cancel some.
key_reused:
  uk: Цей Idempotency-Key уже використано для іншого запиту.
  ru: Этот Idempotency-Key уже использован для другого запроса.
  en: This Idempotency-Key was used for a different request.
one_model:
  uk: Надішліть рівно один файл у полі model.
  ru: Отправьте ровно один файл в поле model.
  en: Send exactly one file in the field model.
one_archive:
  uk: Надішліть один zip-архів правил.
  ru: Отправьте один zip-архив правил.
  en: Send one zip archive of rules.
unknown_field:
  uk: Файл у полі {name} тут не приймається.
  ru: Файл в поле {name} здесь не принимается.
  en: A file in the field {name} is not taken here.
files_or_projects:
  uk: Оберіть або файли, або збережені проекти.
  ru: Выберите либо файлы, либо сохранённые проекты.
  en: Give either files or stored projects.
empty_audit:
  uk: Немає жодного проекту для аудиту.
  ru: Нет ни одного проекта для аудита.
  en: There is no project to audit.
zone:
  uk: Часового поясу {zone} немає; напишіть, наприклад, Europe/Kyiv.
  ru: Часового пояса {zone} нет; напишите, например, Europe/Kyiv.
  en: There is no time zone {zone}; write one such as Europe/Kyiv.
ended:
  uk: Завдання вже завершилося.
  ru: Задание уже завершилось.
  en: The job has already ended.
no_result:
  uk: "Результату немає; стан завдання: {state}."
  ru: "Результата нет; состояние задания: {state}."
  en: There is no result; the job is {state}.
first_job:
  uk: У проекті немає давнішого результату.
  ru: В проекте нет более раннего результата.
  en: The project has no earlier result.
report_pending:
  uk: Звіт ще готується; спробуйте згодом.
  ru: Отчёт ещё готовится; попробуйте позже.
  en: The report is still being made; try again later.
report_failed:
  uk: "Звіт не вдалося зробити, але результат збережено: {cause}"
  ru: "Отчёт не удалось сделать, но результат сохранён: {cause}"
  en: "The report could not be made, but the result stands: {cause}"
no_such_check:
  uk: У результаті немає такого елемента чи перевірки.
  ru: В результате нет такого элемента или проверки.
  en: The result has no such member or check.
nothing_to_waive:
  uk: Цю вимогу виконано, тож відступати нема від чого.
  ru: Это требование выполнено, отступать не от чего.
  en: This requirement is met, so there is nothing to waive.
reason:
  uk: Напишіть текст; відступ потребує обґрунтування хоча б із 10 знаків.
  ru: Напишите текст; отступление требует обоснования хотя бы из 10 знаков.
  en: Write the text; a waiver needs a reason of at least 10 characters.
faults:
  uk: "Помилок у вхідних даних: {count}. Нічого не поставлено в чергу."
  ru: "Ошибок в исходных данных: {count}. Ничего не поставлено в очередь."
  en: "Faults in the input: {count}. Nothing was queued."
request:
  uk: "Запит не вдалося прочитати: {cause}"
  ru: "Запрос не удалось прочитать: {cause}"
  en: "The request could not be read: {cause}"
outage:
  uk: База даних не відповідає; прийняті завдання збережено. Спробуйте згодом.
  ru: База данных не отвечает; принятые задания сохранены. Попробуйте позже.
  en: The database does not answer; accepted jobs are safe. Try again shortly.
one_design:
  uk: Виберіть один файл SAF або IFC.
  ru: Выберите один файл SAF или IFC.
  en: Choose one SAF or IFC file.
