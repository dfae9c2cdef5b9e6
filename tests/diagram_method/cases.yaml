# Worked values for the diagram method. Chapters 1 to 4 of Karpenko and others (2017) print no numerical result, so
# these were computed apart from the product, from the corrected formulas. `printed` is Table 1 of Pavlikov and Yurko.
# Each expectation is [value, relative tolerance, absolute tolerance]. Tension is positive.
concrete-compression-b25-normative:
  given: {B: 25, E_b_MPa: 30000, R_MPa: 18.5, lam: 1, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [-0.1, -0.5, -1.0, -2.0, -3.0]}
  expect:
    nu_peak: [0.30385, 0.001, 0]
    eps_peak_permil: [-2.0295, 0.001, 0]
    eps_ascending_permil: [[-0.17354, -0.40275, -0.74718, -1.1128, -2.0295], 0.001, 0]
    eps_descending_permil: [[-2.7128, -3.072, -3.3957], 0.001, 0]
    sigma_MPa: [[-2.8001, -10.803, -15.979, -18.499, -16.847], 0.001, 0]
concrete-compression-b25-design:
  given: {B: 25, E_b_MPa: 30000, R_MPa: 14.5, lam: 1, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [-0.1, -0.5, -1.0, -2.0, -3.0]}
  expect:
    nu_peak: [0.23816, 0.001, 0]
    eps_peak_permil: [-2.0295, 0.001, 0]
    eps_ascending_permil: [[-0.13991, -0.33598, -0.6519, -1.011, -2.0295], 0.001, 0]
    eps_descending_permil: [[-2.7569, -3.1536, -3.5203], 0.001, 0]
    sigma_MPa: [[-2.6974, -9.396, -13.004, -14.499, -13.343], 0.001, 0]
concrete-compression-b25-design-gradient:
  given: {B: 25, E_b_MPa: 30000, R_MPa: 14.5, lam: 1, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [-0.1, -0.5, -1.0, -2.0, -3.0]}
  expect:
    nu_peak: [0.23816, 0.001, 0]
    eps_peak_permil: [-2.0295, 0.001, 0]
    eps_ascending_permil: [[-0.14377, -0.35643, -0.71425, -1.1138, -2.0295], 0.001, 0]
    eps_descending_permil: [[-2.7501, -3.1409, -3.5006], 0.001, 0]
    sigma_MPa: [[-2.6506, -8.9772, -12.567, -14.499, -13.324], 0.001, 0]
concrete-compression-b60-normative:
  given: {B: 60, E_b_MPa: 39500, R_MPa: 43, lam: 1, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [-0.1, -0.5, -1.0, -2.0, -3.0]}
  expect:
    nu_peak: [0.47113, 0.001, 0]
    eps_peak_permil: [-2.3106, 0.001, 0]
    eps_ascending_permil: [[-0.28977, -0.6319, -1.0848, -1.5044, -2.3106], 0.001, 0]
    eps_descending_permil: [[-2.9587, -3.2663, -3.5257], 0.001, 0]
    sigma_MPa: [[-3.8697, -17.617, -30.543, -42.431, -40.594], 0.001, 0]
concrete-compression-b60-normative-sp63:
  given: {B: 60, E_b_MPa: 39500, R_MPa: 43, lam: 1, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [-0.1, -0.5, -1.0, -2.0, -3.0]}
  expect:
    nu_peak: [0.45916, 0.001, 0]
    eps_peak_permil: [-2.3709, 0.001, 0]
    eps_ascending_permil: [[-0.29072, -0.63626, -1.0971, -1.528, -2.3709], 0.001, 0]
    eps_descending_permil: [[-3.0455, -3.3683, -3.6418], 0.001, 0]
    sigma_MPa: [[-3.8652, -17.533, -30.325, -42.262, -41.108], 0.001, 0]
concrete-compression-b100-no-descent:
  given: {B: 100, E_b_MPa: 43000, R_MPa: 71, lam: 1, eps_permil: [-2.0, -2.7]}
  expect:
    eps_end_permil: [-2.6404, 0.001, 0]
    sigma_MPa: [[-65.16, 0.0], 0.001, 0]
concrete-tension-b25-axial:
  given: {E_b_MPa: 30000, R_bt_MPa: 1.55, h_m: null, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [0.02, 0.05, 0.08]}
  expect:
    sigma_peak_MPa: [1.55, 0.001, 0]
    nu_peak: [0.643, 0.001, 0]
    eps_peak_permil: [0.080353, 0.001, 0]
    eps_ascending_permil: [[0.01325, 0.027741, 0.045144, 0.059356, 0.080353], 0.001, 0]
    eps_descending_permil: [[0.098053, 0.10546, 0.11126], 0.001, 0]
    sigma_MPa: [[0.57393, 1.2514, 1.5499], 0.001, 0]
concrete-tension-b25-bending-h200:
  given: {E_b_MPa: 30000, R_bt_MPa: 1.55, h_m: 0.2, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [0.02, 0.05, 0.08]}
  expect:
    sigma_peak_MPa: [1.7568, 0.001, 0]
    nu_peak: [0.56731, 0.001, 0]
    eps_peak_permil: [0.10322, 0.001, 0]
    eps_ascending_permil: [[0.015704, 0.034162, 0.057317, 0.076292, 0.10322], 0.001, 0]
    eps_descending_permil: [[0.12806, 0.13894, 0.14768], 0.001, 0]
    sigma_MPa: [[0.54865, 1.1922, 1.6212], 0.001, 0]
concrete-tension-b25-bending-h600:
  given: {E_b_MPa: 30000, R_bt_MPa: 1.55, h_m: 0.6, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [0.02, 0.05, 0.08]}
  expect:
    sigma_peak_MPa: [1.4059, 0.001, 0]
    nu_peak: [0.70893, 0.001, 0]
    eps_peak_permil: [0.066102, 0.001, 0]
    eps_ascending_permil: [[0.012194, 0.025625, 0.041152, 0.052676, 0.066102], 0.001, 0]
    eps_descending_permil: [[0.078508, 0.083299, 0.086899], 0.001, 0]
    sigma_MPa: [[0.56057, 1.2211, 1.3165], 0.001, 0]
concrete-tension-b25-bending-h600-sp63:
  given: {E_b_MPa: 30000, R_bt_MPa: 1.55, h_m: 0.6, eta_ascending: [0.25, 0.5, 0.75, 0.9, 1.0], eta_descending: [0.95, 0.9, 0.85], eps_permil: [0.02, 0.05, 0.08]}
  expect:
    sigma_peak_MPa: [1.5035, 0.001, 0]
    nu_peak: [0.71443, 0.001, 0]
    eps_peak_permil: [0.070149, 0.001, 0]
    eps_ascending_permil: [[0.012721, 0.026301, 0.042023, 0.054184, 0.070149], 0.001, 0]
    eps_descending_permil: [[0.083758, 0.089101, 0.093148], 0.001, 0]
    sigma_MPa: [[0.58186, 1.2835, 1.465], 0.001, 0]
concrete-chord-modulus:
  given: {B: 25, E_b_MPa: 30000, R_MPa: 18.5, eta: [0.5, 0.75]}
  expect:
    nu_k: [0.4476, 0.001, 0]
steel-a240-240:
  given: {sigma_02_MPa: 240, E_s_MPa: 200000.0, gamma_el: 0.97, gamma_p: 1.01, eps_p: 0.015, gamma_u: 2, eps_u: 0.19, eps_permil: [1.0, 2.5, 4.0, 6.0, 10.0, 15.0, 25.0]}
  expect:
    omega: [[1.787, -0.2012], 0.001, 0]
    eta_bar: [[1.0, 1.0], 0.001, 0]
    eps_at_sigma_02_permil: [3.2, 0.001, 0]
    sigma_MPa: [[200.0, 238.85, 240.8, 241.77, 242.32, 242.4, 364.97], 0.001, 0]
steel-a400-400:
  given: {sigma_02_MPa: 400, E_s_MPa: 200000.0, gamma_el: 0.9, gamma_p: 1.05, eps_p: 0.012, gamma_u: 1.45, eps_u: 0.14, eps_permil: [1.0, 2.5, 4.0, 6.0, 10.0, 15.0, 25.0]}
  expect:
    omega: [[1.8017, 1.1272], 0.001, 0]
    eta_bar: [[1.0, 1.0], 0.001, 0]
    eps_at_sigma_02_permil: [4.0, 0.001, 0]
    sigma_MPa: [[200.0, 379.42, 400.0, 411.87, 419.48, 458.77, 527.24], 0.001, 0]
steel-a500-500:
  given: {sigma_02_MPa: 500, E_s_MPa: 200000.0, gamma_el: 0.85, gamma_p: 1.07, eps_p: 0.008, gamma_u: 1.3, eps_u: 0.1, eps_permil: [1.0, 2.5, 4.0, 6.0, 10.0, 15.0, 25.0]}
  expect:
    omega: [[1.9577, 1.4303], 0.001, 0]
    eta_bar: [[1.0, 1.0], 0.001, 0]
    eps_at_sigma_02_permil: [4.5, 0.001, 0]
    sigma_MPa: [[200.0, 443.93, 490.33, 520.48, 562.77, 602.26, 632.45], 0.001, 0]
steel-a500-435:
  given: {sigma_02_MPa: 435, E_s_MPa: 200000.0, gamma_el: 0.85, gamma_p: 1.07, eps_p: 0.008, gamma_u: 1.3, eps_u: 0.1, eps_permil: [1.0, 2.5, 4.0, 6.0, 10.0, 15.0, 25.0]}
  expect:
    omega: [[1.9815, 1.4303], 0.001, 0]
    eta_bar: [[1.0, 1.0], 0.001, 0]
    eps_at_sigma_02_permil: [4.175, 0.001, 0]
    sigma_MPa: [[200.0, 397.64, 432.35, 454.37, 489.61, 523.97, 550.23], 0.001, 0]
steel-b500-500:
  given: {sigma_02_MPa: 500, E_s_MPa: 200000.0, gamma_el: 0.8, gamma_p: 1.04, eps_p: 0.005, gamma_u: 1.1, eps_u: 0.03, eps_permil: [1.0, 2.5, 4.0, 6.0, 10.0, 15.0, 25.0]}
  expect:
    omega: [[2.1605, 1.9061], 0.001, 0]
    eta_bar: [[0.79277, 1.0], 0.001, 0]
    eps_at_sigma_02_permil: [4.401, 0.001, 0]
    sigma_MPa: [[200.0, 431.62, 488.97, 526.0, 538.4, 544.76, 549.5], 0.001, 0]
steel-a800-800:
  given: {sigma_02_MPa: 800, E_s_MPa: 200000.0, gamma_el: 0.7, gamma_u: 1.28, eps_u: 0.07, eps_permil: [1.0, 2.5, 4.0, 6.0, 10.0, 15.0, 25.0]}
  expect:
    omega: [[1.2911], 0.001, 0]
    eta_bar: [[1.0], 0.001, 0]
    eps_at_sigma_02_permil: [6.0, 0.001, 0]
    sigma_MPa: [[200.0, 500.0, 676.41, 800.0, 919.69, 977.3, 1011.4], 0.001, 0]
steel-k1500-1500:
  given: {sigma_02_MPa: 1500, E_s_MPa: 195000.0, gamma_el: 0.8, gamma_u: 1.07, eps_u: 0.05, eps_permil: [1.0, 2.5, 4.0, 6.0, 10.0, 15.0, 25.0]}
  expect:
    omega: [[-0.60241], 0.001, 0]
    eta_bar: [[1.0], 0.001, 0]
    eps_at_sigma_02_permil: [9.6923, 0.001, 0]
    sigma_MPa: [[195.0, 487.5, 780.0, 1170.0, 1508.1, 1572.4, 1599.0], 0.001, 0]
steel-mean-strain:
  given: {steel: as steel-a500-500, sigma_crc_MPa: 80, phi_sl: 1.0, sigma_s_MPa: [80, 160, 240, 480]}
  expect:
    psi_s: [[0.25, 0.625, 0.75, 0.875], 0.001, 0]
    eps_sm_permil: [[0.1, 0.5, 0.9, 3.115], 0.001, 0]
isochrone-b30-hard:
  given: {B: 30, E_b_MPa: 32500, R_MPa: 22, phi_N: 2.73, nu_c: 0.97, xi1: 1.0, xi2: 0.93, gamma1_per_day: 0.006, d: 0.7, t0_days: 28, favourable_environment: false, duration_days: [0.5, 10, 100, 1000, 100000], sigma_MPa: -8}
  expect:
    phi_limit: [2.5395, 0.002, 0]
    phi_t: [[0.45462, 0.62621, 1.4245, 2.5345, 2.5395], 0.002, 0]
    R_t_MPa: [[21.139, 20.105, 19.309, 18.862, 18.862], 0.002, 0]
    nu_0: [[0.68746, 0.61493, 0.41245, 0.28293, 0.28253], 0.002, 0]
    nu_peak: [[0.24114, 0.22278, 0.17476, 0.13768, 0.13755], 0.002, 0]
    eps_permil: [[-0.43529, -0.49335, -0.7369, -1.0641, -1.0655], 0.002, 0]
isochrone-b30-soft:
  given: {B: 30, E_b_MPa: 32500, R_MPa: 22, phi_N: 2.73, nu_c: 0.97, xi1: 1.0, xi2: 0.93, gamma1_per_day: 0.006, d: 0.7, t0_days: 28, favourable_environment: false, duration_days: [0.5, 10, 100, 1000, 100000], sigma_MPa: -8}
  expect:
    phi_limit: [2.5395, 0.002, 0]
    phi_t: [[0.45326, 0.59081, 0.9268, 1.2672, 1.2697], 0.002, 0]
    R_t_MPa: [[21.149, 20.197, 19.982, 19.8, 19.8], 0.002, 0]
    nu_0: [[0.68811, 0.62861, 0.519, 0.44106, 0.44058], 0.002, 0]
    nu_peak: [[0.2415, 0.24007, 0.23202, 0.21539, 0.21527], 0.002, 0]
    eps_permil: [[-0.43476, -0.47606, -0.56626, -0.66077, -0.66145], 0.002, 0]
ageing-b30:
  given: {B: 30, R_28_MPa: 22, t0_days: [7, 28, 90, 360]}
  expect:
    R_MPa: [[15.055, 22.0, 25.654, 27.327], 0.001, 0]
    E_b_MPa: [[26944.0, 31778.0, 33641.0, 34384.0], 0.001, 0]
creep-measure-b30:
  given: {B: 30, E_b_MPa: 32500, R_MPa: 22, C_N_per_MPa: 8.4e-05, xi1: 1.0, xi2: 0.93, gamma1_per_day: 0.006, d: 0.7, nu_c: 0.97, t0_days: 28, duration_days: [1, 10, 100, 1000, 100000], sigma_MPa: -8}
  expect:
    C_1e6_per_MPa: [[7.425, 19.229, 43.832, 77.984, 78.138], 0.001, 0]
    eps_permil: [[-0.35175, -0.44921, -0.64872, -0.92458, -0.92583], 0.001, 0]
creep-age-function-normalised:
  given: {gamma1_per_day: [0.004, 0.006, 0.008, 0.01], d: [0.625, 0.7, 0.785, 0.875]}
  expect:
    Omega: [[0.99957, 1.0002, 1.0015, 0.99981], 0.001, 0]
shrinkage-b30:
  given: {eps_N: 0.0004, t_w_days: 28, humidity_pct: 50, M0_per_m: 20, xi_age: 0.95, xi_size: 0.95, xi_humidity: 1.14, alpha_per_day: 0.008, duration_days: [10, 100, 1000]}
  expect:
    eps_limit_1e6: [411.54, 0.001, 0]
    eps_1e6: [[31.641, 226.62, 411.4], 0.001, 0]
heated-b30-100c-short:
  given: {B: 30, R_MPa: 22, E_b_MPa: 32500, T_C: 100, heating: short}
  expect:
    R_T_MPa: [15.84, 0.001, 0]
    E_T_MPa: [22100.0, 0.001, 0]
    k: [1.1766, 0.001, 0]
    eps_sigma_permil: [0.36, 0.001, 0]
    poisson: [0.176, 0.001, 0]
unload-reload-b30:
  given: {B: 30, E_b_MPa: 32500, R_MPa: 22, eta_p: 0.7}
  expect:
    nu_p: [0.67595, 0.001, 0]
    gamma_p: [0.86327, 0.001, 0]
    eps_residual_permil: [-0.15211, 0.001, 0]
    alpha: [0.48557, 0.001, 0]
    factor_sigma: [1.0861, 0.001, 0]
    factor_E: [1.0437, 0.001, 0]
    factor_eps: [0.90289, 0.001, 0]
transformed-time-three-steps:
  given: {B: 30, E_b_MPa: 32500, R_MPa: 22, C_inf_28_per_MPa: 8.4e-05, gamma1_per_day: 0.006, d: 0.7, nu_c: 0.59, steps_day_MPa: [[28, 5], [60, 10], [120, 14]], t_days: [121, 150, 365, 3650]}
  expect:
    tau_linear_days: [65.714, 0.001, 0]
    tau_nonlinear_days: [108.66, 0.001, 0]
    eps_superposition_permil: [[1.0243, 1.1555, 1.5362, 1.6807], 0.001, 0]
    eps_transformed_permil: [[1.0342, 1.1317, 1.5036, 1.6449], 0.001, 0]
section-capacity-as1473:
  given: {b_mm: 300, h_mm: 600, d_mm: 550, B: 25, E_b_MPa: 30000, E_s_MPa: 200000, A_s_mm2: 1473, R_b_MPa: 14.5, steel: as steel-a500-435}
  expect:
    M_u_capped_at_Rs_kNm: [303.44, 0.005, 0]
    M_u_with_hardening_kNm: [316.88, 0.005, 0]
    M_u_rectangular_block_kNm: [305.22, 0.005, 0]
section-capacity-as402:
  given: {b_mm: 300, h_mm: 600, d_mm: 550, B: 25, E_b_MPa: 30000, E_s_MPa: 200000, A_s_mm2: 402, R_b_MPa: 14.5, steel: as steel-a500-435}
  expect:
    M_u_capped_at_Rs_kNm: [92.525, 0.005, 0]
    M_u_with_hardening_kNm: [115.74, 0.005, 0]
    M_u_rectangular_block_kNm: [92.664, 0.005, 0]
section-secant-cracked:
  given: {b_mm: 300, h_mm: 600, d_mm: 550, B: 25, E_b_MPa: 30000, E_s_MPa: 200000, A_s_mm2: 1473, R_b_ser_MPa: 18.5, M_kNm: 150, N_kN: 0, sigma_crc_MPa: 80, phi_sl: 1.0}
  expect:
    curvature_per_km: [2.1487, 0.005, 0]
    eps_0_permil: [0.22097, 0.005, 0]
    sigma_s_MPa: [211.63, 0.005, 0]
    psi_s: [0.71648, 0.005, 0]
simplified-model-short:
  given: {b_mm: 300, h_mm: 600, d_mm: 550, B: 25, E_b_MPa: 30000, E_s_MPa: 200000, A_s_mm2: 1473, R_b_ser_MPa: 18.5, R_bt_ser_MPa: 1.55, M_kNm: 150, N_kN: 0, beta: 1.8, nu: 0.45, k2: 1.5, phi_ls: 1.1}
  expect:
    W_red_cm3: [20838.0, 0.002, 0]
    e_x_mm: [109.78, 0.002, 0]
    M_crc_17_kNm: [54.909, 0.002, 0]
    M_crc_13_kNm: [41.989, 0.002, 0]
    xi: [0.23636, 0.002, 0]
    z_mm: [485.0, 0.002, 0]
    sigma_s_MPa: [209.96, 0.002, 0]
    sigma_crc_MPa: [78.188, 0.002, 0]
    sigma_b_MPa: [7.9304, 0.002, 0]
    psi_s: [0.84038, 0.002, 0]
    curvature_per_km: [2.6265, 0.002, 0]
simplified-model-long:
  given: {b_mm: 300, h_mm: 600, d_mm: 550, B: 25, E_b_MPa: 30000, E_s_MPa: 200000, A_s_mm2: 1473, R_b_ser_MPa: 18.5, R_bt_ser_MPa: 1.55, M_kNm: 150, N_kN: 0, beta: 1.8, nu: 0.15, k2: 1.25, phi_ls: 0.8}
  expect:
    W_red_cm3: [20838.0, 0.002, 0]
    e_x_mm: [109.78, 0.002, 0]
    M_crc_17_kNm: [54.909, 0.002, 0]
    M_crc_13_kNm: [41.989, 0.002, 0]
    xi: [0.23636, 0.002, 0]
    z_mm: [485.0, 0.002, 0]
    sigma_s_MPa: [209.96, 0.002, 0]
    sigma_crc_MPa: [78.188, 0.002, 0]
    sigma_b_MPa: [7.9304, 0.002, 0]
    psi_s: [0.95209, 0.002, 0]
    curvature_per_km: [4.9678, 0.002, 0]
prestress-with-shrinkage-elastic:
  given: {b_mm: 300, h_mm: 600, E_b_MPa: 32500, E_s_MPa: 200000, A_p_mm2: 1000, Z_p_mm: 200, sigma_sp_MPa: 600, eps_imposed_concrete: -0.0003, M_kNm: 0, N_kN: 0}
  expect:
    curvature_per_km: [-0.56992, 0.001, 0]
    eps_0_permil: [-0.38549, 0.001, 0]
    sigma_p_MPa: [500.11, 0.001, 0]
    sigma_top_MPa: [2.7784, 0.001, 0]
    sigma_bottom_MPa: [-8.3351, 0.001, 0]
pavlikov-b10:
  given: {R_b_MPa: 6.0}
  printed: {eps_bR: 0.00122, E_b_MPa: 18830, eta_u: 1.3763, A: [3.8284, -6.1663, 5.2537, -2.3218, 0.4061]}
  expect:
    eps_bR: [0.0012199, 0.0002, 0]
    E_b_MPa: [18829.0, 0.0002, 0]
    eta_u: [1.3763, 0.0002, 0]
    alpha: [0.95973, 0.0002, 0]
    A: [[3.8284, -6.1663, 5.2537, -2.3218, 0.40612], 0, 0.0002]
pavlikov-b12-5:
  given: {R_b_MPa: 7.5}
  printed: {eps_bR: 0.001307, E_b_MPa: 20133, eta_u: 1.3638, A: [3.5093, -5.1375, 4.0214, -1.6675, 0.2743]}
  expect:
    eps_bR: [0.0013073, 0.0002, 0]
    E_b_MPa: [20133.0, 0.0002, 0]
    eta_u: [1.3638, 0.0002, 0]
    alpha: [0.95673, 0.0002, 0]
    A: [[3.5093, -5.1375, 4.0214, -1.6675, 0.2743], 0, 0.0002]
pavlikov-b15:
  given: {R_b_MPa: 8.5}
  printed: {eps_bR: 0.001359, E_b_MPa: 20904, eta_u: 1.3565, A: [3.3421, -4.6041, 3.3894, -1.3347, 0.2074]}
  expect:
    eps_bR: [0.001359, 0.0002, 0]
    E_b_MPa: [20903.0, 0.0002, 0]
    eta_u: [1.3565, 0.0002, 0]
    alpha: [0.95493, 0.0002, 0]
    A: [[3.3421, -4.6041, 3.3894, -1.3347, 0.2074], 0, 0.0002]
pavlikov-b20:
  given: {R_b_MPa: 11.5}
  printed: {eps_bR: 0.001493, E_b_MPa: 22888, eta_u: 1.3384, A: [2.9704, -3.4428, 2.0433, -0.6398, 0.069]}
  expect:
    eps_bR: [0.0014925, 0.0002, 0]
    E_b_MPa: [22888.0, 0.0002, 0]
    eta_u: [1.3384, 0.0002, 0]
    alpha: [0.95019, 0.0002, 0]
    A: [[2.9704, -3.4428, 2.0433, -0.63984, 0.068949], 0, 0.0002]
pavlikov-b25:
  given: {R_b_MPa: 14.5}
  printed: {eps_bR: 0.001604, E_b_MPa: 24536, eta_u: 1.3237, A: [2.7137, -2.6742, 1.1961, -0.2242, -0.0114]}
  expect:
    eps_bR: [0.0016037, 0.0002, 0]
    E_b_MPa: [24536.0, 0.0002, 0]
    eta_u: [1.3237, 0.0002, 0]
    alpha: [0.9461, 0.0002, 0]
    A: [[2.7137, -2.6742, 1.1961, -0.22417, -0.011351], 0, 0.0002]
pavlikov-b30:
  given: {R_b_MPa: 17.0}
  printed: {eps_bR: 0.001685, E_b_MPa: 25735, eta_u: 1.3133, A: [2.5504, -2.2106, 0.7195, -0.009, -0.0504]}
  expect:
    eps_bR: [0.0016848, 0.0002, 0]
    E_b_MPa: [25735.0, 0.0002, 0]
    eta_u: [1.3133, 0.0002, 0]
    alpha: [0.94304, 0.0002, 0]
    A: [[2.5504, -2.2106, 0.71946, -0.0089413, -0.050379], 0, 0.0002]
pavlikov-b35:
  given: {R_b_MPa: 19.5}
  printed: {eps_bR: 0.001758, E_b_MPa: 26817, eta_u: 1.3039, A: [2.4176, -1.8552, 0.3867, 0.1222, -0.0712]}
  expect:
    eps_bR: [0.001758, 0.0002, 0]
    E_b_MPa: [26817.0, 0.0002, 0]
    eta_u: [1.3039, 0.0002, 0]
    alpha: [0.94019, 0.0002, 0]
    A: [[2.4176, -1.8552, 0.38665, 0.12217, -0.071147], 0, 0.0002]
pavlikov-b40:
  given: {R_b_MPa: 22.0}
  printed: {eps_bR: 0.001825, E_b_MPa: 27805, eta_u: 1.2954, A: [2.3065, -1.5798, 0.1627, 0.1881, -0.0775]}
  expect:
    eps_bR: [0.0018249, 0.0002, 0]
    E_b_MPa: [27805.0, 0.0002, 0]
    eta_u: [1.2954, 0.0002, 0]
    alpha: [0.93752, 0.0002, 0]
    A: [[2.3065, -1.5798, 0.1627, 0.1881, -0.077479], 0, 0.0002]
pavlikov-b45:
  given: {R_b_MPa: 25.0}
  printed: {eps_bR: 0.001899, E_b_MPa: 28892, eta_u: 1.2862, A: [2.1943, -1.3296, 0.007, 0.1977, -0.0693]}
  expect:
    eps_bR: [0.0018987, 0.0002, 0]
    E_b_MPa: [28892.0, 0.0002, 0]
    eta_u: [1.2862, 0.0002, 0]
    alpha: [0.93448, 0.0002, 0]
    A: [[2.1943, -1.3296, 0.0069762, 0.19767, -0.069344], 0, 0.0002]
pavlikov-b50:
  given: {R_b_MPa: 27.5}
  printed: {eps_bR: 0.001956, E_b_MPa: 29730, eta_u: 1.279, A: [2.1142, -1.1743, -0.0452, 0.1565, -0.0512]}
  expect:
    eps_bR: [0.0019557, 0.0002, 0]
    E_b_MPa: [29730.0, 0.0002, 0]
    eta_u: [1.279, 0.0002, 0]
    alpha: [0.93207, 0.0002, 0]
    A: [[2.1142, -1.1743, -0.045217, 0.15654, -0.05121], 0, 0.0002]
pavlikov-b55:
  given: {R_b_MPa: 30.0}
  printed: {eps_bR: 0.002009, E_b_MPa: 30516, eta_u: 1.2723, A: [2.0437, -1.0589, -0.037, 0.076, -0.0238]}
  expect:
    eps_bR: [0.0020091, 0.0002, 0]
    E_b_MPa: [30516.0, 0.0002, 0]
    eta_u: [1.2723, 0.0002, 0]
    alpha: [0.92975, 0.0002, 0]
    A: [[2.0437, -1.0589, -0.036994, 0.076008, -0.02378], 0, 0.0002]
pavlikov-b60:
  given: {R_b_MPa: 33.0}
  printed: {eps_bR: 0.002069, E_b_MPa: 31401, eta_u: 1.265, A: [1.9691, -0.9652, 0.0437, -0.0682, 0.0206]}
  expect:
    eps_bR: [0.0020694, 0.0002, 0]
    E_b_MPa: [31401.0, 0.0002, 0]
    eta_u: [1.2648, 0.0002, 0]
    alpha: [0.92705, 0.0002, 0]
    A: [[1.9691, -0.96524, 0.043733, -0.06818, 0.02058], 0, 0.0002]
pavlikov-k2-limit:
  given: {K: [1.999, 2.0, 2.001]}
  expect:
    eta_u: [[1.267847, 1.267949, 1.268051], 0, 1.0e-05]
