"""Other names of quantities: in the standards, and as engineers write them."""

SYNONYMS = {
    "R": ("R_ac",),
    "R_0": ("R_20", "R_o", "R_dc20"),
    "U_0": ("U_o",),
    "I": ("rating", "ampacity", "current rating"),
    "tan_delta": ("tan d", "tg δ"),
    "epsilon": ("ε_r",),
    "Delta_theta": ("dθ",),
    "theta_a": ("θ_amb",),
    "rho_e": ("ρ_soil",),
}

# The standards reuse each other's letters, so the note prints these quantities otherwise.
_IEC_60287_3_2 = {
    "load_growth": ("a",),
    "price_growth": ("b",),
    "factor_growth": ("c",),
    "A_s": ("A",),
    "F_value": ("F",),
    "g_charging": ("g",),
    "I_charging": ("I_c",),
    "I_section": ("I_max",),
    "L_section": ("L",),
    "N_circuits": ("N_c",),
    "energy_price": ("P",),
    "Q_value": ("Q",),
    "Q_voltage": ("Q_v",),
    "r_value": ("r",),
    "mu_year": ("μ",),
    "theta_max": ("θ",),
    "theta_life": ("θ_m",),
}
_IEC_60853_2 = {
    "F_group": ("F",),
    "N_group": ("N",),
    "Q_total": ("Q",),
    "T_total": ("T",),
    "time_constant": ("T·Q", "TQ"),
    "R": ("R_R",),
    "T_4_lone": ("T_4",),
    "T_4_added": ("ΔT_4",),
    "soil_density": ("d",),
    "d_group": ("d_f",),
    "k_cycle": ("k",),
    "p_i": ("p",),
    "q_a": ("q_e", "q_j"),
    "alpha_R": ("α",),
    "alpha_t": ("α(t)",),
    "beta_R": ("β",),
    "beta_t": ("β(t)", "γ", "γ(t)"),
    "delta_soil": ("δ",),
    "rho_e": ("ρ_T",),
    "theta_R": ("θ(t)",),
    "theta_steady": ("θ(∞)", "θ(inf)", "θ_R(inf)"),
    # Those of a three-core cable's equivalent conductor.
    "T_i": ("T_1",),
    "W_source": ("W_c",),
    "Q_cores": ("Q_c",),
    "d_inner": ("d_c",),
}
IN_STANDARDS = _IEC_60287_3_2 | _IEC_60853_2
# The standard's symbol is for the greatest of these: a route's I_max is its heaviest section's.
GREATEST_MEANT = ("I_section",)
_HOURS = range(1, 7)
# What a standard gives a symbol of its own, and the note a tag.
TAGGED = {
    "R_1": "R[pre]",
    "R_max": "R[max]",
    "p*": "p_i[short]",
    "p_d": "p_i[d]",
    **{f"Y_{hour - 1}": f"Y_back[i{hour}]" for hour in _HOURS},
    **{
        written.replace("i", str(hour)): f"{name}[i{hour}]"
        for written, name in {
            "α(i)": "alpha_t",
            "β(i)": "beta_t",
            "γ(i)": "beta_t",
            "θ_c(i)": "theta_cable",
            "θ_R(i)/θ_R(∞)": "u_cycle",
        }.items()
        for hour in _HOURS
    },
}
# Sums over the years, which IEC 60287-3-2 writes as bare numbers.
UNIT_OPTIONAL = ("Q_value", "Q_voltage")
