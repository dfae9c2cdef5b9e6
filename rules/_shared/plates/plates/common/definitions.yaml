# Plates, per unit width. A face is 1 for the bottom and -1 for the top. The pack supplies gamma_c_p, nu_p, m_x_Ed, m_y_Ed, E_p and f_crc_p.
let:
  is_plate: shape == "slab"
  a_x_all: {is: 'plate_area("x", 0)', unit: mm2/m}
  a_y_all: {is: 'plate_area("y", 0)', unit: mm2/m}
  plain_plate: known(a_x_all) and a_x_all + a_y_all == 0  # skew bars leave it unknown
  # The row, or with `lasting` its long-term part.
  lasting: "false"
  n_xd: {is: n_x_long if lasting else n_x, unit: kN/m}
  n_yd: {is: n_y_long if lasting else n_y, unit: kN/m}
  n_xyd: {is: n_xy_long if lasting else n_xy, unit: kN/m}
  m_xd: {is: m_x_long if lasting else m_x, unit: kNm/m}
  m_yd: {is: m_y_long if lasting else m_y, unit: kNm/m}
  m_xyd: {is: m_xy_long if lasting else m_xy, unit: kNm/m}
  # Compression along `way`. A wall's y is upright. The thresholds for an incidental force are normcheck's own.
  way: '"y"'
  n_c: {is: -n_yd if way == "y" else -n_xd, unit: kN/m}
  m_0: {is: m_yd if way == "y" else m_xd, unit: kNm/m}
  l_0p: {is: l_0_y if way == "y" else l_0_z, unit: mm}
  # A hundredth of Euler's force is about a tenth of what buckles the plate once it has cracked and crept.
  n_slight: {is: "min(0.05 * f_cd * h, 0.01 * pi ** 2 * E_c * h ** 3 / 12 / l_0p ** 2) if given(l_0p) else 0.05 * f_cd * h", unit: kN/m}
  pressed: n_c > (0 if kind == "wall" and way == "y" else n_slight)
  buckling_known: given(length) and given(l_0p)
  pressed_any: pressed(way="x") or pressed(way="y")
  # A half of the depth is softened to ν as its face's elastic tension grows from nothing to f_ctd.
  at_face: "1"
  sigma_xe: {is: n_xd / h + at_face * 6 * m_x_Ed / h ** 2, unit: MPa}
  sigma_ye: {is: n_yd / h + at_face * 6 * m_y_Ed / h ** 2, unit: MPa}
  tau_e: {is: n_xyd / h + at_face * 6 * m_xyd / h ** 2, unit: MPa}
  sigma_1e: {is: (sigma_xe + sigma_ye) / 2 + sqrt((sigma_xe - sigma_ye) ** 2 / 4 + tau_e ** 2), unit: MPa}
  f_ct_p:
    is: f_ctd
    unit: MPa
    default: "0.001"
    assumption:
      uk: "Міцність бетону на розтяг не задано; будь-який розтяг вважається тріщиною."
      ru: "Прочность бетона на растяжение не задана; любое растяжение считается трещиной."
      en: "The concrete has no tensile strength; any tension counts as a crack."
  nu_face: 1 if plain_plate else 1 - (1 - nu_p) * min(max(sigma_1e / f_ct_p, 0), 1)
  nu_bottom: nu_face(at_face=1)
  nu_top: nu_face(at_face=-1)
  u_plate: plate_utilisation(n_xd, n_yd, n_xyd, m_x_Ed, m_y_Ed, m_xyd, gamma_c_p, lasting, nu_bottom, nu_top)
  # The bars at a face.
  a_xf: {is: 'plate_area("x", at_face)', unit: mm2/m}
  a_yf: {is: 'plate_area("y", at_face)', unit: mm2/m}
  d_xf: {is: 'plate_d("x", at_face)', unit: mm}
  d_yf: {is: 'plate_d("y", at_face)', unit: mm}
  # For shear, a face with no bars along `way` takes the other's depth.
  d_way: {is: "plate_d(way, at_face) if plate_area(way, at_face) > 0 else max(plate_d(way, -at_face), h / 2)", unit: mm}
  a_v: {is: A_v1 / s_v ** 2, unit: "%"}
  # Cracks run across the greater (1) or the lesser (2) principal strain of the cracked plate.
  crack_set: "1"
  sigma_fp: {is: "plate_face_stress(at_face, crack_set, lasting, E_p)", unit: MPa}
  face_opens: sigma_fp(crack_set=1) > f_crc_p
  set_opens: face_opens and sigma_fp > 0
  plate_cracks: set_opens(lasting=false) or set_opens(lasting=true)
  plate_cracked: face_opens(at_face=1) or face_opens(at_face=-1)
  crack_examined: is_plate and (at_face == 1 and crack_set == 1 or plate_cracks)
  theta_n: {is: "plate_crack_angle(at_face, max(d_xf, d_yf), crack_set, lasting, E_cr_p)", unit: deg}
  cos2_n: cos(theta_n) ** 2
  a_n: {is: a_xf * cos2_n + a_yf * (1 - cos2_n), unit: mm2/m}
  weight_x: a_xf * cos2_n / max(a_n, 1e-12)
  d_n: {is: weight_x * d_xf + (1 - weight_x) * d_yf, unit: mm}
  eps_n: {is: "max(plate_strain(at_face, d_n, theta_n, lasting, E_cr_p), 0)", unit: permil}
  # Of the classes in the packs, only the plain ones are weaker than 300 MPa.
  plain_way: plate_area(way, at_face) > 0 and plate_f_yk(way, at_face) < 300
  # A face works along `way` where a row gives it a twentieth of its cracking stress; the share is normcheck's own.
  face_works: plate_tension(way, at_face) > 0.05 * f_ct_p
  face_examined: is_plate and (face_works or at_face == 1 and way == "x")
  a_way: {is: "plate_area(way, at_face)", unit: mm2/m}
  a_cross_way: {is: 'a_yf if way == "x" else a_xf', unit: mm2/m}
  both_faces: min(plate_d("x", 1), plate_d("x", -1), plate_d("y", 1), plate_d("y", -1)) > h / 2
  plate_deflection_known:
    is: "true"
    needs:
      - that: not is_plate
        otherwise:
          uk: "Прогин плити не випливає з її зусиль; задайте її план, опори й навантаження або перевірте смугу завширшки 1 м."
          ru: "Прогиб плиты не следует из её усилий; задайте её план, опоры и нагрузки или проверьте полосу шириной 1 м."
          en: "A plate's deflection does not follow from its forces; give its plan, supports and loads, or check a strip 1 m wide."
provisos:
  plate_forces_given:
    that: plate_loaded
    otherwise:
      uk: "Рядки не мають ні моментів, ні мембранних зусиль."
      ru: "В строках нет ни моментов, ни мембранных усилий."
      en: "The rows have neither moments nor membrane forces."
  plate_shear_given:
    that: not plate_lacks_shear
    otherwise:
      uk: "Рядки uls мають моменти, але не мають поперечних сил; задайте Qx і Qy."
      ru: "В строках uls есть моменты, но нет поперечных сил; задайте Qx и Qy."
      en: "The uls rows have moments and no shear; give Qx and Qy."
  plate_lengths_given:
    that: (not pressed(way="x") or buckling_known(way="x")) and (not pressed(way="y") or buckling_known(way="y"))
    otherwise:
      uk: "Стиснута плита чи стіна має враховувати випадковий ексцентриситет і прогин; задайте length та effective_length (y для Ny, z для Nx)."
      ru: "Сжатая плита или стена должна учитывать случайный эксцентриситет и прогиб; задайте length и effective_length (y для Ny, z для Nx)."
      en: "A compressed plate must allow for accidental eccentricity and deflection; give length and effective_length (y for Ny, z for Nx)."
  plate_cantilever_doubled:
    that: not pressed(way="y") or not given(support) or support != "cantilever" or l_0_y >= 2 * length
    otherwise:
      uk: "Розрахункова довжина консольної стіни менша за подвоєну висоту; виправте її або support."
      ru: "Расчётная длина консольной стены меньше удвоенной высоты; исправьте её или support."
      en: "The cantilever wall's effective_length is less than twice its height; correct it or the support."
  plain_without_tension:
    that: not plain_plate or u_plate <= 1 or not 0 < max(sigma_1e(at_face=1), sigma_1e(at_face=-1)) <= 1.75 * f_ct_p
    otherwise:
      uk: "Без розтягу бетону неармована плита не несе зусиль, а правила, що враховує розтяг, немає."
      ru: "Без растяжения бетона неармированная плита не несёт усилий, а правила, учитывающего растяжение, нет."
      en: "The plain plate does not hold without tension in its concrete, and no rule counts that tension."
  plate_bars_at_the_crack:
    that: not plate_cracks or a_n > 1e-6
    otherwise:
      uk: "Грань тріскається, а тріщину не перетинають стрижні, тож її ширину не обчислити."
      ru: "Грань трескается, а трещину не пересекают стержни, поэтому её ширину не вычислить."
      en: "The face cracks and no bars cross the crack, so it has no width to compute."
  plate_steel_elastic:
    that: not plate_cracks or plate_bar_share(true, lasting, E_cr_p) <= 1
    otherwise:
      uk: "Арматура тече, тож формула ширини тріщин не діє."
      ru: "Арматура течёт, поэтому формула ширины трещин не действует."
      en: "The steel yields, so the formula for crack width does not hold."
