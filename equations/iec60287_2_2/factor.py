"""4.1: the rating in a group against that of one circuit on its own."""

from tracecalc.engine.functions import Expr
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.group import by_group_formula, taken_alone
from tracecalc.equations.choices.installation import kind
from tracecalc.equations.indices import alone_state, group_state
from tracecalc.equations.sources import IEC_60287_2_2, ONE_SOURCE
from tracecalc.equations.symbols.group import F_air, I_free
from tracecalc.equations.symbols.thermal import I_common, theta_0

same(I_free, I_common.at(alone_state))
# In a trough, a circuit that is taken alone still lies in the air that the whole group warms.
same(theta_0, theta_0.at(group_state), when=taken_alone & kind.is_("trough"))


@equation(F_air, IEC_60287_2_2.clause("4.1", ONE_SOURCE), when=by_group_formula)
def factor_of_group() -> Expr:
    """For comparison only: the rating allows for the group already."""
    return I_common.at(group_state) / I_free
