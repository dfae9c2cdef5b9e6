# The class that 123-FZ and SP 2.13130 ask of a member, in minutes.
let:
  # The table has no column for self-bearing walls; they are rated as bearing ones.
  ru_role: '"bearing" if role in ("bearing_wall", "self_bearing_wall", "column") else role'
  t_ru:
    is: 0 * ru_class(fire_degree, "bearing") if ru_role == "partition" else ru_class(fire_degree, ru_role)
    unit: min
    needs:
      - &own_code
        that: not given(fire_code) or fire_code == "123-fz"
        otherwise:
          uk: Цей набір правил не містить таблиць ДБН В.1.1-7 (building.fire_code).
          ru: Этот набор правил не содержит таблиц ДБН В.1.1-7 (building.fire_code).
          en: This pack does not hold the tables of DBN V.1.1-7 (building.fire_code).
  # SP 2, 5.4.2: whatever gives overall stability is a bearing element.
  R_ru:
    is: max(0 if ru_role == "external_wall" else t_ru, ru_class(fire_degree, "bearing") if gives_stability else 0)
    unit: min
  # SP 2, 5.4.18
  faces_outside: kind == "wall" and (role in ("self_bearing_wall", "external_wall") or given(use) and use == "external_wall")
  E_ru:
    is: >-
      max(0 if ru_role in ("bearing", "roof_beam", "stair") else t_ru,
      ru_class(fire_degree, "external_wall") if faces_outside else 0)
    unit: min
  I_ru: {is: 't_ru if ru_role in ("floor", "stair_wall") else 0', unit: min}
  t_barrier_ru: {is: "ru_barrier(barrier_kind, barrier)", unit: min, needs: [*own_code]}
