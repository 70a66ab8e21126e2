"""The curve fits of IEC 287A."""

from math import log, pi, sqrt

from tests.reference.tables import DISSIPATION


def polynomial(x, *coefficients):
    return sum(c * x**power for power, c in enumerate(coefficients))


def parabola(x, nodes, values):
    """Lagrange's form, which avoids the misprinted sign in the standard's expansion."""
    total = 0
    for node, value in zip(nodes, values, strict=True):
        p, q = (other for other in nodes if other != node)
        total += value * (x - p) * (x - q) / ((node - p) * (node - q))
    return total


def belted_factor(cores, d_c, t, t_1):
    """G for round conductors."""
    X, w = t_1 / d_c, t / (2 * d_c)
    if cores == 3:
        p = 2 / sqrt(3) * (1 + 2 * w)
        alpha = (1 + 2 * X / (1 + p)) ** -3
        beta = alpha * (p - 3) / (p + 3)
        curves = [
            (1.09414, -0.0944045, 0.0234464),
            (1.09605, -0.0801857, 0.0176917),
            (1.09831, -0.0720631, 0.0145909),
        ]
    else:
        alpha = (1 + X / (1 + w)) ** -2
        beta = alpha * (w - 0.5) / (w + 1.5)
        curves = [
            (1.06019, -0.0671778, 0.0179521),
            (1.06798, -0.0651648, 0.0158125),
            (1.06700, -0.0557156, 0.0123212),
        ]
    mie = log((1 - alpha * beta + sqrt((1 - alpha**2) * (1 - beta**2))) / (alpha - beta))
    on_graph = min(t_1, t)
    corrections = [polynomial(min(on_graph / d_c, 2.5), *curve) for curve in curves]
    return mie * parabola(on_graph / t, (0.5, 0.75, 1), corrections)


def sector_factor(cores, d_x, t, d_a, r_1):
    """G for sector conductors."""
    shape = 1 + {2: 2.2, 3: 3}[cores] * t / (2 * pi * (d_x + t) - t)
    return cores * shape * log(d_a / (2 * r_1))


def screening_factor(sector, X, Y):
    """K, from C3 and C4, and bounded outside their graphs."""
    if Y > 1:
        return 1 - (1 - screening_factor(sector, X, 1)) * Y**-0.5
    X, Y = min(X, 25), max(Y, 0.2)
    if not sector and X <= 6:
        curves = [
            (0.998095, -0.123369, 0.0202620, -0.00141667),
            (0.999452, -0.0896589, 0.0120239, -0.000722228),
            (0.997976, -0.0528571, 0.00345238),
        ]
    elif not sector:
        curves = [
            (0.824160, -0.0288721, 0.000928511, -0.0000137121),
            (0.853348, -0.0246874, 0.000966967, -0.0000159967),
            (0.883287, -0.0153782, 0.000260292),
        ]
    elif X <= 6:
        curves = [
            (1.00169, -0.0945, 0.00752381),
            (1.00171, -0.0769286, 0.00535714),
            (1.00117, -0.0752143, 0.00533334),
        ]
    else:
        curves = [
            (0.811646, -0.0238413, 0.000994933, -0.0000155152),
            (0.833598, -0.0223155, 0.000978956, -0.0000158311),
            (0.842875, -0.0227255, 0.00105825, -0.0000177427),
        ]
    values = [polynomial(X, *curve) for curve in curves]
    if sector and X <= 3:
        return values[0] + (min(Y, 0.6) - 0.2) / 0.4 * (values[1] - values[0])
    return parabola(Y, (0.2, 0.6, 1), values)


def filling_factor(touching, X):
    """G-bar, from C5, and along the tangent beyond its graph."""
    if X > 0.15:
        end, slope = (0.125213, 0.544) if touching else (0.114023, 0.51)
        return 2 * pi * (end + slope * (X - 0.15))
    curve = {
        (True, True): (0.00022619, 2.11429, -20.4762),
        (True, False): (0.0142108, 1.17533, -4.49737, 10.6352),
        (False, True): (0.000202380, 2.03214, -21.6667),
        (False, False): (0.0126529, 1.101, -4.56104, 11.5093),
    }[touching, X <= 0.03]
    return 2 * pi * polynomial(X, *curve)


def tabulated_dissipation(table, diameter):
    """h, from C6."""
    first, step, values = DISSIPATION[table]
    place = (diameter - first) / step
    assert 0 <= place <= len(values) - 1
    below = min(int(place), len(values) - 2)
    return (values[below] + (place - below) * (values[below + 1] - values[below])) / 100
