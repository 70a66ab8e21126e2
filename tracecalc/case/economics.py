"""The [economics] section: the sizes on offer, the route and the value of losses."""

from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Binder
from tracecalc.case.circuits import Circuit
from tracecalc.case.fields import Amount, Table, Tables, Text, Unchecked, flag, pick_of
from tracecalc.case.files import Files
from tracecalc.case.price_lists import read_sizes
from tracecalc.case.sections import Section
from tracecalc.case.spellings import CONDUCTOR_SPELLINGS
from tracecalc.engine.faults import RefusalError
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.equations import indices
from tracecalc.equations.choices import economics as choices
from tracecalc.equations.choices import method as method_choices
from tracecalc.equations.choices.cable import conductor_metal, cores, cores_screened
from tracecalc.equations.choices.installation import ac
from tracecalc.equations.choices.method import circuits_alike
from tracecalc.equations.symbols import economics as symbols
from tracecalc.equations.symbols import electrical
from tracecalc.equations.symbols.dynamics import mu_load
from tracecalc.equations.symbols.installation import theta_a
from tracecalc.equations.symbols.thermal import theta_max

DESCRIBED = "ref"  # the tag of the size that the case's cable has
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
        "sizes": Unchecked(required=True),
        "sheet": Text(),
        "sections": Tables(_SECTION, 100),
        "length": Amount(symbols.L_section),
        "currency": Text(12),
        "phases": Amount(symbols.N_p),
        "circuits": Amount(symbols.N_circuits),
        "life": Amount(symbols.life),
        "loss_time": Amount(symbols.loss_time),
        "loss_load_factor": Amount(mu_load),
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
_OWN_KEYS = (
    "resistance",
    "hot_resistance",
    "cold_resistance",
    "rating",
    "capacitance",
    "screen_resistance",
)
_VARIANT_KEYS = ("diameter", "dc_resistance", "insulation_thickness")


@dataclass(frozen=True)
class Economics:
    sizes: Sequence[Member]  # on offer, from the smallest
    sections: Sequence[Member]
    points: Sequence[Member]  # of the chart of cost against load
    is_priced: bool
    described: Member | None  # the cable's own size, if the others are its variants


def add_described_size(binder: Binder) -> None:
    """Called before the cable is added, so that its own dimensions are tied to this size."""
    member = binder.problem.add_member(indices.SIZE, DESCRIBED, "the cable as described")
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
    listed = read_sizes(binder, section, files) if "sizes" in section else []
    is_priced = any("cost" in size for size in listed)
    problem.choose(choices.priced, is_priced)
    sizes = [_add_size(binder, size, circuits, is_priced=is_priced) for size in listed]
    _relate_sizes(problem, sizes)

    if circuits:
        _prepare_variants(binder, section, circuits)
        can_charge = problem.allows(
            ac & (cores_screened.is_(True) | cores.is_(3)), circuits[0].member.binding()
        )
    else:
        can_charge = any("capacitance" in size for size in listed)
    wanted = section.value("voltage_losses")
    if wanted and not can_charge:
        binder.refuse(
            section.key("voltage_losses"),
            "needs an a.c. cable with a capacitance, or a capacitance for each size",
        )
    problem.choose(choices.voltage_losses, is_priced and can_charge and wanted is not False)
    if not sizes:
        raise RefusalError(binder.faults)
    points = [problem.add_member(indices.POINT, f"p{n}", f"point {n}") for n in range(1, 10)]
    for eighths, point in enumerate(points):
        problem.supply(symbols.load_share, Input(1.5 * eighths / 8), point)
    return Economics(sizes, _add_route(binder, case), points, is_priced, binder.described_size)


def _add_size(
    binder: Binder, size: Section, circuits: Sequence[Circuit], *, is_priced: bool
) -> Member:
    problem, area = binder.problem, f"{size.value('area'):.4g}"
    member = problem.add_member(indices.SIZE, area, f"{area} mm²")
    problem.choose(choices.size_role, "offered", member)
    for name in _OWN_KEYS if circuits else _VARIANT_KEYS:
        if name in size:
            cure = (
                "is calculated from the case's [cable]; remove one or the other"
                if circuits
                else "needs a [cable] to be a variant of"
            )
            binder.refuse(size.key(name), cure)
    if is_priced and "cost" not in size:
        binder.refuse(
            size.key("cost"), "missing; give a cost for every size or for none", structural=False
        )
    for name, field in size.table.fields.items():
        assert isinstance(field, Amount)
        members = [member]
        if name == "insulation_thickness" and circuits:
            members = [
                *(
                    layer.member
                    for layer in circuits[0].design.layers
                    if layer.role == "insulation"
                ),
                member,
            ]
        if name in size:
            entry = size.entries[name]
            problem.supply(
                field.symbol, Input(entry.value, entry.key, entry.typed, entry.source), *members
            )
        if name not in _VARIANT_KEYS:
            problem.name_key(field.symbol, size.key(name), member)
    return member


def _relate_sizes(problem: Problem, sizes: Sequence[Member]) -> None:
    problem.relate(indices.sizes, sizes)
    problem.relate(indices.sizes_downward, sizes[::-1])
    rivals = [problem.add_member(indices.RIVAL, f"v{size.tag}", size.label) for size in sizes]
    for place, size in enumerate(sizes):
        problem.relate(indices.that_size, [size], rivals[place])
        problem.relate(indices.smaller_sizes, rivals[:place], size)
        problem.relate(indices.larger_sizes, rivals[place + 1 :], size)
        problem.relate(indices.next_size, sizes[place + 1 :][:1], size)


def _prepare_variants(binder: Binder, section: Section, circuits: Sequence[Circuit]) -> None:
    problem, design = binder.problem, circuits[0].design
    for name in _IN_PLACE_OF_CABLE:
        if name in section:
            binder.refuse(
                section.key(name),
                "is taken from the cable and its installation; remove it here",
                structural=False,
            )
    if not problem.allows(circuits_alike.is_(True), {}):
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
    problem.relate(
        indices.modelled_cables, [cable for each in circuits for cable in each.modelled(problem)]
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
                indices.SECTION, f"s{number}", f"section {number}" + (f" ({name})" if name else "")
            )
        )
        binder.group = f"Route: {members[-1].label}"
        binder.bind(section, members[-1])
    if not listed:
        members.append(problem.add_member(indices.SECTION, "s1", "the route"))
        problem.name_key(symbols.I_section, "system.load")
    problem.relate(indices.route, members)
    return members
