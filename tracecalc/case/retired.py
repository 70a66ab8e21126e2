"""Quantities that a case saved with an earlier release may give. It must still open."""

# No calculation has these now.
RETIRED = {
    "CT_dearest", "CT_least", "CT_open", "CT_route_dearest", "CT_route_least", "CT_route_open",
    "Delta_theta_11", "Delta_theta_11_moist", "F_cycle", "I_alone", "L_cycle", "T_4_alone",
    "T_self", "W_11", "heating", "k_e", "outer_utilisation", "theta_11",
}  # fmt: skip
# Fewer calculations have these than once did.
NARROWED = {
    "F_group", "N_c", "N_group", "T_4_added", "T_4_d", "T_4_lone", "T_surroundings", "d_group",
    "f_losses", "lambda_11_raised", "lambda_12_raised", "lambda_1m_raised",
    "G", "G_0", "G_1", "G_half", "G_s", "M_G", "X_G", "Y_G", "alpha_G", "beta_G", "p_G",
    "rho_i", "t_between", "t_core", "t_sheath",
}  # fmt: skip
# These now differ from size to size, but one value may still be given for all.
ONE_FOR_ALL_SIZES = {"Delta_T_4", "N_b"}
