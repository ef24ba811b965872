"""Settings and fixtures for all tests."""

import gc
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "lfg",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("lfg")
gc.set_threshold(50_000)  # as the command does


@pytest.fixture(scope="session")
def shared():
    """The corpora kept beside the repository. A test that asks for them skips without them."""
    path = Path(__file__).resolve().parents[2] / "shared"
    if not path.is_dir():
        pytest.skip("the corpora in ../shared are absent")
    return path
