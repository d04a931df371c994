"""How the quantities in the proof of Claim 8 are read off a run. Their meanings are in `claim_8`."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from proofs.engine.steps import reading
from proofs.language.exact import Values
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from wmms_ref.analysis import Delegation, Label, Labelling, proxy_estimate
from wmms_ref.analysis.labels import labellings
from wmms_ref.numbers import Number, divide, floor_log2, total
from wmms_ref.run_length import Runs

LABELS = {"gamma": "γ", "lambdas": "λ", "kappa": "κ"}
OVER = "each i from 2 to t − 1, for the delegates of a real run and of each prefix, since no run fails"


def _floored(delegates: Delegation, i: int) -> Number:
    return proxy_estimate(delegates, i, delegates[i + 1].cheap_after, floor=delegates[i + 1].weight)


def margins(delegates: Delegation) -> list[Number]:
    """The room in the strict inequality of Claim 7, and then of Claim 8 for each i up to t − 1."""
    return [3 * delegates[i + 1].heavier_weight - _floored(delegates, i) for i in range(1, len(delegates))]


@lru_cache(maxsize=1)
def _inductive_steps(case: Case) -> list[tuple[Sequence[Labelling], Values]]:
    """For each i ≥ 2, the labels after rounds 1 to i, and the state of hypothesis (2)."""
    found: list[tuple[Sequence[Labelling], Values]] = []
    # A prefix whose delegates begin a longer list has the same rounds as that list.
    known: set[tuple[int, ...]] = set()
    for delegates in case.delegations:
        if len(delegates) > 2 and delegates.numbers not in known:
            history, rooms = list(labellings(delegates)), margins(delegates)
            for i in range(2, len(delegates)):
                known.add(delegates.numbers[: i + 1])
                places = dict(
                    r_1=delegates[1].number, r_i=delegates[i].number, r_next=delegates[i + 1].number
                )
                found.append((history[:i], dict(places, h=delegates.h, i=i, margin=min(rooms[: i - 1]))))
    return found


@reading(CANONICAL, OVER)
def later_rounds(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    weights = {group.weight for group in timeline}
    for (*earlier, labels), common in _inductive_steps(case):
        delegates, i = labels.delegates, labels.i
        current, following, before = delegates[i], delegates[i + 1], timeline[delegates[i].number - 1]
        fresh = [piece for piece in labels.pieces if piece.round == i and piece.label is Label.LAMBDA]
        blocks = [(g.cheap_after, g.cheap_after + g.size) for g in timeline.between(1, following.number - 1)]
        yield dict(
            common,
            t=len(delegates),
            r_t=delegates.numbers[-1],
            plain=proxy_estimate(delegates, i, following.cheap_after),
            floored=_floored(delegates, i),
            S=following.heavier_weight,
            W_1=timeline[1].total_weight,
            gamma=labels.cost(Label.GAMMA),
            lambdas=labels.cost(Label.LAMBDA),
            kappa=labels.cost(Label.KAPPA_EARLY, Label.KAPPA_REPEAT),
            repeats=labels.cost(Label.KAPPA_REPEAT),
            Y=delegates.late_costs(i - 1),
            Z2=total(past.raise_cost() for past in earlier),
            labelled=sum(piece.count for piece in labels.pieces),
            L=following.cheap_after,
            stray=sum(
                piece.count
                for piece in labels.pieces
                if piece.label is Label.GAMMA
                and not any(a < piece.first <= piece.last <= b for a, b in blocks)
            ),
            unmatched=sum(piece.count for piece in fresh if piece.cost not in weights),
            heavier_i=current.cheap_after * current.weight,
            W_i=current.total_weight,
            slack_before=labels.lambda_slack(before.number),
            W_before=before.total_weight,
        )


@reading(CANONICAL, f"each group s, for {OVER}")
def levels(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    for (*_, labels), common in _inductive_steps(case):
        for group in timeline:
            s, start, above = group.number, group.cheap_after, max(group.number - 1, 1)
            block = [
                piece.cost
                for piece in labels.pieces
                if piece.last > start and piece.first <= start + group.size
            ]
            yield dict(
                common,
                s=s,
                w_s=group.weight,
                W_s=group.total_weight,
                n_s=group.size,
                L_s=start,
                count=labels.lambda_count(s),
                X_s=labels.lambda_cost(s),
                slack=labels.lambda_slack(above),
                block_cost=max(block, default=0),
            )


def _cost_between(labels: Labelling, first: int, last: int) -> Number:
    return Runs((piece.cost, piece.count) for piece in labels.pieces).between(first, last)


@reading(CANONICAL, f"j = i − 1, for {OVER}")
def handovers(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    for (*_, earlier, labels), common in _inductive_steps(case):
        j, following = earlier.i, labels.delegates[labels.i]
        current = labels.delegates[j]
        groups = current.number, following.number - 1
        # Round 1 has no κ items.
        kappas = current.too_costly + 1, current.cheap_after if j > 1 else 0
        early = [
            piece for piece in labels.pieces if piece.label is Label.KAPPA_EARLY and piece.round == j + 1
        ]
        yield dict(
            common,
            j=j,
            Y_j=labels.delegates.late_cost(j),
            Z1_j=earlier.early_cost(),
            Z2_j=earlier.raise_cost(),
            early=total(piece.cost * piece.count for piece in early),
            kappa_then=_cost_between(earlier, *kappas),
            kappa_now=_cost_between(labels, *kappas),
            w=following.weight,
            L_next=following.cheap_after,
            d_next=following.too_costly,
            head=following.costs.up_to(following.too_costly),
            before=timeline.weight_of(1, following.number - 1),
            own=timeline.weight_of(*groups),
            spent=timeline.paid(following.too_costly, *groups),
        )


@reading(CANONICAL, f"the first agent of each group s that is matched before round i, for {OVER}")
def first_matches(case: Case) -> Iterator[Values]:
    for (*_, labels), common in _inductive_steps(case):
        for group in case.trace.timeline:
            pieces = [piece for piece in labels.pieces if piece.cost == group.weight]
            j = next((piece.round for piece in pieces if piece.label is Label.LAMBDA), labels.i)
            if j < labels.i and group.weight < labels.delegates[j].weight:
                following = labels.delegates[j + 1]
                yield dict(
                    common,
                    j=j,
                    s=group.number,
                    r=following.number,
                    w_s=group.weight,
                    w=following.weight,
                    p=floor_log2(divide(following.weight, group.weight)),
                    again=len({piece.round for piece in pieces if piece.label is Label.KAPPA_REPEAT}),
                )
