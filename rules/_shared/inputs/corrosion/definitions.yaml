# The area of one leg or wire. A survey's corrosion takes the same share from it as from the main bars.
let:
  corroded: given(corrosion) and corrosion > 0
  A_w1: {is: k_corr * pi * dia_w ** 2 / 4 if corroded else pi * dia_w ** 2 / 4, unit: mm2}
  A_v1: {is: k_corr * pi * dia_v ** 2 / 4 if corroded else pi * dia_v ** 2 / 4, unit: mm2}
  A_j1: {is: k_corr * pi * dia_j ** 2 / 4 if corroded else pi * dia_j ** 2 / 4, unit: mm2}
  A_m1: {is: k_corr * pi * dia_m ** 2 / 4 if corroded else pi * dia_m ** 2 / 4, unit: mm2}
  A_lm1: {is: k_corr * pi * dia_lm ** 2 / 4 if corroded else pi * dia_lm ** 2 / 4, unit: mm2}
  A_cir1: {is: k_corr * pi * dia_cir ** 2 / 4 if corroded else pi * dia_cir ** 2 / 4, unit: mm2}
  A_cross1: {is: k_corr * pi * dia_cross ** 2 / 4 if corroded else pi * dia_cross ** 2 / 4, unit: mm2}
