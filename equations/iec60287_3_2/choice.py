"""The choice: every size is costed, and the cheapest that carries the load is taken."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import Condition, compare, present
from tracecalc.engine.functions import Expr, least, total
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import choice, equation
from tracecalc.equations.choices.economics import with_voltage_losses
from tracecalc.equations.iec60287_3_2.costs import CT_hot
from tracecalc.equations.iec60287_3_2.finance import formula
from tracecalc.equations.indices import criteria, route, sizes, sizes_downward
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
    need,
    need_route,
    saving,
    saving_share,
    use_least,
)
from tracecalc.equations.topics import CHOICE

CV_best = money("CV_best", "CV_b", "value of the voltage-dependent losses of the section's size")
energy_best = CHOICE.symbol(
    "energy_best", "TJ_b", "MWh", "joule loss of the section's size over the life"
)

_CHOICE = IEC_60287_3_2.clause("A.2.1")


def _carries(loading: Symbol) -> Condition:
    carries, passes = (
        compare(loading, "≤", 1, says=says)
        for says in ("it carries the load", "it passes every check")
    )
    return ~present(criteria) & carries | present(criteria) & passes


for _chosen, _cost, _loading in ((S_best, CT_each, need), (S_single, CT_route, need_route)):
    choice(
        _chosen,
        _CHOICE,
        "cheapest_adequate_size",
        "Of the sizes that are adequate, the one with the least lifetime cost.",
        among=sizes,
        least=_cost,
        gives=S,
        when=_carries(_loading),
    )

for _chosen, _loading in ((S_thermal, need), (S_smallest, need_route)):
    choice(
        _chosen,
        IEC_60287_3_2.clause("A.2.2.3"),
        "smallest_adequate_size",
        "What would be bought if only the first cost counted.",
        among=sizes,
        least=S,
        gives=S,
        when=_carries(_loading),
    )


for _chosen in (S_best, S_single, S_thermal, S_smallest):

    @equation(_chosen, DEFINITION, last_resort=True, stands_in=True)
    def no_adequate_size() -> Expr:
        """No size on offer is adequate. The largest is shown, but it is not a choice."""
        return S.at(sizes_downward)


@equation(use_least, DEFINITION)
def least_utilisation() -> Expr:
    """If this passes 1, no size on offer is adequate."""
    return least(need_route, over=sizes)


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
