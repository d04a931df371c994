"""Recompute the gap in the proof of Claim 8, and the claim's failure, from the paper's definitions.

    python errata_check.py [INSTANCE.json ...]

It needs nothing but Python, and shares no code with the audit. Each row below is one group G_i: the weight,
the number of agents, and their costs as (cost, how many items). Divide by the total weight to normalise.
"""

import json
import sys
from math import inf
from pathlib import Path

GAP = [
    (128, 1, [(128, 1), (2, 380)]),
    (16, 1, [(32, 1), (4, 128), (2, 92), (1, 160)]),
    (8, 1, [(16, 2), (4, 151), (2, 24), (1, 204)]),
    (4, 184, [(8, 3), (4, 162), (1, 216)]),
]
CLAIM_8 = [
    (4096, 1, [(4096, 1), (512, 1), (2, 16028)]),
    (512, 1, [(1024, 2), (4, 3840), (2, 7068), (1, 5120)]),
    (256, 1, [(512, 9), (4, 4601), (2, 2232), (1, 9188)]),
    (128, 1, [(256, 19), (4, 4975), (2, 864), (1, 10172)]),
    (64, 1, [(128, 39), (4, 5147), (2, 240), (1, 10604)]),
    (32, 1, [(64, 79), (4, 5203), (2, 48), (1, 10700)]),
    (16, 1, [(32, 159), (4, 5171), (2, 192), (1, 10508)]),
    (8, 1, [(16, 319), (4, 5035), (2, 744), (1, 9932)]),
    (4, 7888, [(8, 320), (4, 5046), (2, 3256), (1, 7408)]),
]


def is_canonical(w, n, v):
    """Definition 2. A partition in which each bundle costs exactly its weight shows that WMMS_i = w_i."""
    halvings = {w[1] >> p for p in range(w[1].bit_length()) if w[1] % 2**p == 0}
    for i, costs in v.items():
        if len(costs) != len(v[1]) or costs != sorted(costs, reverse=True) or {w[i], *costs} - halvings:
            return False
        items = iter(costs)
        for room in (w[g] for g in w for _ in range(n[g])):
            while room > 0:
                room -= next(items, inf)
            if room:
                return False
        if any(items):
            return False
    return all(w[i] > w[i + 1] for i in list(w)[:-1])


def algorithm_1(w, n, v):
    """The group that takes each item, at what cost, and each f_i. A group's agents fill up in turn."""
    takers, f, paid = [], dict.fromkeys(w, inf), dict.fromkeys(w, 0)
    for h in range(1, len(v[1]) + 1):
        cost, _, i = min((v[i][h - 1], w[i], i) for i in w if f[i] == inf and v[i][h - 1] <= w[i])
        takers.append((i, cost))
        paid[i] += cost
        if paid[i] >= 3 * w[i] * n[i]:  # By Claim 2, each of them leaves at exactly 3w_i.
            f[i] = h
    return takers, f


def delegates(d, f):
    """The procedure after Claim 3. It returns r, with r[1] < … < r[t]."""
    chosen = [1]
    for i in list(d)[1:]:
        if f[i] > max(f[j] for j in chosen):
            chosen = [j for j in chosen if d[j] < d[i]] + [i]
    return dict(enumerate(chosen, start=1))


def check(name, rows):
    w = {i: weight for i, (weight, _, _) in enumerate(rows, start=1)}
    n = {i: agents for i, (_, agents, _) in enumerate(rows, start=1)}
    v = {i: [c for c, count in runs for _ in range(count)] for i, (_, _, runs) in enumerate(rows, start=1)}
    if not is_canonical(w, n, v):
        sys.exit(f"{name}: not a canonical instance with one row of positive integers for each weight")

    def weight(first, last):  # W_first + … + W_last
        return sum(n[g] * w[g] for g in range(first, last + 1))

    def proxy(i, first, last, floor):  # v*_i([first, last])_floor
        star = [w[i]] * L[i] + [w[g] for g in w if g >= i for _ in range(n[g])] + [0] * last
        return sum(max(cost, floor) for cost in star[first - 1 : last])

    takers, f = algorithm_1(w, n, v)
    L = {i: weight(1, i - 1) // w[i] for i in w}
    d = {i: sum(cost > w[i] for cost in v[i]) for i in w}
    r, Y = delegates(d, f), {}
    print(f"{name}: canonical, with {sum(n.values())} agents and {len(v[1])} items")
    for label, values in (("w", w), ("L", L), ("d", d), ("f", f), ("r", r)):
        print(f"  {label} =", *values.values())
    for j in range(1, len(r)):
        now, then = r[j], r[j + 1]
        Y[j] = 3 * weight(now, then - 1) - sum(cost for g, cost in takers[: d[then]] if now <= g < then)
        Z1 = (L[then] - d[then]) * w[then]
        spans = sum(proxy(r[k], d[r[k]] + 1, d[r[k + 1]], w[then]) - Y[k] for k in range(1, j))
        left, right = spans + proxy(now, d[now] + 1, L[then], w[then]), 3 * weight(1, then - 1)
        print(f"  Claim {7 if j == 1 else 8} at i = {j} says {left} < {right}: {left < right}")
        if j + 1 < len(r):  # Z2_j is not negative, so the proof of the next i needs at least this.
            print(f"    Y_{j} >= Z1_{j} says {Y[j]} >= {Z1}: {Y[j] >= Z1}")


if __name__ == "__main__":
    for path in sys.argv[1:]:
        groups = json.loads(Path(path).read_bytes())["groups"]
        check(path, [(group["weight"], group["copies"], group["runs"]) for group in groups])
    if not sys.argv[1:]:
        check("The gap", GAP)
        check("Claim 8", CLAIM_8)
