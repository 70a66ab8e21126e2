"""Where a formula comes from, and how well it is confirmed."""

from dataclasses import dataclass
from enum import Enum


class Confidence(Enum):
    TEXT = "read in the standard"
    TWO_SOURCES = "two secondary sources"
    ONE_SOURCE = "one secondary source"
    UNCONFIRMED = "unconfirmed"
    OURS = "not from a standard"


@dataclass(frozen=True)
class Source:
    """A standard in one edition or, without an edition, a basis such as geometry."""

    name: str
    edition: str = ""
    subject: str = ""
    caveat: str = ""
    confidence: Confidence = Confidence.TEXT

    def clause(
        self, number: str, confidence: Confidence | None = None, *, formula: str = ""
    ) -> "Citation":
        """Cite a clause. A `?` after the number says that the number itself is unconfirmed."""
        return Citation(
            source=self,
            clause=number.removesuffix("?"),
            confidence=confidence or self.confidence,
            formula=formula,
            clause_confirmed=not number.endswith("?"),
        )

    def __str__(self) -> str:
        return f"{self.name}:{self.edition}" if self.edition else self.name


@dataclass(frozen=True)
class Citation:
    source: Source
    clause: str = ""
    confidence: Confidence = Confidence.OURS
    formula: str = ""
    clause_confirmed: bool = True

    @property
    def place(self) -> str:
        return f"{self.clause} ({self.formula})" if self.formula else self.clause

    @property
    def doubts(self) -> tuple[str, ...]:
        """The tags that must be printed wherever this citation is."""
        tags = []
        if self.confidence is Confidence.UNCONFIRMED:
            tags.append("formula unconfirmed")
        elif self.confidence in (Confidence.ONE_SOURCE, Confidence.TWO_SOURCES):
            tags.append(self.confidence.value)
        if not self.clause_confirmed:
            tags.append("clause number unconfirmed")
        return tuple(tags)

    def __str__(self) -> str:
        return f"{self.source}, {self.place}" if self.clause else str(self.source)


GEOMETRY = Citation(Source("Geometry"))
DEFINITION = Citation(Source("Definition"))
PHYSICS = Citation(Source("Physical law"))
ASSUMPTION = Citation(Source("Assumption"))
DERIVED = Citation(Source("Our derivation"))
