"""The one list of studies, in the order in which they join a problem."""

from tracecalc.studies.crossings.study import Crossings
from tracecalc.studies.cyclic.study import Cyclic
from tracecalc.studies.emergency.study import Emergency
from tracecalc.studies.ground.study import FieldSolution
from tracecalc.studies.group.study import Group
from tracecalc.studies.parallel.study import Parallel
from tracecalc.studies.rating.study import Rating
from tracecalc.studies.rating.temperatures import Temperatures
from tracecalc.studies.response.study import Response
from tracecalc.studies.route.study import Route
from tracecalc.studies.short_circuit.study import ShortCircuit
from tracecalc.studies.size.study import Size
from tracecalc.studies.study import Study
from tracecalc.studies.transient.study import Transient

STUDIES: list[type[Study]] = [
    Rating,
    Temperatures,
    Parallel,
    Group,
    FieldSolution,
    Crossings,
    Cyclic,
    Emergency,
    Transient,
    Response,
    ShortCircuit,
    Route,
    Size,
]
