"""The list of obligations, for programs."""

import json
from collections.abc import Mapping, Sequence

from lean_bridge.modules import path_of
from lean_bridge.obligations import Obligation
from proofs.engine.steps import Statement


def manifest(chapters: Mapping[Statement, Sequence[Obligation]]) -> str:
    entries = [_entry(statement, each) for statement, obligations in chapters.items() for each in obligations]
    document = {"format": 1, "compiled": False, "obligations": entries}
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"


def _entry(statement: Statement, obligation: Obligation) -> dict[str, object]:
    witness = obligation.finding.witness
    return {
        "id": obligation.id,
        "kind": obligation.kind,
        "lean": f"Wmms.{obligation.name}",
        "file": path_of(statement),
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
