"""The families of instances on which statements are tested."""

from collections.abc import Iterator
from fractions import Fraction
from importlib.resources import as_file, files
from itertools import product
from math import gcd
from random import Random

from proofs.engine.families import Family
from wmms_ref import Instance, generate, load
from wmms_ref.grouped import AnyInstance, GroupedInstance, as_grouped
from wmms_ref.hard import LowerBound, n_agents_instance
from wmms_ref.two_agents import BREAKPOINTS, hard_instance


def _stored(folder: str) -> Iterator[AnyInstance]:
    """Instances on which some step is known to fail. They are run again each time, like any other case."""
    for entry in sorted(
        (files("proofs.readings") / "witnesses" / folder).iterdir(), key=lambda entry: entry.name
    ):
        with as_file(entry) as path:
            yield load(path)


def stored_witness(name: str) -> GroupedInstance:
    with as_file(files("proofs.readings") / "witnesses" / "canonical" / f"{name}.json") as path:
        return as_grouped(load(path))


def _small_general() -> list[Instance]:
    weights = [(1,), *((a, b) for a in range(1, 4) for b in range(1, a + 1) if gcd(a, b) == 1)]
    found = (
        Instance(chosen, rows)
        for m, chosen in product(range(3), weights)
        for rows in product(product(range(3), repeat=m), repeat=len(chosen))
    )
    # The first failure is the witness, and one without a cost of 0 is the more convincing.
    return sorted(found, key=lambda instance: any(0 in row for row in instance.costs))


def _draw_general(rng: Random) -> Instance:
    n, m, top = rng.choice([2, 2, 3, 3, 4]), rng.randint(1, 7), rng.choice([3, 12, 40])
    shared = [rng.randint(0, top) for _ in range(m)]
    spread = rng.choice([1, top])
    return Instance(
        [rng.randint(1, rng.choice([3, 12])) for _ in range(n)],
        [[abs(cost + rng.randint(-spread, spread)) for cost in shared] for _ in range(n)],
    )


def _draw_canonical(rng: Random) -> AnyInstance:
    """Mostly near instances with several delegates, which uniform draws almost never reach."""
    seed = rng.getrandbits(32)
    if rng.random() < 0.3:
        return generate.random_canonical(rng.randint(2, 6), seed=seed)
    instance = generate.with_delegates(rng.randint(2, 6), seed=seed)
    for _ in range(rng.randint(0, 3)):
        instance = generate.perturbed(instance, seed=rng.getrandbits(32))
    return instance


GENERAL = Family(
    "general",
    "all instances with up to 2 agents and 2 chores, whole weights up to 3 and whole costs up to 2",
    _small_general,
    _draw_general,
    lambda: _stored("general"),
    brief="n ≤ 2, m ≤ 2",
)

CANONICAL = Family(
    "canonical",
    "all canonical instances with up to 3 agents whose total weight is at most 8 times the smallest number",
    lambda: generate.all_canonical(3, 8),
    _draw_canonical,
    lambda: _stored("canonical"),
    brief="n ≤ 3, m ≤ 8",
)

EXAMPLE = Family(
    "example",
    "both profiles of Example 1 for ε = 1/4, 1/5, …, 1/20",
    lambda: (
        Instance([1 - e, e], [row, row])
        for e in (Fraction(1, q) for q in range(4, 21))
        for row in ([1 - e, e], [Fraction(1, 2)] * 2)
    ),
    brief="ε ≥ 1/20",
)

LOWER_BOUND = Family(
    "lower-bound",
    "Theorem 4's instance for every k from 5 to 17",
    lambda: (LowerBound(k).instance() for k in range(5, 18)),
    brief="k ≤ 17",
)

N_AGENTS = Family(
    "n-agents",
    "Theorem 5's instance for every n from 2 to 6",
    lambda: (n_agents_instance(n) for n in range(2, 7)),
    brief="n ≤ 6",
)

TWO_AGENTS = Family(
    "two-agent",
    "Lemma 3's instances for α = 1, 9/8, …, 4 and at the three breakpoints",
    lambda: map(hard_instance, sorted([*(Fraction(p, 8) for p in range(8, 33)), *BREAKPOINTS])),
    brief="28 values of α",
)
