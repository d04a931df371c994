"""The Lean definitions, evaluated exactly, against the Python constructions."""

from fractions import Fraction
from functools import cache
from itertools import accumulate, product

import pytest

from lean_bridge.sites import site_of
from proofs.catalogue import STEPS
from proofs.language.exact import evaluate
from proofs.language.formula import variables
from proofs.readings.cases import Case
from tests.lean_bridge.lean_types import NAT
from tests.lean_bridge.lean_values import Evaluator, Record
from wmms_ref import Instance, load, shares
from wmms_ref.canonical import is_halving_of, why_not_canonical
from wmms_ref.greedy import algorithm_1
from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.hard import LowerBound, linear_bound, n_agents_instance
from wmms_ref.methods import program
from wmms_ref.methods.feasibility import solve_exactly
from wmms_ref.methods.rounding import rounded
from wmms_ref.reduction import normalize
from wmms_ref.two_agents import hard_instance

HALVING = {"IsHalving": lambda value, top: value > 0 and is_halving_of(value, top)}
RUNS = """
    OutcomeAtThree WeightGroup FinalLoad Taking SharedItem Cover ProxyItem DelegatePair Before Span LateItem
    Handover FirstRound FirstRoundGroup LaterRound RoundLevel RoundHandover
""".split()  # noqa: SIM905
LABELS = ["LaterRound", "RoundLevel", "RoundHandover", "FirstMatch"]
TIED = Instance([3, 2], [[4, 3, 1], [2, 2, 3]])


def in_lean(instance):
    return Record(weight=instance.weights.__getitem__, cost=lambda a: instance.costs[a].__getitem__)


def in_python(n, m, record):
    return Instance(
        [record.weight(a) for a in range(n)], [[record.cost(a)(e) for e in range(m)] for a in range(n)]
    )


def same(n, m, record, instance):
    found = in_python(n, m, record)
    return (found.weights, found.costs) == (instance.weights, instance.costs)


def run_in_lean(instance, threshold):
    takers = algorithm_1(instance, threshold=threshold).owners()
    fields = dict(n=instance.n, m=instance.m, I=in_lean(instance), T=threshold, placed=len(takers))  # noqa: C408
    return Record(**fields, taker=lambda h: takers[min(h, len(takers)) - 1])


def sites(lean, fields, choices, scope):
    """Every value of a structure that meets its conditions. `choices` has those of the infinite fields."""
    (name, kind), *later = fields
    if name == "valid":
        yield from [Record(**scope)] if lean.compiled(kind)(scope) else []
        return
    values = choices.get(name) or (range(8) if kind == NAT else lean.compiled(kind)(scope))
    for value in values:
        yield from sites(lean, later, choices, scope | {name: value})


def agreeing(lean, site, cases, **choices):
    """How many readings Python takes. Lean has each, and each sound step holds wherever Lean reads it."""
    steps = [step for step in STEPS.values() if step.on and site_of(step).name == site]
    sound = [found for step in steps if (found := step.repaired if step.erratum else step)]
    names = {variable.name for variable in variables(*(step.formula for step in (*steps, *sound)))}
    places = sites(lean, lean.project.structures[f"Wmms.{site}"][1], choices, {})
    rows = [{name: lean(f"{site}.{name}", place) for name in names} for place in places]
    for step, row in product(sound, rows):
        assert evaluate(step.formula, row), (step.id, row)
    read = [values for on in {step.on for step in steps} for case in cases for values in on.read(case)]
    for values in read:
        shared = names & values.keys()
        assert any(all(row[name] == values[name] for name in shared) for row in rows), (site, values)
    return len(read)


@pytest.fixture(scope="module")
def lean(definitions):
    return Evaluator(definitions, HALVING)


@pytest.fixture(scope="module")
def trusting(definitions):
    """For instances too large to try every partition. What it takes from Python, `lean` tests."""
    found = cache(lambda n, m, record: shares(in_python(n, m, record)))
    given = {
        "Instance.wmms": lambda n, m, record, a: found(n, m, record)[a].value,
        "Instance.v": lambda n, m, record, a, h: record.cost(a)(h - 1) if 1 <= h <= m else 0,
        "Instance.Canonical": lambda n, m, record: (
            not why_not_canonical(in_python(n, m, record), up_to_scale=True)
        ),
    }
    return Evaluator(definitions, HALVING | given)


def on_runs(lean, names, instance):
    case, run = Case(instance), run_in_lean(instance, 3)
    prefixes = case.prefixes if "Before" in names else []
    delegations = [Record(run=run, h=h) for h in {found.h for found in [*prefixes, *case.delegations]}]
    return [
        agreeing(lean, site, [case], run=[run], D=delegations, item=range(instance.m + 1)) for site in names
    ]


def test_runs_delegates_and_proxies(trusting, examples):
    assert all(on_runs(trusting, RUNS, load(examples / "three-delegates.json").listed()))
    assert any(on_runs(trusting, RUNS, load(examples / "first-agent-no-delegate.json").listed()))


def test_labels_where_an_agent_is_matched_again(trusting):
    instance = GroupedInstance(
        [
            Group(32, 1, [(8, 1), (4, 5), (1, 332)]),
            Group(8, 1, [(2, 96), (1, 168)]),
            Group(4, 1, [(16, 1), (8, 3), (4, 1), (2, 119), (1, 78)]),
            Group(2, 158, [(8, 5), (2, 158), (1, 4)]),
        ]
    )
    assert any(values["again"] for values in STEPS["claim-8/rematches"].on.read(Case(instance)))

    @cache
    def loads(run, a):
        return [0, *accumulate(run.I.cost(a)(e) * (run.taker(e + 1) == a) for e in range(run.m))]

    given = {"Run.Audited": lambda run, threshold: True, "Run.load": lambda run, a, h: loads(run, a)[h]}
    assert all(on_runs(Evaluator(trusting.project, trusting.given | given), LABELS, instance.listed()))


@pytest.mark.parametrize("site", ["OutcomeAtTwo", "GreedyOutcome", "Moment"])
def test_the_greedy_lemma(trusting, examples, site):
    instance = load(examples / "two-delegates.json").listed()
    runs = [run_in_lean(instance, threshold) for threshold in (2, 3)]
    assert agreeing(trusting, site, [Case(instance)], run=runs, item=range(instance.m + 1))


def test_a_run_with_another_taker_or_an_early_stop_does_not_obey(lean):
    run = run_in_lean(normalize(Instance([2, 1, 1], [[1] * 4] * 3)).instance, 3)
    assert lean("Run.Obeys", run)
    assert not lean("Run.Obeys", Record(**vars(run) | {"taker": lambda h: 0}))
    assert not lean("Run.Obeys", Record(**vars(run) | {"placed": 3}))


def test_canonical(lean):
    rows = [(2, 1, 1), (1, 1, 2), (2, 2, 0), (3, 1, 0), (4, 0, 0)]
    verdicts = []
    for weights, row in product([(2, 1, 1), (1, 1, 2), (2, 2), (3, 1)], rows):
        instance = normalize(Instance(weights, [row] * len(weights))).instance
        verdicts.append(lean("Instance.Canonical", instance.n, instance.m, in_lean(instance)))
        assert verdicts[-1] == (why_not_canonical(instance) is None)
    assert set(verdicts) == {True, False}


@pytest.mark.parametrize(
    "site", ["DefiningBundle", "RoundedWeight", "Candidates", "PaddedPair", "Picker", "Position"]
)
@pytest.mark.parametrize("instance", [TIED, Instance([5, 1], [[0, 0, 0], [7, 1, 1]])])
def test_shares_candidates_and_picking(lean, site, instance):
    choices = dict(n=[instance.n], m=[instance.m], I=[in_lean(instance)])  # noqa: C408
    assert agreeing(lean, site, [Case(instance)], **choices)


def reduction_in_lean(case):
    source, _, padded, _, rounded_down, _ = case.reduction.instances
    first, second = (case.reduction.steps[stage].partitions for stage in (1, 3))
    added = [column for column in zip(*rounded_down.costs, strict=True)][padded.m :]  # noqa: C416
    return Record(
        **dict(n=source.n, m=source.m, l=len(added), I=in_lean(source)),  # noqa: C408
        B=lambda a: first[a].__getitem__,
        C=lambda a: second[a].__getitem__,
        owner=lambda e: added[e].index(max(added[e])),
        place=lambda e: second[0][padded.m + e],
        amount=lambda e: max(added[e]),
    )


def test_each_stage_of_the_reduction(trusting):
    case = Case(TIED)
    reduction = reduction_in_lean(case)
    for stage, instance in enumerate(case.reduction.instances[1:], start=1):
        assert same(instance.n, instance.m, trusting(f"Reduction.I{stage}", reduction), instance)
    owners = algorithm_1(case.reduction.canonical).owners()
    back = trusting("Reduction.backToI", reduction, case.reduction.steps[4].back(owners).__getitem__)
    assert tuple(map(back, range(TIED.m))) == case.reduction.back(owners)


@pytest.mark.parametrize(
    "site",
    ["ReducedAgent", "ReducedBundle", "CompensatedBundle", "RoundedCost", "Neighbours", "HeavyBundles"],
)
def test_what_is_read_off_the_reduction(trusting, site):
    case = Case(TIED)
    items = range(case.reduction.canonical.m + 1)
    choices = {
        "R": [reduction_in_lean(case)],
        "item": items,
        "S": [frozenset([item]) for item in items],
        "α": {values["alpha"] for values in STEPS["claim-10/statement"].on.read(case)},
        "B": [share.partition.__getitem__ for share in case.reduced_shares[4]],
    }
    assert agreeing(trusting, site, [case], **choices)


def test_the_program_and_its_rounding(lean, examples):
    case = Case(load(examples / "printed-lp-infeasible.json"))
    instance, alpha, bounds = case.listed, case.best_ratio, case.share_values
    solution = solve_exactly(program.repaired(instance, bounds, alpha))
    on = (instance.n, instance.m, in_lean(instance))

    def parts(a):
        return lambda e: solution.parts[e].get(a, 0)

    assert lean("Instance.leastAlpha", *on) == alpha
    assert lean("Instance.Solves", *on, alpha, alpha, bounds.__getitem__, parts)
    assert not lean("Instance.Solves", *on, alpha, 1, bounds.__getitem__, parts)
    few_slots = Evaluator(lean.project, {"ℕ": lambda: range(instance.m)})
    assert few_slots("Instance.Rounds", *on, parts, rounded(instance, solution).__getitem__)


@pytest.mark.parametrize("site", ["HardLevel", "HeavierLot", "HardPartition"])
def test_the_hard_instance_by_groups(lean, site):
    assert agreeing(
        lean, site, [Case(LowerBound(k).instance()) for k in (5, 6)], H=[Record(k=5), Record(k=6)]
    )


def test_the_hard_instance_and_its_best_fractional_allocation(definitions):
    built, hard = LowerBound(3), Record(k=3)
    best = linear_bound(built)
    lean = Evaluator(definitions, {"Hard.optimum": lambda _: best.value})
    assert same(lean("Hard.n", hard), lean("Hard.m", hard), lean("Hard.I", hard), built.instance().listed())
    groups = [i for i in built.groups for _ in range(built.agents(i))]
    types = [item for item, count in built.counts.items() for _ in range(count)]

    def spread(a):
        return lambda e: (
            best.allocation.held(groups[a], types[e]) / built.counts[types[e]] / built.agents(groups[a])
        )

    assert lean("Hard.Filled", hard, spread)
    assert lean("Hard.Shaped", hard, spread)
    for i in (1, 2):
        assert lean("Hard.alpha", hard, spread, i) == best.allocation.ratio(i)
        assert lean("Hard.beta", hard, spread, i) == best.allocation.beta(i)


def test_the_instances_for_few_agents(lean):
    assert agreeing(lean, "AgentsTable", [Case(n_agents_instance(n)) for n in (2, 3)], agents=[2, 3])
    ratios = [1, Fraction(3, 2), 2, Fraction(5, 2), 3]
    assert agreeing(lean, "HardPairAt", [Case(hard_instance(alpha)) for alpha in ratios], α=ratios)
