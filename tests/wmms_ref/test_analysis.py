"""The analysis on runs of items, against known answers and against the text followed item by item."""

from collections import defaultdict
from fractions import Fraction
from math import inf

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wmms_ref import generate, load
from wmms_ref.analysis import Label, Timeline, delegation, labelling, prefixes, proxy_estimate
from wmms_ref.greedy import algorithm_1
from wmms_ref.trace import trace

seeds = st.integers(0, 10**6)
canonical = st.builds(generate.random_canonical, st.integers(1, 4), seed=seeds) | st.builds(
    generate.perturbed, st.builds(generate.with_delegates, st.integers(2, 4), seed=seeds), seed=seeds
)


class ByTheText:
    """Section 4 on a listed instance, with lists and loops. Index 0 of each list is unused."""

    def __init__(self, instance, threshold):
        run = algorithm_1(instance, threshold=threshold)
        self.instance, self.threshold, self.owners = instance, threshold, run.owners()
        self.w = [None, *sorted(set(instance.weights), reverse=True)]
        self.k = len(self.w) - 1
        self.G = [[a for a in range(instance.n) if instance.weights[a] == w] for w in self.w]
        self.W = [0, *(w * len(g) for w, g in zip(self.w[1:], self.G[1:], strict=True))]
        self.L = [None, *(int(sum(self.W[:r]) / self.w[r]) for r in range(1, self.k + 1))]
        last = [None, *(max(g, key=lambda a: (run.exits[a] or inf, a)) for g in self.G[1:])]
        self.f = [None, *(run.exits[a] or inf for a in last[1:])]
        self.d = [None, *(sum(c > instance.weights[a] for c in instance.costs[a]) for a in last[1:])]
        chosen = {1}
        for i in range(2, self.k + 1):
            if self.f[i] > max(self.f[j] for j in chosen):
                chosen.add(i)
            chosen -= {a for a in chosen for b in chosen if a < b and self.d[a] >= self.d[b]}
        self.r = [None, *sorted(chosen)]

    def y(self, i):
        agents = [a for g in self.G[self.r[i] : self.r[i + 1]] for a in g]
        early = enumerate(self.owners[: self.d[self.r[i + 1]]])
        paid = sum(self.instance.costs[a][e] for e, a in early if a in agents)
        return self.threshold * sum(self.W[self.r[i] : self.r[i + 1]]) - paid

    def proxy(self, i):
        costs = [self.w[i]] * self.L[i] + [self.w[s] for s in range(i, self.k + 1) for _ in self.G[s]]
        return defaultdict(int, enumerate(costs, start=1))

    def labels(self, rounds):
        """item -> (label, cost, matched agent)"""
        items = {}
        for j in range(1, rounds + 1):
            r, following = self.r[j], self.r[j + 1]
            matched = {agent for e, (_, _, agent) in items.items() if e <= self.d[r]}
            free = {w: list(g) for w, g in zip(self.w, self.G, strict=True)}
            proxy = self.proxy(r)
            for e in range(self.d[r] + 1, self.L[following] + 1):
                cost = proxy[e]
                if any(self.L[s] < e <= self.L[s] + len(self.G[s]) for s in range(r, following)):
                    items[e] = Label.GAMMA, cost, None
                elif j > 1 and e <= self.L[r]:
                    items[e] = Label.KAPPA_EARLY, cost, None
                else:
                    agent = free[cost].pop(0) if free.get(cost) else None
                    repeated = agent is not None and agent in matched
                    items[e] = (Label.KAPPA_REPEAT, cost, None) if repeated else (Label.LAMBDA, cost, agent)
        return items


@settings(max_examples=40)
@given(canonical, st.sampled_from([3, 3, 2, Fraction(5, 2), Fraction(4, 3)]))
def test_the_grouped_analysis_is_the_listed_one(instance, threshold):
    record, text = trace(instance, threshold=threshold), ByTheText(instance.listed(), threshold)
    assert [group.too_costly for group in record.timeline] == text.d[1:]
    assert [group.exit or inf for group in record.timeline] == text.f[1:]
    assert [group.cheap_after for group in record.timeline] == text.L[1:]
    assert list(record.delegates.numbers) == text.r[1:]
    for i in range(1, len(record.delegates)):
        assert record.delegates.late_cost(i) == text.y(i)
        expected, labels = text.labels(i), labelling(record.delegates, i)
        assert [(p.label, p.cost) for p in labels.pieces for _ in range(p.count)] == [
            expected[e][:2] for e in sorted(expected)
        ]
        floor = text.w[text.r[i + 1]]
        assert proxy_estimate(record.delegates, i, len(expected), floor=floor) == sum(
            max(cost, floor) for _, cost, _ in expected.values()
        ) - sum(map(text.y, range(1, i)))


@given(canonical)
def test_the_chosen_prefixes_hold_the_extremes_of_all_prefixes(instance):
    timeline = Timeline(algorithm_1(instance))

    def extremes(delegations):
        gaps = {}
        for d in delegations:
            paid = timeline.run.social_cost(d.h - 1)
            for name, bound in (("real", d.estimate()), ("proxy", proxy_estimate(d, len(d), d.h - 1))):
                gaps.setdefault((name, d.p, d.numbers), []).append(bound - paid)
        return {key: (min(values), max(values)) for key, values in gaps.items()}

    every = [delegation(timeline, before=h) for h in range(1, instance.m + 1)]
    assert extremes(prefixes(timeline)) == extremes(every)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("two-delegates", {"delegates": [1, 2], "d": [0, 1], "f": [9, None], "L": [0, 2], "Y": ["2/5"]}),
        (
            "three-delegates",
            {
                "delegates": [1, 2, 3],
                "d": [0, 1, 3],
                "f": [19, 25, None],
                "L": [0, 2, 6],
                "Y": ["2/7", "3/28"],
            },
        ),
        ("first-agent-no-delegate", {"delegates": [2], "d": [0, 0], "f": [12, None]}),
        (
            "y-below-z",
            {
                "delegates": [1, 2, 3, 4],
                "d": [0, 1, 3, 11],
                "f": [72, 84, 86, None],
                "L": [0, 4, 10, 22],
                "Y": ["32/97", "6/97", "1/97"],
            },
        ),
        (
            "claim-8-fails",
            {
                "delegates": [1, 2, 3, 4, 5, 6, 7, 8, 9],
                "d": [0, 2, 9, 19, 39, 79, 159, 319, 320],
                "f": [3842, 4610, 4994, 5186, 5282, 5330, 5354, 5366, None],
                "L": [0, 8, 18, 38, 78, 158, 318, 638, 1278],
            },
        ),
    ],
)
def test_known_traces(wmms, examples, name, expected):
    document = wmms("trace", examples / f"{name}.json", "--json").json
    assert {key: document[key] for key in expected} == expected


def test_y_falls_below_z(examples):
    delegates = trace(load(examples / "y-below-z.json")).delegates
    assert (delegates.late_cost(2), labelling(delegates, 2).early_cost()) == (12, 28)


def test_claim_8_fails(examples):
    delegates = trace(load(examples / "claim-8-fails.json")).delegates
    following = delegates[9]
    assert proxy_estimate(delegates, 8, following.cheap_after, floor=following.weight) == 15404
    assert 3 * following.heavier_weight == 15336


def test_the_final_inequality_fails_on_two_quintillion_items(examples):
    record = trace(load(examples / "final-inequality-fails.json"))
    assert len(record.delegates) == 20
    ratios = [
        Fraction(proxy_estimate(d, len(d), d.h - 1), record.timeline.weight_of(1, d.p))
        for d in prefixes(record.timeline)
    ]
    failing = [round(1000 * ratio) for ratio in ratios if ratio >= 3]
    assert (failing[0], max(failing)) == (3022, 3054)
