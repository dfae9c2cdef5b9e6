# How force tables name things. Headings match in any letter case and alphabet, without №, spaces, dots or dashes.
# A project adds its own under `project.force_tables.columns`.

columns:
  member: [member, member id, mark, марка, марка елемента, марка элемента]
  element: [element, element id, elem, element no, № элем, ЭЛМ, элемент, № элемента, номер элемента, № елем, ЕЛМ,
            елемент, № елемента, номер елемента, № КЭ, № СЕ]
  station: [section, sect, section no, station, № сечен, НС, сеч, сечение, № сечения, № перер, НП, переріз, № перерізу]
  at: [at, x, distance, відстань, расстояние]
  case: [case, load case, loadcase, № загруж, загр, загружение, № загружения, № завант, завантаження, № завантаження]
  combination: [name, combination, combo, load combination, DCL, № РСН, комбинация, сочетание, комбінація, сполучення]
  state: [state, limit state, стан, состояние]
  group: [группа РСУ, група РСЗ, DCF group, group DCF]
  criterion: [критерий, крит, КРТ, критерій, criterion]
  column: [№ столбца, СТ, № стовпця, column no]
  cases: [№№ загруж, №№ загружений, формула, №№ завант, №№ завантажень, load cases]
  ignore: [Ry, Rz, Rx, тип элем, тип елем, кран/сейсм, КС, составляющая, складова, note, notes, comment, примітка,
           примечание, примітки, примечания, № з/п, № п/п, story, storey, floor, поверх, этаж]

# In a table of bars Mx is the torque.
bar:
  N: [N, P, FX]
  My: [My, M3, M]
  Mz: [Mz, M2]
  Qy: [Qy, Vy, V3, FY]
  Qz: [Qz, Vz, V2, FZ, Q]
  T: [T, Mk, Mx, Мкр]
plate:
  Mx: [Mx]
  My: [My]
  Mxy: [Mxy]
  Nx: [Nx, sX]
  Ny: [Ny, sY]
  Nxy: [Nxy, Txy]
  Qx: [Qx, Vx]
  Qy: [Qy, Vy]
joint:
  F: [F]
  Mx: [Mx]
  My: [My]

# Where a plate's rows lie: by their own coordinates, or by LIRA's tables of nodes and elements.
plan:
  x: [x]
  y: [y]
mesh:
  node: [№ узла, узел, № вузла, вузол, node]
  nodes: [№№ узлов, №№ вузлів, nodes]
  axis: [X, Y, Z]

# The first program with one of its `marks` among the headings wrote the table. Its `columns` come before the common
# ones. `axial` and `mz` turn its signs into ours; an `mz` of 0 is unsettled, so both signs are checked.
programs:
  saf:
    title: SAF
    marks: [result on, result for]
    mz: 1
    columns:
      element: [member, 2D member]
      rib: [member rib]
      at: [section at]
      type: [result for]
      key: [combination key]
      edge: [edge]
      ignore: [result on, index, id]
  etabs:
    title: ETABS
    marks: [unique name, output case, load case/combo]
    columns:
      element: [unique name]
      at: [station]
      case: [output case, load case/combo]
      type: [case type]
      step: [step type]
      key: [step number]
      ignore: [story, column, beam, brace, label, element, elem station, location, step label]
  robot:
    title: Robot
    marks: &robot [bar/node/case, member/node/case, bar/point/case, member/point/case, стержень/узел/нагружение,
                   стержень/узел/загружение, элемент/узел/нагружение, стержень/точка/нагружение,
                   стрижень/вузол/навантаження, pręt/węzeł/przypadek, barre/noeud/cas, stab/knoten/fall]
    axial: -1
    mz: -1
    columns:
      place: *robot
  scad:
    title: SCAD
    marks: [значение, значения, значення, УНГ, номер формы, sX]
    columns:
      state: [тип]
      mode: [номер формы, номер форми]
      ignore: [УНГ, вид, значение, значения, значення]
  lira:
    title: LIRA
    marks: [elem, № элем, ЭЛМ, элемент, № элемента, номер элемента, № елем, ЕЛМ, елемент, № елемента, номер елемента,
            № КЭ, № СЕ, section, sect, section no, № сечен, НС, сеч, сечение, № перер, переріз, № РСН, DCL, Mk, Txy,
            P, FX, M2, M3, V2, V3]
    columns:
      group: [Г]
  plain:
    title: normcheck
    mz: 1

states:
  uls: [uls, C, I ГС, I ПС]
  uls-long: [uls-long, CL]
  sls: [sls, N, II ГС, II ПС]
  sls-long: [sls-long, NL]
  fire: [fire, пожежа, пожар]
  cases: [cases, case]

centres: [C, Ц, центр, centre, center]

# Lines above a table, as in `Единицы измерения усилий: т`. The first entry with one of its words in the line counts.
unit_lines:
  ignore: [бимомент, бімомент, перемещен, переміщен, армат, размеры поперечных, размеров сечений]
  arm: [длины для силовых, довжини для силових]
  line_moment: [распределенных моментов, розподілених моментів, distributed moments]
  line_force: [распределенных перерезывающих, розподілених перерізуючих, розподілених поперечних, distributed shear]
  stress: [напряжен, напружен, stress]
  moment: [момент, moment]
  force: [усилий, усилия, силы, зусиль, зусилля, сили, force]

# Words in the titles above a table.
titles:
  combinations: [РСН, основное, особое, основне, DCL, комбинаци, комбінаці]
  not_forces: [реакци, реакці, reaction, joint, перемещен, переміщен, displacement, story forces]
  # First headings of the tables that come with those of forces.
  other_tables: [№ узла, узел, № вузла, вузол, node, joint, тип жесткости, тип жорсткості]
  filter: [список]
  unfiltered: [все, всі, усі]
