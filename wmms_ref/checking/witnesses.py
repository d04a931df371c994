"""What a file claims under `witness`."""

import re
from collections.abc import Iterator
from typing import Any

from .claims import Claim, claim, left_open
from .greedy import is_canonical, normalised, stuck_at
from .instances import Instance
from .reading import read_count, read_number, typed

WITNESS_KEYS = {"target", "threshold", "stuck_at", "best_ratio", "method", "ratio"}


def witness_claims(document: dict[str, Any], instance: Instance) -> Iterator[Claim]:
    witness, groups = typed(document["witness"], dict, "witness"), normalised(instance.groups)

    def left_to(statement: str, command: str) -> Claim:
        return left_open(statement, f"to replay it, run `wmms {command}`")

    def word(key: str) -> str:
        """Only plain text goes into a command that someone may paste."""
        text = typed(witness.get(key), str, f"witness, {key}")
        return text if re.fullmatch(r"\w[\w./:-]*", text) else key.upper()

    target, settled = word("target"), False
    if witness.get("stuck_at") is not None:
        item = read_count(witness["stuck_at"], "stuck_at")
        threshold = read_number(witness.get("threshold", 3), "threshold", positive=True)
        yield claim("the instance is canonical", lambda: is_canonical(groups))
        statement = f"Algorithm 1 with threshold {threshold} is stuck at item {item}"
        yield claim(statement, lambda: stuck_at(groups, threshold) == item)
        settled = target in ("theorem-3", "lemma-1")  # At this threshold they say that it is never stuck.
    if witness.get("best_ratio") is not None:
        best = read_number(witness["best_ratio"], "best_ratio")
        yield claim(
            f"the best ratio is {best}",
            lambda: instance.case.attainable(best) and instance.case.unbeaten(best),
        )
        settled = settled or target == "worst-ratio"
    if witness.get("ratio") is not None:
        method, ratio = word("method"), read_number(witness["ratio"], "ratio")
        yield left_to(f"the method {method} has ratio {ratio}", f"allocate FILE --method {method}")
    elif not settled:
        yield left_to(f"the instance is a witness for {target}", f"audit {target} --instance FILE")
