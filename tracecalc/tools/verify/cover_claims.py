"""Checks the figures on the cover of a page that we cannot write again, against stored results."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tracecalc.engine.units import MONEY, display_unit
from tracecalc.note.carried.results import Results, StoredStep
from tracecalc.reading.unreadable import quoted
from tracecalc.tools.verify.amounts import Amount, amounts, skeleton, stored_amount
from tracecalc.tools.verify.check_claims import check_figures, false_checks
from tracecalc.tools.verify.corrections import issued_rating
from tracecalc.tools.verify.page_text import STYLESHEET, PageText, Piece, elements, words
from tracecalc.tools.verify.today import Today

# What issued covers say, and the stored names that they mean; a star stands for any tags. Notes are
# kept for decades, so add to these tables and take nothing away.
_HEADLINES = {
    "Continuous rating": ("I_R", "down"),
    "Total rating per phase": ("I_total", "down"),
    "Hottest conductor": ("theta_hottest", "up"),
    "Rating by field solution": ("I_field", "down"),
    "Hottest by field solution": ("theta_field", "up"),
    "Cyclic rating": ("I_cyclic", "down"),
    "Emergency rating": ("I_2", "down"),
    "Time allowed": ("time_allowed", "down"),
    "Highest temperature": ("theta_peak", "up"),
    "Conductor size": ("S_smallest", ""),
    "Recommended size": ("S_best*", ""),
    "Best single size": ("S_single", ""),
    "Saving": ("saving", ""),
    "Permissible short circuit": ("I_sc", "down"),
    "Permissible earth fault": ("I_sc_screen", "down"),
    "Voltage drop": ("voltage_drop", "up"),
    "Sheath voltage": ("sheath_voltage", "up"),
}
_PHRASES = {
    "I =": "I_R",
    "M =": "M M_used* M_moist*",
    "M1 =": "M_1 M_1_used*",
    "middle cable gives": "I_middle",
    "loss-load factor of": "mu_load",
    "lifetime cost of": "CT",
    "would do,": "S_thermal*",
    "design current of": "I_load*",
    "utilisation": "utilisation* peak_utilisation*",
    "highest reading,": "I_peak",
    "overload of": "I_overload",
    "is within the": "I_2*",
    "exceeds the": "I_2*",
    "highest temperature,": "theta_peak",
    "the limit of": "theta_allowed",
    "reaches": "theta_c*",
    "°C, against": "theta_nearest_max theta_max*",
    "outer surface, at": "theta_e_max",
    "critical temperature of": "theta_x",
    "life: it is": "use_least",
    "allowed for": "time*",
    "up to": "theta_emergency* theta_max*",
    "from": "I_1 theta_start",
}
# The first words of a headline's detail.
_OPENINGS = {"At ": "I_overload", "For ": "time", "Of ": "S_best* S_smallest", "": "saving_share"}
_IN_WORDS = {"over a year": ("time_allowed", 8760), "None": ("use_least", 1)}  # from these values


@dataclass(frozen=True)
class Answer:
    label: str
    figure: str
    detail: str


def answers_of(page: PageText) -> list[Answer]:
    found = []
    for table in elements(page.pieces, ".answers"):
        for cell in elements(table, "td"):
            label, figure = (_first(cell, name) for name in (".label", ".headline"))
            detail = words(cell).replace(label, "", 1).replace(figure, "", 1)
            found += [Answer(label, figure, detail.strip())] * bool(label or figure or detail)
    return found


@dataclass(frozen=True)
class Cover:
    page: PageText
    stored: Results
    today: Today
    own_templates: bool
    values_hold: bool

    def false_claims(self) -> Iterator[str]:
        answers = answers_of(self.page)
        for answer in answers:
            yield from self._answer(answer)
        yield from self._verdict()
        yield from false_checks(
            self.page, self.today.page if self.values_hold else None, self.stored
        )
        yield from self._facts()
        if self.own_templates:
            yield from () if answers else self._headlines_anywhere()
            return
        due = {each.label for each in answers_of(self.today.page) if self.values_hold} & set(
            _HEADLINES
        )
        for label in sorted(due - {each.label for each in answers}):
            if self._named(_HEADLINES[label][0]):
                yield f"cover: the headline {quoted(label)} is missing"
        if not answers:
            yield "cover: its table of headline results is missing"
        if self.today.html:
            for amount in self._strays():
                yield f'cover: printed "{amount}", which is neither stored nor in the case'

    def _answer(self, answer: Answer) -> Iterator[str]:
        where = f"cover, {quoted(answer.label)}"
        ours = next(
            (each for each in answers_of(self.today.page) if each.label == answer.label), None
        )
        if answer.label in _HEADLINES:
            yield from self._headline(f"{where}, headline", answer)
        elif ours or self.own_templates or not self.today.html:
            yield from self._sentence(f"{where}, headline", answer.figure)
        else:
            yield f"{where}: is not the name of a result"
        cost = "CT_single" if answer.label == "Best single size" else "CT"
        yield from self._sentence(where, answer.detail, {"lifetime cost of": cost})

    def _headline(self, where: str, answer: Answer) -> Iterator[str]:
        names, way = _HEADLINES[answer.label]
        steps, figure = self._named(names), answer.figure
        if self.own_templates:
            figure, way = figure or answer.detail, ""
        printed = amounts(figure)
        if figure in _IN_WORDS:
            name, least = _IN_WORDS[figure]
            is_apt = (name == names) or answer.label == "Conductor size"
            is_true = is_apt and any(step.value >= least for step in self._named(name))
        elif self.own_templates:
            alike = [each for each in printed if any(map(each.is_like, steps))]
            is_true = all(any(map(each.rounds, steps)) for each in alike)
        else:
            # One value, or the least and the greatest.
            ordered = sorted(steps, key=lambda step: step.value)
            is_true = bool(steps and re.fullmatch(r"(# to )?# \D+", skeleton(figure))) and (
                _fits(printed[-1], ordered[-1])
                and printed[0].rounds(ordered[0], way)
                and printed[-1].rounds(ordered[-1], way)
            )
        if not is_true:
            shown = quoted(figure) if figure else "none that is marked as such"
            yield f"{where}: printed {shown}, stored {_listed(steps)}"

    def _verdict(self) -> Iterator[str]:
        verdicts = [words(each) for each in elements(self.page.pieces, ".verdict")]
        printed = {word for text in verdicts for word in re.findall(r"^(?:PASS|FAIL)\b", text)}
        due = "PASS" if self.stored.passed else "FAIL"
        if printed and ("FAIL" not in printed) != self.stored.passed:
            yield f'verdict: printed "{min(printed - {due})}", stored "{due}"'
        elif not self.own_templates:
            is_due = not self.stored.passed or self._named("utilisation* use_least theta_hottest")
            if not printed and is_due:
                yield f'verdict: printed none, stored "{due}"'
            elif (
                printed
                and self.values_hold
                and not any(elements(self.today.page.pieces, ".verdict"))
            ):
                yield f'verdict: printed "{due}", though the case asks for none'
        for text in verdicts:
            if self.stored.passed and "exceeds the" in text:
                yield 'verdict: printed "exceeds", stored "PASS"'
            yield from self._sentence("verdict", text)

    def _facts(self) -> Iterator[str]:
        """A row that is worded as ours must have our numbers, unless a value has changed."""
        ours = dict(_facts_of(self.today.page)) if self.values_hold else {}
        for label, text in _facts_of(self.page):
            if skeleton(text) == skeleton(due := ours.get(label, "")):
                for printed, true in zip(amounts(text), amounts(due), strict=False):
                    is_measure = printed.unit in self._by_unit or printed.unit in ("×", "kV")
                    if is_measure and printed.value != true.value:
                        yield f'cover, row {quoted(label)}: printed "{printed}", due "{true}"'

    def _headlines_anywhere(self) -> Iterator[str]:
        """A company may lay its cover out as it likes, and name a result or not."""
        text = words(self.page.pieces)
        for label, (names, _) in _HEADLINES.items():
            steps = self._named(names.rstrip("*") + "*") + self._named(names)
            for found in re.finditer(rf"{label}:? ?(\d\S* ?\S*)", text):
                for amount in amounts(found[1])[:1] if found[0] not in self._our_words else ():
                    if any(map(amount.is_like, steps)) and not any(map(amount.rounds, steps)):
                        yield f'{quoted(label)}: printed "{amount}", stored {_listed(steps)}'
        if rating := issued_rating(self.stored):
            alike = [rating, *(step for step in self._by_unit["A"] if step.formula)]
            for headline in elements(self.page.pieces, ".headline"):
                for amount in amounts(words(headline)):
                    if amount.unit == "A" and not any(map(amount.rounds, alike)):
                        yield f'cover, headline: printed "{amount}", stored {rating.printed}'

    def _sentence(
        self, where: str, text: str, phrases: Mapping[str, str] | None = None
    ) -> Iterator[str]:
        """Each number is checked by the words before it or, failing those, by its unit."""
        # Names that users gave stand in brackets, and may hold any number.
        text = re.sub(
            r"\([^()]*\)",
            lambda aside: "" if not self.today.html or aside[0] in self._our_words else aside[0],
            text,
        )
        known = _PHRASES | dict(phrases or {})
        for amount in amounts(text):
            lead = re.sub(r"\d\S* to $", "", amount.before)
            names = next((known[each] for each in known if lead.endswith(f"{each} ")), "")
            names = names or (_OPENINGS.get(amount.before, "") if phrases else "")
            steps = [step for step in self._named(names) if _fits(amount, step)]
            if steps and not any(map(amount.rounds, steps)):
                yield f'{where}: printed "{amount}", stored {_listed(steps)}'
            elif not steps and self._is_stray(amount) and str(amount) not in self._our_amounts:
                yield f'{where}: printed "{amount}", which is not a stored value'

    def _strays(self) -> list[Amount]:
        """Amounts anywhere on the cover that nothing accounts for."""
        ours = amounts(" ".join([self._our_words, *self.stored.warnings]))
        known, text = {(each.value, each.unit) for each in ours}, _cover_text(self.page)
        unknown = {str(a): a for a in amounts(text) if (a.value, a.unit) not in known}
        return [amount for amount in unknown.values() if self._is_stray(amount)]

    def _is_stray(self, amount: Amount) -> bool:
        alike = self._by_unit.get(amount.unit)
        return bool(alike) and not any(map(amount.rounds, alike or ()))

    def _named(self, names: str) -> list[StoredStep]:
        found = []
        for name in names.split():
            symbol = name.removesuffix("*")
            if name == "I_R" and (
                rating := issued_rating(self.stored, self.today.aliases.get(name))
            ):
                found.append(rating)
                continue
            steps = [s for s in self._by_symbol.get(symbol, ()) if name in (s.name, f"{symbol}*")]
            if not any(step.name == symbol for step in steps):
                steps += [s for s in self.stored.steps if s.name == self.today.aliases.get(symbol)]
            found += steps
        return found

    @cached_property
    def _by_symbol(self) -> dict[str, list[StoredStep]]:
        found: dict[str, list[StoredStep]] = {}
        for step in self.stored.steps:
            found.setdefault(step.name.partition("[")[0], []).append(step)
        return found

    @cached_property
    def _by_unit(self) -> dict[str, list[StoredStep]]:
        found: dict[str, list[StoredStep]] = {}
        for step in self.stored.steps:
            found.setdefault(display_unit(step.unit) or "%", []).append(step)
        return found

    @cached_property
    def _our_words(self) -> str:
        return words(self.today.page.pieces)

    @cached_property
    def _our_amounts(self) -> set[str]:
        parts = [
            *elements(self.today.page.pieces, ".answers"),
            *elements(self.today.page.pieces, ".verdict"),
        ]
        return {str(amount) for part in parts for amount in amounts(words(part))}


def _fits(amount: Amount, step: StoredStep) -> bool:
    """Any word may follow a factor, a sum of money or the start of a span."""
    return amount.is_like(step) or step.unit in ("", MONEY) or amount.unit == "to"


def _listed(steps: Sequence[StoredStep]) -> str:
    return " or ".join(list(dict.fromkeys(map(stored_amount, steps)))[:4]) or "none"


def _first(pieces: Sequence[Piece], selector: str) -> str:
    return words(next(elements(pieces, selector), []))


def _facts_of(page: PageText) -> Iterator[tuple[str, str]]:
    for table in elements(page.pieces, ".facts"):
        yield from ((_first(row, "th"), _first(row, "td")) for row in elements(table, "tr"))


def _cover_text(page: PageText) -> str:
    """All before the contents or the first section, with what the stylesheet adds."""
    end = next((at for at, p in enumerate(page.pieces) if p.tag in ("nav", "section")), None)
    sheet = "".join(piece.text for piece in page.pieces if piece.where.part == STYLESHEET)
    added = re.findall(r"""\bcontent\s*:([^;}]*)""", sheet)
    shown = words([piece for piece in page.pieces[:end] if piece.where.part != STYLESHEET])
    for figures in check_figures(page):  # which are judged row by row
        shown = shown.replace(figures, "", 1)
    return " ; ".join([shown, *(re.sub("[\"']", " ", each) for each in added)])
