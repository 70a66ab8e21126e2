import gc

from hypothesis import HealthCheck, settings

# The tests keep hundreds of results alive, which the collector would scan over and over.
gc.set_threshold(100_000, 20, 100)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
