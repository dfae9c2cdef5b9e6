# The class that DBN V.1.1-7 asks of a member, in minutes.
let:
  ua_role: >-
    "bearing_wall" if role == "stair_wall" or gives_stability and kind == "wall" else role
  t_ua:
    # Some cells ask 30 minutes in place of 15 of a member that spreads fire.
    is: >-
      30 if spreads and (ua_role == "external_wall" and fire_degree in ("III", "IIIb")
      or ua_role == "roof_slab" and fire_degree == "IIIb") else ua_class(fire_degree, ua_role)
    unit: min
    needs:
      - &own_code
        that: not given(fire_code) or fire_code == "dbn"
        otherwise:
          uk: Цей набір правил не містить таблиць 123-ФЗ (building.fire_code).
          ru: Этот набор правил не содержит таблиц 123-ФЗ (building.fire_code).
          en: This pack does not hold the tables of 123-FZ (building.fire_code).
      - that: not given(building_height) or building_height <= 73500 or states_class
        otherwise:
          uk: Для будинків, вищих за 73,5 м, діють власні, вищі класи; задайте fire.required.
          ru: Для зданий выше 73,5 м действуют свои, более высокие классы; задайте fire.required.
          en: Buildings over 73.5 m have their own, higher classes; give fire.required.
  R_ua: {is: '0 if ua_role in ("external_wall", "partition") else t_ua', unit: min}
  E_ua: {is: '0 if ua_role in ("column", "stair", "roof_beam") else t_ua', unit: min}
  I_ua: {is: '0 if ua_role in ("external_wall", "roof_slab") else E_ua', unit: min}
  spread_suits_ua: >-
    not spreads or not given(spread_group) and ua_spread(fire_degree, ua_role) == 2
    or spread_group <= ua_spread(fire_degree, ua_role)
  t_barrier_ua: {is: "ua_barrier(barrier_kind, barrier)", unit: min, needs: [*own_code]}
