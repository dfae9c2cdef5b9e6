title:
  uk: Форма інспектора
  ru: Форма инспектора
  en: Inspector's form
lead:
  uk: Клас вогнестійкості одного елемента за його розмірами, без зусиль. Плити й балки прийнято вільно обпертими. Розміри — у міліметрах.
  ru: Предел огнестойкости одного элемента по его размерам, без усилий. Плиты и балки приняты свободно опёртыми. Размеры — в миллиметрах.
  en: The fire class of one member from its sizes, with no forces. Slabs and beams are taken as simply supported. Sizes are in millimetres.
element.slab:
  uk: Суцільна плита
  ru: Сплошная плита
  en: Solid slab
element.hollow_core:
  uk: Багатопустотна плита
  ru: Многопустотная плита
  en: Hollow-core slab
element.beam:
  uk: Балка
  ru: Балка
  en: Beam
element.column:
  uk: Колона
  ru: Колонна
  en: Column
element.wall:
  uk: Стіна
  ru: Стена
  en: Wall
object:
  uk: Об’єкт
  ru: Объект
  en: Object
mark:
  uk: Марка елемента
  ru: Марка элемента
  en: Member's mark
degree:
  uk: Ступінь вогнестійкості будівлі
  ru: Степень огнестойкости здания
  en: Building's degree
role:
  uk: Роль
  ru: Роль
  en: Role
concrete:
  uk: Клас бетону
  ru: Класс бетона
  en: Concrete class
steel:
  uk: Клас арматури
  ru: Класс арматуры
  en: Steel class
aggregate:
  uk: Заповнювач
  ru: Заполнитель
  en: Aggregate
siliceous:
  uk: силікатний (граніт)
  ru: силикатный (гранит)
  en: siliceous (granite)
calcareous:
  uk: карбонатний (вапняк)
  ru: карбонатный (известняк)
  en: calcareous (limestone)
thickness:
  uk: Товщина
  ru: Толщина
  en: Thickness
b:
  uk: Ширина перерізу
  ru: Ширина сечения
  en: Width of the section
h:
  uk: Висота перерізу
  ru: Высота сечения
  en: Depth of the section
height:
  uk: Висота поверху
  ru: Высота этажа
  en: Storey height
d:
  uk: Діаметр робочих стрижнів
  ru: Диаметр рабочих стержней
  en: Diameter of the main bars
spacing:
  uk: Крок стрижнів
  ru: Шаг стержней
  en: Spacing of the bars
cover:
  uk: Захисний шар до робочих стрижнів
  ru: Защитный слой до рабочих стержней
  en: Cover to the main bars
bars:
  uk: Кількість нижніх стрижнів
  ru: Число нижних стержней
  en: Number of bottom bars
bars_b:
  uk: Стрижнів уздовж ширини, з кутовими
  ru: Стержней вдоль ширины, с угловыми
  en: Bars along the width, with the corners
bars_h:
  uk: Стрижнів уздовж висоти, з кутовими
  ru: Стержней вдоль высоты, с угловыми
  en: Bars along the depth, with the corners
voids:
  uk: Кількість пустот
  ru: Число пустот
  en: Number of voids
void_d:
  uk: Діаметр пустот
  ru: Диаметр пустот
  en: Diameter of the voids
void_spacing:
  uk: Крок пустот
  ru: Шаг пустот
  en: Spacing of the voids
plaster:
  uk: Штукатурка, якщо є
  ru: Штукатурка, если есть
  en: Plaster, if any
screed:
  uk: Стяжка, якщо є
  ru: Стяжка, если есть
  en: Screed, if any
end_cages:
  uk: Ребра мають приопорні каркаси
  ru: Рёбра имеют приопорные каркасы
  en: The ribs have end cages
hold:
  uk: Закріплення колони
  ru: Закрепление колонны
  en: How the column is held
middle_storey:
  uk: в’язевий каркас, проміжний поверх (0,5 l)
  ru: связевой каркас, промежуточный этаж (0,5 l)
  en: braced frame, intermediate storey (0.5 l)
top_storey:
  uk: в’язевий каркас, верхній поверх (0,7 l)
  ru: связевой каркас, верхний этаж (0,7 l)
  en: braced frame, top storey (0.7 l)
pinned:
  uk: шарніри на обох кінцях (l)
  ru: шарниры на обоих концах (l)
  en: pinned at both ends (l)
sway:
  uk: без в’язей або консоль (2 l)
  ru: без связей или консоль (2 l)
  en: unbraced, or a cantilever (2 l)
submit:
  uk: Визначити клас
  ru: Определить предел
  en: Find the class
mend:
  uk: Виправте позначене; нічого не поставлено в чергу.
  ru: Исправьте отмеченное; ничего не поставлено в очередь.
  en: Mend what is marked; nothing was queued.
