"""Readings such as a meter gives."""

from datetime import datetime, timedelta

import numpy as np

A_YEAR = 35_040


def metered(count, seed=1):
    """Per unit, at 15 minutes: a daily and a yearly swing, noise, and a heavy spell."""
    steps, chance = np.arange(count), np.random.default_rng(seed)
    daily = 0.62 - 0.25 * np.cos(2 * np.pi * (steps / 96 - 0.2))
    loads = daily * (1 + 0.15 * np.cos(2 * np.pi * steps / A_YEAR))
    loads[int(0.7 * count) :][:60] *= 1.3
    return np.round(loads * (1 + 0.08 * chance.standard_normal(count)), 4)


def as_file(loads, heading):
    moments = (datetime(2025, 1, 1) + timedelta(minutes=15 * n) for n in range(len(loads)))
    rows = (f"{at:%Y-%m-%d %H:%M},{load:.2f}\n" for at, load in zip(moments, loads, strict=True))
    return f"Time,{heading}\n{''.join(rows)}"
