aggressive:
  topic: crack.width
  document: snip-84
  applies: aggressive
  title:
    uk: Тріщиностійкість в агресивному середовищі
    ru: Трещиностойкость в агрессивной среде
    en: Crack limits in an aggressive environment
  reason: They are set by SNiP 2.03.11-85, which the pack does not hold.
transfer-cracks:
  topic: crack.width
  document: snip-84
  clause: "4.6, 4.15, 4.25"
  clause_recalled: true
  # Without the transfer data, 30 % of the prestress is taken as lost and the concrete as at half its class.
  applies: >-
    P > 0 and uncracked_tension(0, M_transfer if given(M_transfer) else 0, 0, E_b,
    sigma_con * total(A_bar if is_tendon else 0) / P if given(sigma_con) else 1 / 0.7)
    > W_pl / W_red * R_bt_ser * min(R_bp / B_class if given(R_bp) else 0.5, 1) ** (2 / 3)
  title:
    uk: Вплив початкових тріщин від обтиснення на тріщиностійкість і прогин
    ru: Влияние начальных трещин от обжатия на трещиностойкость и прогиб
    en: Effect of cracks formed at transfer on cracking and deflection in service
  reason: The factor by which they lower the cracking moment and the prestress is in no source that the pack holds.
fatigue:
  document: snip-84
  clause: "4.10, 4.12"
  clause_recalled: true
  topic: crack.formation
  applies: repeated_load and crack_class < 3
  title:
    uk: Утворення тріщин за багаторазово повторюваного навантаження
    ru: Образование трещин при многократно повторяющейся нагрузке
    en: Crack formation under repeated load
  reason: It needs the stress range of the cycle, which the model does not hold.
reductions:
  document: snip-84
  clause: "4.14, 4.17"
  clause_recalled: true
  title:
    uk: Зменшення ширини тріщин у слабоармованих елементах і стінках із поздовжніми стрижнями
    ru: Уменьшение ширины трещин в слабоармированных элементах и стенках с продольными стержнями
    en: Narrower cracks in lightly reinforced members and in webs with lengthwise bars
  reason: These reductions are optional and are not taken.
