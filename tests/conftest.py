"""Settings and fixtures for all tests."""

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


@pytest.fixture(scope="session")
def shared():
    """The corpora kept beside the repository. A test that asks for them skips without them."""
    path = Path(__file__).resolve().parents[2] / "shared"
    if not path.is_dir():
        pytest.skip("the corpora in ../shared are absent")
    return path
