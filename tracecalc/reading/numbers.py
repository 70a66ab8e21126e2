"""Splits typed text into its number and its unit."""

import re

from tracecalc.reading.unreadable import UnreadableError, quoted

_LONGEST = 100
_LOOKALIKES = str.maketrans("−–\u00a0\u2007\u2009\u202f\t’", "--     '", "\u200b\ufeff")
_SUPERSCRIPTS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_AMOUNT = re.compile(
    r"""(?P<sign>[-+]?)\s*
        (?: (?:(?P<whole>[0-9]+)[\s-])? (?P<top>[0-9]+)/(?P<bottom>[0-9]+)
          | (?P<digits>[.,]?[0-9](?:[0-9.,]|['_](?=[0-9])|[ ](?=[0-9])(?!1/[^0-9]))*)
            (?: [eE](?P<power>[-+]?[0-9]+)
              | \s*[x×·*]\s*10(?:\^(?P<caret>[-+]?[0-9]+)|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)) )? )
        \s*(?P<unit>.*)""",
    re.VERBOSE | re.DOTALL,
)
_GROUPED = re.compile(
    r"""(?P<whole>[0-9]* | [1-9][0-9]{0,2}(?P<group>[ '_.,])[0-9]{3}(?:(?P=group)[0-9]{3})*)
        (?:(?!(?P=group))[.,](?P<fraction>[0-9]* | (?:[0-9]{3}[ ])+[0-9]{1,4}))?""",
    re.VERBOSE,
)
_VOLTS = r"[0-9]+(?:[.,][0-9]{1,2})?"
_VOLTAGES = re.compile(
    rf"""(?P<to_earth>{_VOLTS}) \s*/\s* (?P<between>{_VOLTS})
        (?: \s*[(/]\s* (?P<highest>{_VOLTS}) \s*\)? )? \s* (?P<unit>k?V)
        (?: \s*\(\s* (?P<highest_last>{_VOLTS}) \s*(?P=unit)\s*\) )?""",
    re.VERBOSE | re.IGNORECASE,
)


def split_amount(text: str) -> tuple[float, str]:
    plain = text.translate(_LOOKALIKES).strip() if len(text) <= _LONGEST else ""
    if voltages := _VOLTAGES.fullmatch(plain):
        return _between_phases(voltages, text), voltages["unit"]
    found = _AMOUNT.fullmatch(plain)
    if not found:
        raise UnreadableError(f"{quoted(text)} does not start with a finite number")
    if found["top"]:
        top, bottom = int(found["top"]), int(found["bottom"])
        # 12/20 and 4/0 are designations, not fractions.
        if bottom not in (2, 4, 8, 16, 32, 64) or top >= bottom:
            raise UnreadableError(f"{quoted(text)} has two numbers; give one")
        size = int(found["whole"] or 0) + top / bottom
    else:
        power = (
            found["power"] or found["caret"] or (found["raised"] or "0").translate(_SUPERSCRIPTS)
        )
        size = float(f"{_plain_digits(found['digits'], text)}e{power}")
    return -size if found["sign"] == "-" else size, found["unit"]


def _between_phases(voltages: re.Match[str], text: str) -> float:
    """The U of a designation U0/U (Um)."""
    typed = voltages["to_earth"], voltages["between"]
    highest = voltages["highest"] or voltages["highest_last"] or typed[1]
    to_earth, between, most = (float(each.replace(",", ".")) for each in (*typed, highest))
    # U is about √3 times U0, or less in a cable that is insulated for a long earth fault.
    if not (to_earth <= between <= 1.9 * to_earth and between <= most <= 1.25 * between):
        raise UnreadableError(
            f'{quoted(text)} is not of the form U0/U (Um), as "12/20 (24) kV" is; give the '
            "voltage between phases"
        )
    return between


def _plain_digits(digits: str, text: str) -> str:
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise UnreadableError(
            f"{quoted(text)} is ambiguous: the comma could be a decimal comma or a thousands "
            f"separator. Write {digits.replace(',', '.')} or {digits.replace(',', '')}"
        )
    found = _GROUPED.fullmatch(digits)
    if not found:
        raise UnreadableError(f"the digits of {quoted(text)} do not make one number")
    whole, fraction = (re.sub(r"\D", "", found[part] or "") for part in ("whole", "fraction"))
    return f"{whole or 0}.{fraction or 0}"
