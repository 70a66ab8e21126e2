"""The [economics] section: the sizes on offer, the route and the value of losses."""

from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Binder
from tracecalc.case.cable.designation.construction import standard_areas
from tracecalc.case.fields import Amount, Table, Tables, Text, Unchecked, flag, pick_of
from tracecalc.case.sections import Section
from tracecalc.case.site.circuits import Circuit
from tracecalc.case.spellings import CONDUCTOR_SPELLINGS
from tracecalc.engine.faults import RefusalError
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.equations import indices
from tracecalc.equations.choices import economics as choices
from tracecalc.equations.choices import method as method_choices
from tracecalc.equations.choices.cable import conductor_metal, cores, cores_screened
from tracecalc.equations.choices.installation import ac, bonding, current, transposed
from tracecalc.equations.symbols import economics as symbols
from tracecalc.equations.symbols import electrical
from tracecalc.equations.symbols.installation import s, theta_a
from tracecalc.equations.symbols.thermal import theta_max
from tracecalc.reading.money import LONGEST_CURRENCY
from tracecalc.reading.named_files import Files
from tracecalc.studies.size.criteria import add_criteria
from tracecalc.studies.size.price_lists import read_sizes
from tracecalc.studies.size.sizes import add_sizes

_priced = choices.priced.is_(True)
_charged = choices.with_voltage_losses
_SECTION = Table(
    {"name": Text(60), "length": Amount(symbols.L_section), "load": Amount(symbols.I_section)}
)
# What a case's own [cable], [system] and [installation] would say.
_IN_PLACE_OF_CABLE = {
    "conductor_material": pick_of("conductor metal", conductor_metal, also=CONDUCTOR_SPELLINGS),
    "max_temperature": Amount(theta_max),
    "ambient_temperature": Amount(theta_a),
    "tan_delta": Amount(electrical.tan_delta, applies=_charged),
}
ECONOMICS_KEYS = Table(
    {
        "sizes": Unchecked(),
        "sheet": Text(),
        "sections": Tables(_SECTION, 100),
        "length": Amount(symbols.L_section),
        "currency": Text(LONGEST_CURRENCY),
        "phases": Amount(symbols.N_p),
        "circuits": Amount(symbols.N_circuits),
        "life": Amount(symbols.life),
        "loss_time": Amount(symbols.loss_time),
        "loss_load_factor": Amount(symbols.mu_year),
        "energy_price": Amount(symbols.energy_price, applies=_priced),
        "demand_charge": Amount(symbols.demand_charge, applies=_priced),
        "load_growth": Amount(symbols.load_growth),
        "energy_price_growth": Amount(symbols.price_growth, applies=_priced),
        "loss_factor_growth": Amount(symbols.factor_growth, applies=_priced),
        "discount_rate": Amount(symbols.discount_rate, applies=_priced),
        "cyclic_factor": Amount(symbols.M_size),
        "cost_per_area": Amount(symbols.A_s, applies=_priced),
        "loss_ratio": Amount(symbols.B_losses, applies=_priced),
        "mean_temperature": pick_of(
            "estimate of the mean temperature",
            choices.mean_temperature,
            default="simple",
            applies=_priced,
        ),
        "voltage_losses": flag("dielectric and charging losses costed", applies=_priced),
        "charging": pick_of(
            "supply of the charging current", choices.charging, default="one_end", applies=_charged
        ),
        "earthed_sections": Amount(symbols.N_s, applies=_charged),
        "energised_time": Amount(symbols.energised_time, applies=_charged),
        **_IN_PLACE_OF_CABLE,
    }
)


@dataclass(frozen=True)
class Economics:
    sizes: Sequence[Member]  # on offer, from the smallest
    sections: Sequence[Member]
    points: Sequence[Member]  # of the chart of cost against load
    is_priced: bool
    described: Member | None  # the cable's own size, if the others are its variants
    criteria: Sequence[str]  # the checks that a size must pass, if the load is not the only one


def add_described_size(binder: Binder) -> None:
    """Called before the cable is added, so that its own dimensions are tied to this size."""
    member = binder.problem.add_member(
        indices.SIZE, "ref", "the cable as described", mark="original"
    )
    binder.problem.choose(choices.size_role, "described", member)
    binder.problem.relate(indices.described_size, [member])
    binder.described_size = member


def add_economics(
    binder: Binder, case: Section, circuits: Sequence[Circuit], files: Files
) -> Economics:
    problem, section = binder.problem, case.section("economics")
    binder.group = "Economics"
    binder.bind(
        section,
        names=[
            name for name in section.table.fields if not (circuits and name in _IN_PLACE_OF_CABLE)
        ],
    )
    problem.choose(choices.size_data, "calculated" if circuits else "own")
    named = circuits[0].design.specification if circuits else None
    listed = read_sizes(binder, section, files, standard_areas(named) if named else ())
    is_priced = any("cost" in size for size in listed)
    problem.choose(choices.priced, is_priced)
    sizes = add_sizes(binder, listed, circuits[0].design if circuits else None)

    if circuits:
        _prepare_variants(binder, section, circuits)
        can_charge = problem.allows(
            ac & (cores_screened.is_(True) | cores.is_(3)), circuits[0].member.binding()
        )
    else:
        can_charge = problem.allows(ac, {}) and any("capacitance" in size for size in listed)
    wanted = section.value("voltage_losses")
    if wanted and not can_charge:
        binder.refuse(
            section.key("voltage_losses"),
            "needs an a.c. cable with a capacitance, or a capacitance for each size",
        )
    is_charged = is_priced and can_charge and wanted is not False
    problem.choose(choices.voltage_losses, is_charged)
    _check_keys(binder, case, has_cable=bool(circuits), is_priced=is_priced)
    if is_priced and not circuits:
        _require_cable_data(binder, section, listed, is_charged=is_charged)
    if not sizes:
        raise RefusalError(binder.faults)
    points = [problem.add_member(indices.POINT, f"p{n}", f"point {n}") for n in range(1, 10)]
    for eighths, point in enumerate(points):
        problem.supply(symbols.load_share, Input(1.5 * eighths / 8), point)
    route = _add_route(binder, case)
    criteria = add_criteria(binder, case, len(route))
    return Economics(sizes, route, points, is_priced, binder.described_size, criteria)


def _check_keys(binder: Binder, case: Section, *, has_cable: bool, is_priced: bool) -> None:
    section, system = case.section("economics"), case.section("system")
    if "loss_time" in section and "loss_load_factor" in section:
        binder.refuse(
            section.key("loss_time"), "give either this or loss_load_factor", structural=False
        )
    if is_priced and "energy_price" not in section:
        example = f"90 {binder.currency.name or 'EUR'}/MWh"
        binder.refuse(section.key("energy_price"), f'missing; give one such as "{example}"')
    if has_cable and "cyclic_factor" in section and ("load" in system or "cyclic" in case):
        binder.notices.append(
            f"{section.key('cyclic_factor')} serves only to choose the size. The cable's ratings, "
            "and any verdict on system.load, take no account of it."
        )
    route = section.sections("sections")
    if not has_cable and "load" in system and route and all("load" in each for each in route):
        binder.notices.append("system.load is not used, because every section has its own load.")


def _require_cable_data(
    binder: Binder, section: Section, listed: Sequence[Section], *, is_charged: bool
) -> None:
    """With no [cable], name the keys that stand in for it."""
    reasons = {
        "the refined mean temperature": section.value("mean_temperature") == "refined",
        "loss_ratio": "loss_ratio" in section,
        "cold_resistance": any("cold_resistance" in size for size in listed),
    }
    reason = next((name for name, holds in reasons.items() if holds), None)
    for name in ("conductor_material", "max_temperature", "ambient_temperature"):
        if reason and name not in section:
            binder.refuse(section.key(name), f"missing; with no [cable], {reason} needs it")
    if not is_charged:
        return
    for owner, name in [(section, "tan_delta"), *((size, "capacitance") for size in listed)]:
        if name not in owner:
            binder.refuse(
                owner.key(name),
                "missing; the voltage-dependent losses need it, unless voltage_losses = false",
            )


def _prepare_variants(binder: Binder, section: Section, circuits: Sequence[Circuit]) -> None:
    problem, design = binder.problem, circuits[0].design
    for name in _IN_PLACE_OF_CABLE:
        if name in section:
            binder.refuse(
                section.key(name),
                "is taken from the cable and its installation; remove it here",
                structural=False,
            )
    if len({_make_up(problem, circuit) for circuit in circuits}) > 1:
        binder.refuse(
            "circuits",
            "to choose a size, all the circuits must be rated and alike; state other cables as "
            "heat_sources",
        )
    if "minor_diameter" in design.conductor or any(layer.is_corrugated for layer in design.layers):
        binder.refuse(
            section.key("sizes"),
            "cannot be variants of an oval or corrugated cable; give each its own resistance and "
            "rating, with no [cable]",
        )
    for layer in design.layers:
        if "outer_diameter" in layer.section:
            problem.choose(choices.diameter_stated, True, layer.member)
    if "diameter" in design.section.section("assembly"):
        problem.choose(choices.lay_up_stated, True)

    mean = problem.add_member(indices.STATE, "mean", "losses at the mean temperature of the life")
    problem.choose(method_choices.state, "mean", mean)
    problem.relate(indices.mean_state, [mean])


def _make_up(problem: Problem, circuit: Circuit) -> tuple[object, ...]:
    """What circuits must share for one price and one loss to stand for them all."""
    context = circuit.member.binding()
    stated = (problem.inputs.get(each.name) for each in (electrical.U, s))
    amounts = (each.get(context) if each else None for each in stated)
    return (
        circuit.is_rated,
        circuit.design.member,
        circuit.member if circuit.layout == "placed" else circuit.formation,
        *(problem.fact(choice, context) for choice in (current, bonding, transposed)),
        *(amount and amount.value for amount in amounts),
    )


def _add_route(binder: Binder, case: Section) -> list[Member]:
    problem, economics = binder.problem, case.section("economics")
    listed = economics.sections("sections")
    if listed and "length" in economics:
        binder.refuse(economics.key("length"), "give either this or sections", structural=False)
    members = []
    for number, section in enumerate(listed, 1):
        name = section.value("name")
        members.append(
            problem.add_member(
                indices.SECTION,
                f"s{number}",
                f"section {number}" + (f" ({name})" if name else ""),
                mark=f"section {number}",
            )
        )
        binder.group = f"Route: {members[-1].label}"
        binder.bind(section, members[-1])
    if not listed:
        members.append(problem.add_member(indices.SECTION, "s1", "the route"))
        problem.name_key(symbols.I_section, "system.load")
    problem.relate(indices.route, members)
    return members
