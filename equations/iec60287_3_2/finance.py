"""Clause 4 and 5.2.3: the present value of losses that recur every year."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, Citation, Confidence
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, absolute, larger, number, one, total
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import default, equation
from tracecalc.equations.choices.dynamics import cyclic
from tracecalc.equations.choices.economics import calculated, own_data
from tracecalc.equations.choices.group import in_group
from tracecalc.equations.choices.installation import ac, dc
from tracecalc.equations.choices.method import several_circuits
from tracecalc.equations.indices import rated_cables
from tracecalc.equations.sources import IEC_60287_3_2
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.dynamics import mu_load
from tracecalc.equations.symbols.economics import (
    F_value,
    N_circuits,
    N_p,
    demand_charge,
    discount_rate,
    energised_time,
    energy_price,
    factor_growth,
    growth,
    life,
    load_growth,
    loss_time,
    mu_year,
    price_growth,
)
from tracecalc.equations.symbols.installation import N_c
from tracecalc.equations.topics import FINANCE

r_value = FINANCE.symbol(
    "r_value", "r_1y", "", "yearly growth of the discounted cost of joule losses"
)
Q_value = FINANCE.symbol(
    "Q_value", "Q_1y", "year", "years of first-year cost that the joule losses come to"
)
r_voltage = FINANCE.symbol(
    "r_voltage", "r_v", "", "yearly growth of the discounted cost of voltage-dependent losses"
)
Q_voltage = FINANCE.symbol(
    "Q_voltage",
    "Q_vy",
    "year",
    "years of first-year cost that the voltage-dependent losses come to",
)
F_voltage = FINANCE.symbol(
    "F_voltage",
    "F_2",
    "cu/W",
    "present value of a watt of voltage-dependent loss in each conductor",
)
r_energy = FINANCE.symbol("r_energy", "r_E", "", "yearly growth of the joule loss")
Q_energy = FINANCE.symbol(
    "Q_energy", "Q_E", "year", "years of first-year loss that the life comes to"
)

_YEAR = constant("8760", "h/year")


def formula(clause: str, number_: int, confidence: Confidence | None = None) -> Citation:
    return IEC_60287_3_2.clause(clause, confidence, formula=str(number_))


def yearly(rate: Symbol) -> Expr:
    return 1 + rate / constant("100", "%")


def years() -> Expr:
    return number(life, "year")


default(demand_charge, 0, ASSUMPTION, "No demand charge is stated.")
default(load_growth, 0, ASSUMPTION, "No growth of the load is stated.")
default(price_growth, 0, ASSUMPTION, "No growth of the energy price is stated.")
default(factor_growth, 0, ASSUMPTION, "No growth of the loss-load factor is stated.")
default(N_p, 3, ASSUMPTION, "The circuit is taken to be three-phase.", when=own_data & ac)
default(N_p, 2, ASSUMPTION, "The circuit is taken to have two poles.", when=own_data & dc)
default(
    N_circuits, 1, ASSUMPTION, "There is one circuit.", when=~several_circuits.is_(True) & ~in_group
)
default(N_circuits, 1, ASSUMPTION, "The costs are for one circuit of the group.", when=in_group)
default(
    energised_time,
    8760,
    IEC_60287_3_2.clause("5.2.3"),
    "The standard gives no value; the cable is taken to be always energised.",
)


@equation(N_p, DEFINITION, when=calculated)
def conductors_in_circuit() -> Expr:
    """The loaded conductors of all the circuit's cables."""
    return n * N_c.at(rated_cables)


@equation(N_circuits, DEFINITION, when=several_circuits.is_(True))
def rated_circuits() -> Expr:
    """Every rated circuit is to have the size that is chosen."""
    return total(one, over=rated_cables) / N_c.at(rated_cables)


@equation(loss_time, IEC_60287_3_2.clause("4"), when=present(mu_year))
def loss_time_from_yearly_factor() -> Expr:
    """The year's loss is this share of what the highest load would lose in all its hours."""
    return mu_year * _YEAR


@equation(
    loss_time,
    IEC_60287_3_2.clause("4"),
    when=cyclic & ~present(mu_year),
    assumes="Every day of the year has the same loss-load factor.",
)
def loss_time_from_factor() -> Expr:
    """The daily cycle's loss-load factor, for a whole year."""
    return mu_load * _YEAR


@equation(
    r_value,
    formula("4", 9),
    limits=[
        refuse(
            compare(
                lambda: loss_time * yearly(factor_growth) ** (years() - 1), ">", 8784, unit="h/year"
            ),
            "at this rate the loss-load factor would pass 1 within the life, which clause 4 "
            "forbids",
            factor_growth,
        )
    ],
)
def yearly_growth_of_cost() -> Expr:
    """The loss grows with the square of the load; its price grows too, and money is discounted."""
    return (
        yearly(load_growth) ** 2
        * yearly(price_growth)
        * yearly(factor_growth)
        / yearly(discount_rate)
    )


@equation(r_voltage, formula("5.2.3", 29))
def yearly_growth_of_voltage_cost() -> Expr:
    """These losses do not grow with the load."""
    return yearly(price_growth) / yearly(discount_rate)


@equation(r_energy, formula("4", 9))
def yearly_growth_of_loss() -> Expr:
    """As for the cost, with no price and no discount."""
    return yearly(load_growth) ** 2 * yearly(factor_growth)


def _series(target: Symbol, ratio: Symbol, citation: Citation) -> None:
    # Nearer to 1 than this, the closed form loses more digits than the difference is worth.
    level = compare(lambda: absolute(ratio - 1), "<", 1e-9)

    @equation(target, citation, when=~level)
    def geometric_series() -> Expr:
        """The sum over the years of the life, each a fixed multiple of the one before."""
        return number((1 - ratio ** years()) / (1 - ratio), "", "year")

    @equation(target, citation, when=level)
    def level_series() -> Expr:
        """Every year counts as much as the first."""
        return life


_series(Q_value, r_value, formula("4", 8))
_series(Q_voltage, r_voltage, formula("5.2.3", 28))
_series(Q_energy, r_energy, formula("4", 8))

_SOME_COST = refuse(
    compare(lambda: loss_time * energy_price + demand_charge, "≤", 0, unit="cu/(W*year)"),
    "losses that cost nothing leave no economic size; leave out the prices to find the smallest "
    "one",
    energy_price,
)


@equation(F_value, formula("4", 10), limits=[_SOME_COST])
def value_of_joule_loss() -> Expr:
    """The energy and the demand charge, paid at the end of each year and discounted to
    the purchase.
    """
    return (
        N_p
        * N_circuits
        * (loss_time * energy_price + demand_charge)
        * (Q_value / yearly(discount_rate))
    )


@equation(F_voltage, formula("5.2.3", 27))
def value_of_voltage_loss() -> Expr:
    """As for joule losses, but these run whenever the cable is energised."""
    return (
        N_p
        * N_circuits
        * (energised_time * energy_price + demand_charge)
        * (Q_voltage / yearly(discount_rate))
    )


@equation(growth, IEC_60287_3_2.clause("A.2.2.3"), when=present(life) | present(load_growth))
def growth_of_load() -> Expr:
    """The last year's load is the highest, unless the load falls."""
    return larger(1, yearly(load_growth) ** (years() - 1))
