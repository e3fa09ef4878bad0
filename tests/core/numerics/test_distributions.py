import pytest
from scipy import stats

from uageodesy.plugin.core.numerics import distributions as ours

FREEDOMS = (1, 2, 3, 7, 38, 500, 70_000)


@pytest.mark.parametrize("freedom", FREEDOMS)
@pytest.mark.parametrize("probability", [0.001, 0.025, 0.4, 0.5, 0.95, 0.999999])
def test_quantiles_match_scipy(probability, freedom):
    assert ours.t_quantile(probability, freedom) == pytest.approx(
        stats.t.ppf(probability, freedom), 1e-7, 1e-9
    )
    assert ours.chi2_quantile(probability, freedom) == pytest.approx(
        stats.chi2.ppf(probability, freedom), 1e-7
    )
    expected = stats.f.ppf(probability, 3, freedom)
    assert ours.f_critical(1 - probability, 3, freedom) == pytest.approx(expected, 1e-7)


@pytest.mark.parametrize("freedom", FREEDOMS)
@pytest.mark.parametrize("value", [0, 0.3, 1, 4, 60])
def test_probabilities_match_scipy(value, freedom):
    assert ours.chi2_tail(value, freedom) == pytest.approx(stats.chi2.sf(value, freedom), 1e-8)
    assert ours.f_tail(value, 2, freedom) == pytest.approx(stats.f.sf(value, 2, freedom), 1e-8)


def test_normal():
    assert ours.normal_quantile(0.975) == pytest.approx(1.959963985)


def test_the_level_of_each_test_gives_the_overall_level():
    assert 1 - (1 - ours.significance_of_each(0.05, 15)) ** 15 == pytest.approx(0.05)
