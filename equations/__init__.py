"""Every equation, table and default. Importing this package fills the catalogue."""

import importlib
import pkgutil

from tracecalc.equations.catalogue import CATALOGUE
from tracecalc.equations.topics import TOPICS

for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    importlib.import_module(_module.name)
CATALOGUE.register(symbol for topic in TOPICS for symbol in topic.symbols)

__all__ = ["CATALOGUE"]
