"""The list of obligations, for programs."""

import json
from collections.abc import Mapping, Sequence

from lean_bridge.modules import attempts_path
from lean_bridge.obligations import WITHDRAWN, Obligation
from proofs.engine.steps import Statement


def manifest(chapters: Mapping[Statement, Sequence[Obligation]]) -> str:
    entries = [_entry(statement, each) for statement, obligations in chapters.items() for each in obligations]
    entries += [e | {"id": f"{e['id']}/repaired", "kind": "repair"} for e in entries if e["id"] in WITHDRAWN]
    document = {"format": 1, "compiled": False, "obligations": entries}
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"


def _entry(statement: Statement, obligation: Obligation) -> dict[str, object]:
    witness = obligation.finding.witness
    return {
        "id": obligation.id,
        "kind": obligation.kind,
        "lean": obligation.name,
        "file": obligation.path,
        "attempt": attempts_path(obligation) if obligation.step and not obligation.parameters else None,
        "relation_only": bool(obligation.parameters),
        "where": obligation.where,
        "in_paper": statement.in_paper,
        "negated": obligation.negated,
        "dependencies": list(obligation.uses),
        "broken_by": list(obligation.broken_by),
        "evidence": {
            "verdict": obligation.finding.verdict,
            "reason": obligation.evidence,
            "witness": {name: str(value) for name, value in witness.items()} if witness else None,
        },
        "status": obligation.status,
    }
