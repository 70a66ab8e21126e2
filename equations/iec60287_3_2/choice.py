"""The choice: every size is costed, and the cheapest that carries the load is taken."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, greatest, least, total
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.economics import with_voltage_losses
from tracecalc.equations.iec60287_3_2.costs import CT_hot
from tracecalc.equations.iec60287_3_2.finance import formula
from tracecalc.equations.indices import route, sizes, sizes_downward
from tracecalc.equations.sources import IEC_60287_3_2
from tracecalc.equations.symbols.cable import S
from tracecalc.equations.symbols.economics import (
    CI,
    CJ,
    CT,
    CV,
    CI_best,
    CI_each,
    CJ_best,
    CJ_each,
    CT_best,
    CT_each,
    CT_route,
    CT_single,
    CT_small,
    CT_thermal,
    CV_each,
    S_best,
    S_single,
    S_smallest,
    S_thermal,
    energy,
    energy_each,
    money,
    saving,
    saving_share,
    use,
    use_least,
    use_route,
)
from tracecalc.equations.topics import CHOICE

CT_dearest = money("CT_dearest", "CT_max", "highest lifetime cost of any size in the section")
CT_open = money("CT_open", "CT′_z", "cost at which the size competes for the section")
CT_least = money("CT_least", "CT_min", "least lifetime cost of an adequate size in the section")
CT_route_dearest = money("CT_route_dearest", "CT_r,max", "highest lifetime cost of any single size")
CT_route_open = money("CT_route_open", "CT′_r", "cost at which the size competes for the route")
CT_route_least = money(
    "CT_route_least", "CT_r,min", "least lifetime cost of an adequate single size"
)
CV_best = money("CV_best", "CV_b", "value of the voltage-dependent losses of the section's size")
energy_best = CHOICE.symbol(
    "energy_best", "TJ_b", "MWh", "joule loss of the section's size over the life"
)

_CHOICE = IEC_60287_3_2.clause("A.2.1")


def _cheapest_adequate(
    chosen: Symbol, cost: Symbol, loading: Symbol, dearest: Symbol, open_: Symbol, lowest: Symbol
) -> None:
    carries = compare(
        loading, "≤", 1, says="it carries the load", otherwise_says="it cannot carry the load"
    )

    @equation(dearest, DEFINITION)
    def highest_cost() -> Expr:
        """A size that cannot carry the load competes at this cost, and so never wins."""
        return greatest(cost, over=sizes)

    @equation(open_, _CHOICE, when=carries)
    def adequate_size_competes() -> Expr:
        """An adequate size competes at its own cost."""
        return cost

    @equation(open_, _CHOICE, when=~carries)
    def inadequate_size_is_out() -> Expr:
        """However cheap it is, a size that would overheat is not an option."""
        return dearest

    @equation(lowest, _CHOICE)
    def least_cost() -> Expr:
        """All the sizes on offer are compared."""
        return least(open_, over=sizes)

    @equation(chosen, _CHOICE, among=sizes, when=carries & compare(cost, "≤", lowest))
    def cheapest_adequate_size() -> Expr:
        """Of the sizes that carry the load, the one with the least lifetime cost."""
        return S


_cheapest_adequate(S_best, CT_each, use, CT_dearest, CT_open, CT_least)
_cheapest_adequate(S_single, CT_route, use_route, CT_route_dearest, CT_route_open, CT_route_least)

for _chosen, _loading in ((S_thermal, use), (S_smallest, use_route)):

    @equation(_chosen, IEC_60287_3_2.clause("A.2.2.3"), among=sizes, when=compare(_loading, "≤", 1))
    def smallest_adequate_size() -> Expr:
        """What would be bought if only the first cost counted."""
        return S


STAND_INS = []
for _chosen in (S_best, S_single, S_thermal, S_smallest):

    @equation(_chosen, DEFINITION, last_resort=True)
    def no_adequate_size() -> Expr:
        """No size on offer carries the load. The largest is shown, but it is not a choice."""
        return S.at(sizes_downward)

    STAND_INS.append(no_adequate_size)


@equation(use_least, DEFINITION)
def least_utilisation() -> Expr:
    """If this passes 1, no size on offer can carry the load."""
    return least(use_route, over=sizes)


def of_size(target: Symbol, value: Symbol, chosen: Symbol) -> None:
    @equation(target, DEFINITION, among=sizes, when=compare(S, "=", chosen))
    def value_for_chosen_size() -> Expr:
        """Read from the row of that size."""
        return value


of_size(CI_best, CI_each, S_best)
of_size(CJ_best, CJ_each, S_best)
of_size(CV_best, CV_each, S_best)
of_size(CT_best, CT_each, S_best)
of_size(energy_best, energy_each, S_best)
of_size(CT_small, CT_hot, S_thermal)
of_size(CT_single, CT_route, S_single)


def _route_total(target: Symbol, part_: Symbol) -> None:
    @equation(target, DEFINITION)
    def total_of_route() -> Expr:
        """The sum over the sections."""
        return total(part_, over=route)


_route_total(CI, CI_best)
_route_total(CJ, CJ_best)
_route_total(CV, CV_best)
_route_total(energy, energy_best)
_route_total(CT_thermal, CT_small)


@equation(CT, formula("4", 1), when=~with_voltage_losses)
def lifetime_cost_of_route() -> Expr:
    """With the most economic size in each section."""
    return CI + CJ


@equation(CT, formula("5.2.3", 26), when=with_voltage_losses)
def lifetime_cost_of_route_with_voltage_losses() -> Expr:
    """With the most economic size in each section."""
    return CI + CJ + CV


@equation(saving, DEFINITION)
def saving_over_life() -> Expr:
    """What is gained by counting the losses as well as the first cost."""
    return CT_thermal - CT


@equation(saving_share, DEFINITION)
def saving_as_share() -> Expr:
    """The saving in per cent."""
    return saving / CT_thermal * constant("100", "%")
