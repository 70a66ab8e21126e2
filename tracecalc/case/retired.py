"""Quantities that a case saved with an earlier release may give. It must still open."""

# No calculation has these now.
RETIRED = frozenset(
    [
        "CT_dearest",
        "CT_least",
        "CT_open",
        "CT_route_dearest",
        "CT_route_least",
        "CT_route_open",
        "Delta_theta_11",
        "Delta_theta_11_moist",
        "F_cycle",
        "I_alone",
        "L_cycle",
        "T_4_alone",
        "T_self",
        "W_11",
        "heating",
        "k_e",
        "outer_utilisation",
        "theta_11",
    ]
)
# Fewer calculations have these than once did.
NARROWED = frozenset(
    [
        "F_group",
        "N_c",
        "T_4_added",
        "T_4_d",
        "T_surroundings",
        "f_losses",
        "lambda_11_raised",
        "lambda_12_raised",
        "lambda_1m_raised",
    ]
)
