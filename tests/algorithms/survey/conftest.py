import pytest

from tests.algorithms.survey.truth import Sights


@pytest.fixture(scope="session")
def sights():
    return Sights()


@pytest.fixture
def within(request):
    """Check the largest error against a limit, and show it when pytest runs with -s."""

    def check(label, errors, limit):
        worst = float(abs(errors).max())
        print(f"\n{request.node.name}: {label}: {worst:.2g}", end="")
        assert worst <= limit, label

    return check
