"""What the reader makes of a case: which keys apply to it, and which options are in force."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from tracecalc.case.fields import Field, Pick, Table, Tables
from tracecalc.case.file import CaseFile
from tracecalc.engine.conditions import ALWAYS, Condition
from tracecalc.engine.indices import Context, Member, context_of
from tracecalc.engine.units import MONEY
from tracecalc.equations.indices import CIRCUIT
from tracecalc.errors import CaseError
from tracecalc.studies.inquiry import binder_of


class Survey:
    def __init__(self, file: CaseFile) -> None:
        self._file = file
        binder = binder_of(file)
        self.currency = binder.currency.name or MONEY
        self._problem = binder.problem
        self._circuits = [each.binding() for each in binder.problem.members.get(CIRCUIT, ())]
        # The reader gave up before it knew what kind of case this is.
        self._is_blind = not self._circuits and not binder.structure_is_sound
        self._ruled_out = {section.key(name) for section, name in binder.ruled_out}
        self._members: dict[str, set[tuple[Member, ...]]] = defaultdict(set)
        self._implied: dict[str, str] = {}
        for section, name, members in binder.bound:
            self._members[section.key(name)].add(members)
            if section.path not in self._members or not members:
                self._members[section.path].add(members)
            if getattr(section.entries.get(name), "is_implied", False):
                self._implied[section.key(name)] = section.entries[name].typed

    def with_table(self, key: str) -> "Survey":
        """Some keys apply only once their table is there, as those of a duct in air do."""
        if key not in self._ruled_out:
            with suppress(CaseError):
                return Survey(self._file.changed({key: {}}))
        return self

    def applies(self, key: str, field: Field, within: Condition = ALWAYS) -> bool:
        condition = within & field.applies
        if key in self._ruled_out:
            return False
        if isinstance(field, Table):
            inner = field.fields.items()
            return any(self.applies(f"{key}.{name}", each, condition) for name, each in inner)
        if isinstance(field, Tables):
            condition &= field.table.applies
        if condition is ALWAYS or self._is_blind:
            return True
        return any(self._problem.allows(condition, each) for each in self._contexts(key))

    def default(self, key: str, pick: Pick) -> str:
        """The option that holds if none is stated, which may be inherited or a designation's."""
        if key in self._implied:
            return self._implied[key]
        if pick.choice:
            held = {self._problem.fact(pick.choice, each) for each in self._contexts(key)} - {None}
            if held:
                is_plain = len(held) == 1 and held <= set(pick.options.values())
                return pick.word_for(held.pop()) if is_plain else ""
        is_in_row = any(part.isdigit() for part in key.split("."))  # which may inherit another
        return "" if pick.default is None or is_in_row else pick.word_for(pick.default)

    def _contexts(self, key: str) -> Iterator[Context]:
        while key and key not in self._members:
            key = key.rpartition(".")[0]
        for members in self._members.get(key) or [()]:
            yield from ({**each, **context_of(members)} for each in self._circuits or [{}])
