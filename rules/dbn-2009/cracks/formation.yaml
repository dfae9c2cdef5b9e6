# The section at cracking is turned into the elastic stress of its face, so that the sign of the moment does not matter.
topic: crack.formation
document: dstu-156
clause: "4.1.1"
evidence: text
title:
  uk: Утворення нормальних тріщин (1-ша категорія тріщиностійкості)
  ru: Образование нормальных трещин (1-я категория трещиностойкости)
  en: Formation of normal cracks (crack category 1)
breach:
  uk: Від експлуатаційного навантаження утворюються нормальні тріщини.
  ru: От эксплуатационной нагрузки образуются нормальные трещины.
  en: Normal cracks form under the service load.
applies: shape != "slab" and (crack_category == 1 or P > 0) and examined
decides: crack_category == 1
rows: sls
sides: all
let:
  eps_ctu: {is: 2 * f_ctm / E_ck, unit: permil}
  # The strain falls from eps_ctu at the face by t times that over the depth. Tension is elastic up to f_ctk, then flat.
  t: root(N_crc - N, t_low, t_high)
  t_low: "0.001"
  t_high: 1 + f_ck_ser / (2 * f_ctm)
  x_el: {is: "h_side * (1 - (1 - f_ct_ser / (2 * f_ctm)) / t)", unit: mm}
  F_bar: A_bar * (sigma_sp_bar + E_s_bar * eps_ctu * (1 - t + t * depth_bar / h_side))
  N_crc:
    is: >-
      2 * f_ctm * ((1 - t) * A_within(x_el) + t * S_within(x_el) / h_side) + f_ct_ser * (A_c - A_within(x_el)) + total(F_bar)
    unit: kN
  M_crc:
    is: >-
      2 * f_ctm * ((1 - t) * S_within(x_el) + t * I_within(x_el) / h_side) + f_ct_ser * (S_within(h_side) - S_within(x_el))
      + total(F_bar * depth_bar) - N * (h_side - y_c)
    unit: kNm
  # Otherwise the concrete's plasticity is not counted.
  plastic: plane_bending and N_crc(t=t_high) < N < N_crc(t=t_low)
  sigma_crc: {is: sigma_face(M_k=M_crc) if plastic else f_ct_ser, unit: MPa}
  sigma_t: {is: "max(sigma_face if plane_bending else sigma_ct, 0)", unit: MPa}
needs:
  - that: given(f_ctm) and given(f_ctk)
    otherwise:
      uk: Не задано міцність бетону на розтяг; задайте base або tensile_strength і characteristic_tensile_strength.
      ru: Не задана прочность бетона на растяжение; задайте base или tensile_strength и characteristic_tensile_strength.
      en: The concrete has no tensile strength; give base, or tensile_strength and characteristic_tensile_strength.
require: sigma_t <= sigma_crc
pass_needs: [service_forces_given, service_hogging_given]
examples:
  - name: Plain 300 × 600 concrete, whose cracking moment by fibres is 56.52 kN·m
    given: &beam {shape: rectangle, kind: tie, crack_category: 1, examined: true, plane_bending: true, plastic: true, E_ser: 32500,
                  f_ctm: 2.6, f_ctk: 1.8, N: 0, My: 54 kNm, M_side: 54 kNm, P: 0, e_p: 0, M_crc: 56.52 kNm,
                  y_c: 300, y_red: 300, A_red: 180000, I_red: 5400000000}
    expect: {sigma_t: 3, sigma_crc: 3.14, status: pass}
  - {given: {<<: *beam, M_side: 57 kNm}, expect: {status: fail}}
  - {given: {<<: *beam, plane_bending: false, plastic: false, Mz: 5 kNm, uncracked_tension: 1.9}, expect: {sigma_crc: 1.8, status: fail}}
