# An elastic portal frame whose girder is heated for the required time, (8.1) to (8.9) corrected.
let:
  rated: known(R_req) and R_req > 0
  Delta_T_girder: {is: rise_stated if given(rise_stated) else mean_rise(R_req), unit: degC}
  Delta_t_girder: {is: gradient_stated if given(gradient_stated) else mean_gradient(R_req), unit: degC}
  EI_beam:
    is: EI_girder
    unit: kNm2
    default: E_c * I_y
    assumption:
      uk: Жорсткість ригеля не задано (fire.portal.beam_stiffness); прийнято холодний переріз без тріщин, що завищує температурні моменти.
      ru: Жёсткость ригеля не задана (fire.portal.beam_stiffness); принято холодное сечение без трещин, что завышает температурные моменты.
      en: No stiffness is given for the girder (fire.portal.beam_stiffness); the cold uncracked section is taken, which overstates thermal moments.
  k_portal: EI_beam * H_portal / (EI_column * length)
  S_portal: {is: 3 * EI_column * 1e-5 * Delta_T_girder * length / H_portal ** 2, unit: kNm}
  G_portal: {is: 1e-5 * Delta_t_girder * EI_beam / h, unit: kNm}
