let:
  n_tie:
    is: legs
    default: "2"
    assumption:
      uk: Замкнені хомути, зокрема хомути колон, мають дві гілки вздовж осі y (links.legs_y не задано).
      ru: Замкнутые хомуты, в том числе хомуты колонн, имеют две ветви вдоль оси y (links.legs_y не задано).
      en: Closed links, which column ties are taken to be, have two legs along y (links.legs_y is not given).
  n_w: n_tie if kind == "column" or shape == "rectangle" and given(links_closed) and links_closed else legs
  # Prestress may be undeveloped near a support, so it counts only where it weakens the strut.
  r_c: max(sigma_cp, 0) / f_cd
  r_p: P / (A_c * f_cd) if P > 0 else 0
  alpha_cw: max(min(1 + r_c, 1.25, 2.5 * (1 - r_c - r_p)), 0)

provisos:
  # `u` is the rule's own.
  shear_without_extras:
    that: not (has_profile or has_bent_bars and not (has_links and given(s_inc))) or not given(u) or u <= 1
    otherwise:
      uk: Поперечна сила не сприймається без жорсткої арматури або відгинів; перша не враховується, а другі лише разом із хомутами й заданим bent_bars.spacing.
      ru: Поперечная сила не воспринимается без жёсткой арматуры или отгибов; первая не учитывается, а вторые лишь вместе с хомутами и заданным bent_bars.spacing.
      en: The shear is not carried without the profile or the bent bars. No rule counts the first; the second need links and bent_bars.spacing.
