"""A case with the studies that it asks for: how it is put together, and what it needs."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from tracecalc.case.binding import Binder, BoundKey, no_effect
from tracecalc.case.cable.nominal import check_laying
from tracecalc.case.case import Case
from tracecalc.case.fields import Pick, Table, Unchecked
from tracecalc.case.file import FORMAT, CaseFile, CaseSource
from tracecalc.case.given import add_given_values
from tracecalc.case.key_names import KeyNames
from tracecalc.case.site.assembling import add_site, add_system_alone
from tracecalc.case.site.field_values import add_field_values
from tracecalc.case.site.ground import Bank, add_field_check, is_beyond_formula
from tracecalc.case.site.group import refuse_given_past_group
from tracecalc.case.site.keys import SITE_KEYS
from tracecalc.case.site.like_cables import relate_conductors
from tracecalc.case.title_block import NOTE, TitleBlock, read_title_block
from tracecalc.engine.faults import Fault, RefusalError
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Caution
from tracecalc.engine.units import MONEY
from tracecalc.engine.verdicts import Question, questions
from tracecalc.equations import CATALOGUE
from tracecalc.equations.choices.parallel import in_parallel
from tracecalc.errors import CaseError
from tracecalc.reading.named_files import Files
from tracecalc.studies.alternatives import Alternatives
from tracecalc.studies.listed import STUDIES
from tracecalc.studies.study import Draft, Result, Study


@dataclass(frozen=True)
class Inquiry(Case):
    studies: Sequence[Study]  # the one that gives the answer first
    bound: Sequence[BoundKey]

    @property
    def alternatives(self) -> Alternatives | None:
        return self.studies[0].alternatives

    @property
    def results(self) -> list[Result]:
        return [result for study in self.studies for result in study.results]

    @property
    def contests(self) -> list[Symbol]:
        return [symbol for study in self.studies for symbol in study.contests]

    def focus(self, best: Member | None = None) -> Context:
        """The members that are meant where a study names none, given the best alternative."""
        focus = {i: member for study in self.studies for i, member in study.focus(self).items()}
        return {**focus, **best.binding()} if best and self.circuits else focus

    def questions(self, focus: Context, *, at_load: bool = True) -> list[Question]:
        """The declared checks that apply. Without `at_load`, none that needs that steady state."""
        asked = questions(CATALOGUE, self.problem, focus)
        return [each for each in asked if at_load or self.states.get("load") not in each.members]

    def targets(self, focus: Context, *, at_load: bool = True) -> list[Target]:
        """All that the studies ask of the engine, the answer first."""
        left_out = None if at_load else self.states.get("load")
        wanted = (target for study in self.studies for target in study.targets(self))
        asked = self.questions(focus, at_load=at_load)
        return [
            *((symbol, {**focus, **at}) for symbol, at in wanted if left_out not in at.values()),
            *(target for question in asked for target in question.targets(CATALOGUE)),
        ]


def schema() -> Table:
    return Table(
        {
            "format": Pick("format", {str(FORMAT): FORMAT}),
            "note": NOTE,
            **SITE_KEYS,
            **{study.section: study.keys for study in STUDIES if study.section},
            "given": Unchecked(hint="values in place of calculated ones"),
        }
    )


def key_names(file: CaseFile) -> KeyNames:
    return KeyNames(file, schema(), [study.section for study in STUDIES])


def load_case(source: CaseSource, settings: Mapping[str, Any]) -> Inquiry:
    return assemble(CaseFile.read(source, settings))


def assemble(file: CaseFile, bank: Bank = Bank.CHECKED) -> Inquiry:
    try:
        return _assembled(file, Binder(), Files(file.folder), bank)
    except RefusalError as refusal:
        raise CaseError(file.origin, refusal.faults) from None


def binder_of(file: CaseFile) -> Binder:
    """As much of the case as can be read, faults and all, with nothing worked out."""
    binder = Binder()
    with suppress(RefusalError):
        _drafted(file, binder, Files(file.folder), Bank.CHECKED)
    return binder


def _drafted(
    file: CaseFile, binder: Binder, files: Files, bank: Bank
) -> tuple[Draft, TitleBlock, dict[str, Member], list[Study]]:
    named = [study for study in STUDIES if study.section and file.stated(study.section) is not None]
    for study in named:
        study.prepare(binder, file)
    sections = binder.section(file.document, schema())
    title_block = read_title_block(sections.section("note"), files, binder)
    alone = [study.section for study in named if study.leads]
    if alone and "cable" not in sections and "cables" not in sections:
        circuits, states = add_system_alone(binder, sections, alone)
    else:
        circuits, states = add_site(binder, sections, bank)
    of_rating = [study for study in named if study.needs_rating]
    if of_rating and circuits and not any(circuit.is_rated for circuit in circuits):
        why = "needs a circuit to rate, but every circuit has a load; leave the load out of one"
        raise RefusalError([*binder.faults, *(Fault(study.section, why) for study in of_rating)])
    if any(binder.problem.allows(in_parallel, each.member.binding()) for each in circuits):
        why = (
            "is not covered for cables in parallel. Remove this section, or work one circuit at "
            "its share of the load in a case of its own"
        )
        if refused := [Fault(study.section, why) for study in named if not study.covers_parallel]:
            raise RefusalError([*binder.faults, *refused])
    for place, circuit in enumerate(circuits):
        if named_cable := circuit.design.specification:
            check_laying(binder, sections, named_cable, len(circuit.cables), place)
    draft = Draft(binder, sections, circuits, files)
    studies = [study(draft) for study in STUDIES if study.is_asked(draft)]
    studies.sort(key=lambda study: not study.leads)
    return draft, title_block, states, studies


def _assembled(file: CaseFile, binder: Binder, files: Files, bank: Bank) -> Inquiry:
    draft, title_block, states, studies = _drafted(file, binder, files, bank)
    sections, circuits = draft.sections, draft.circuits
    if "given" in sections:
        add_given_values(binder, sections.value("given"))
        refuse_given_past_group(binder)
    is_open = bank is Bank.CHECKED and "ground" not in sections.section("method")
    if is_open and not binder.faults and is_beyond_formula(binder.problem):
        with suppress(RefusalError):  # then the formula's own refusal says more
            return _assembled(file, Binder(), files, Bank.SOLVED)
    if circuits:
        relate_conductors(binder.problem, circuits, states)
        add_field_check(binder, states)
    trenches = add_field_values(binder, circuits)
    for each in studies:
        each.solve(binder)
    return Inquiry(
        file,
        files.read_so_far,
        title_block if title_block.title else replace(title_block, title=studies[0].title),
        binder.problem,
        circuits,
        states,
        (binder.currency.name or MONEY) if binder.currency.is_in_use else "",
        binder.statements(),
        [Caution(each) for each in (*map(no_effect, binder.idle_keys()), *binder.notices)],
        binder.faults,
        binder.structure_is_sound,
        trenches,
        studies,
        binder.bound,
    )
