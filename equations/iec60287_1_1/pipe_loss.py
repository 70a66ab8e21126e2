"""2.4.3: losses in steel pipes."""

from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr
from tracecalc.engine.symbols import ANY, constant
from tracecalc.equations.catalogue import equation, uncovered
from tracecalc.equations.choices.cable import magnetic
from tracecalc.equations.choices.installation import ac, pipe_type
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.electrical import R, f, lambda_2
from tracecalc.equations.symbols.installation import D_d, s_e
from tracecalc.equations.topics import ARMOUR

lambda_2_close = ARMOUR.symbol(
    "lambda_2_close", "λ_2c", "", "pipe loss factor with the cores bound together, at 60 Hz", ANY
)
lambda_2_cradled = ARMOUR.symbol(
    "lambda_2_cradled", "λ_2o", "", "pipe loss factor with the cores cradled, at 60 Hz"
)

_CLAUSE = IEC_60287_1_1.clause("2.4.3")
_unarmoured = ac & pipe_type & ~magnetic
_scale = constant("1e-5", "ohm/(m*mm)")
_AMERICAN = "The pipe is of a size and steel like those of the American tests behind 2.4.3."


@equation(lambda_2_close, _CLAUSE)
def pipe_loss_with_bound_cores() -> Expr:
    """An empirical loss for cores held in a close triangle."""
    return (0.0115 * s_e - 0.001485 * D_d) / R * _scale


@equation(lambda_2_cradled, _CLAUSE)
def pipe_loss_with_cradled_cores() -> Expr:
    """An empirical loss for cores that lie side by side on the bottom of the pipe."""
    return (0.00438 * s_e + 0.00226 * D_d) / R * _scale


@equation(lambda_2, _CLAUSE, when=_unarmoured & compare(f, "=", 60), assumes=_AMERICAN)
def pipe_loss_at_60_hertz() -> Expr:
    """Real cores lie somewhere between the two arrangements, so the mean is taken."""
    return (lambda_2_close + lambda_2_cradled) / 2


@equation(lambda_2, _CLAUSE, when=_unarmoured & compare(f, "=", 50), assumes=_AMERICAN)
def pipe_loss_at_50_hertz() -> Expr:
    """The mean of the two arrangements, scaled from 60 Hz to 50 Hz."""
    return 0.76 * ((lambda_2_close + lambda_2_cradled) / 2)


uncovered(
    lambda_2,
    "the loss in a steel pipe is known at 50 Hz and 60 Hz only; give lambda_2",
    when=_unarmoured & compare(f, "≠", 50) & compare(f, "≠", 60),
    blame=f,
)
