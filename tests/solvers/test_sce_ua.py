import numpy as np
import pytest

from pump_planner.errors import StudyError
from pump_planner.solvers.sce_ua import Settings, minimise, minimise_many


def rosenbrock(x):
    return (100 * (x[:, 1:] - x[:, :-1] ** 2) ** 2 + (1 - x[:, :-1]) ** 2).sum(axis=1)


def goldstein_price(x):
    a, b = x.T
    first = 1 + (a + b + 1) ** 2 * (19 - 14 * a + 3 * a**2 - 14 * b + 6 * a * b + 3 * b**2)
    second = 18 - 32 * a + 12 * a**2 + 48 * b - 36 * a * b + 27 * b**2
    return first * (30 + (2 * a - 3 * b) ** 2 * second)


def camel(x):
    a, b = x.T
    return (4 - 2.1 * a**2 + a**4 / 3) * a**2 + a * b + (4 * b**2 - 4) * b**2


def griewank(x):
    waves = np.cos(x / np.sqrt(np.arange(1, x.shape[1] + 1))).prod(axis=1)
    return (x**2).sum(axis=1) / 4000 - waves + 1


def rastrigin(x):
    return (x**2 - 10 * np.cos(2 * np.pi * x) + 10).sum(axis=1)


def rng(seed=0):
    return np.random.default_rng(seed)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("function", "width", "reach", "least"),
    [
        (rosenbrock, 5, 5, 0),
        (goldstein_price, 2, 2, 3),
        (camel, 2, 5, -1.0316285),
        (griewank, 10, 600, 0),
        (rastrigin, 2, 5.12, 0),
    ],
)
def test_finds_the_known_minimum(function, width, reach, least, seed):
    box = [-reach] * width, [reach] * width
    found = minimise(lambda x: function(x) + 10, *box, rng(seed), Settings(max_shuffles=200))
    assert found.value - 10 == pytest.approx(least, abs=1e-5)
    assert function(found.point[None])[0] + 10 == pytest.approx(found.value)


def test_does_as_well_as_spotpy_on_the_same_number_of_evaluations():
    spotpy = pytest.importorskip("spotpy")
    values = []

    class Setup:
        def parameters(self):
            return spotpy.parameter.generate(variables)

        def simulation(self, x):
            values.append(rosenbrock(np.array([list(x)]))[0])
            return values[-1:]

        def evaluation(self):
            return [0]

        def objectivefunction(self, simulation, evaluation):
            return simulation[0]

    variables = [spotpy.parameter.Uniform(f"x{i}", -5, 5) for i in range(4)]
    peer = spotpy.algorithms.sceua(Setup(), dbformat="ram", save_sim=False, random_state=1)
    peer.sample(4000, ngs=4, kstop=100, pcento=1e-12, peps=1e-12)
    ours = []

    def counted(x):
        ours.extend(rosenbrock(x))
        return rosenbrock(x)

    minimise(counted, [-5] * 4, [5] * 4, rng(), Settings(4, max_shuffles=150))
    assert min(ours[: len(values)]) <= max(min(values), 1e-8)


def test_a_constraint_outranks_any_value():
    def on_the_disc(x):
        return np.maximum((x**2).sum(axis=1) - 1, 0), 1e12 * x.sum(axis=1)

    found = minimise(on_the_disc, [-9, -9], [9, 9], rng())
    assert found.violation == 0
    assert found.point == pytest.approx([-(0.5**0.5)] * 2, abs=1e-3)


def test_side_by_side_problems_stay_apart_and_inside_the_box():
    centres = np.array([[0.2, 0.7], [0.9, 0.1], [3.0, -3.0]])
    counts = np.zeros(3)

    def distance(x, problems):
        assert x.min() >= 0 and x.max() <= 1
        np.add.at(counts, problems, 1)
        return 1 + ((x - centres[problems]) ** 2).sum(axis=1)

    found = minimise_many(distance, 3, [0, 0], [1, 1], rng(), Settings(4))
    assert np.array([f.point for f in found]) == pytest.approx(centres.clip(0, 1), abs=1e-3)
    assert [f.evaluations for f in found] == counts.tolist()


def test_a_seed_is_never_lost_and_nan_never_wins():
    def needle(x):
        return np.where(x[:, 0] == 0.123, -1, np.where(x[:, 0] > 0.5, np.nan, x[:, 0]))

    found = minimise(needle, [0], [1], rng(), Settings(2, max_shuffles=20), seeds=[[0.123]])
    assert found.value == -1


def test_repeats_with_a_seed_and_stops_on_an_exception():
    short = Settings(3, max_shuffles=4)
    a, b, c = (minimise(camel, [-5, -5], [5, 5], rng(s), short).value for s in (1, 1, 2))
    assert a == b != c

    def give_up(x):
        raise TimeoutError

    with pytest.raises(TimeoutError):
        minimise(give_up, [0], [1], rng())
    with pytest.raises(StudyError, match="complexes must be at least 1"):
        Settings(0)
