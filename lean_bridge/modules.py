"""The library of steps. Nothing imports their attempts, so a failed one blocks nothing."""

from collections.abc import Sequence

from lean_bridge.layout import comment, module, wrapped
from lean_bridge.mirroring import imports_for
from lean_bridge.names import import_name
from lean_bridge.obligations import Obligation

LIBRARY = "WmmsSteps"


def attempts_path(obligation: Obligation) -> str:
    return obligation.path.replace("/", "/Attempts/")


def steps_modules(title: str, steps: Sequence[Obligation]) -> dict[str, str]:
    """For the steps of one statement: their propositions, and apart from those, the attempts."""
    imports = imports_for(" ".join(step.claim for step in steps if step.placed))
    opening = ["open Wmms"] * (imports != ["Mathlib"])
    path = steps[0].path
    found = {path: module(imports, f"The steps of {title}.", LIBRARY, [*opening, *map(_proposition, steps)])}
    if attempts := [_attempt(step) for step in steps if not step.parameters]:
        imports = [import_name(path)]
        found[attempts_path(steps[0])] = module(
            imports, f"Attempts at the steps of {title}.", LIBRARY, attempts
        )
    return found


def _short(step: Obligation) -> str:
    return step.name.removeprefix(f"{LIBRARY}.")


def _proposition(step: Obligation) -> str:
    paragraphs = [
        f"`{step.id}` ({step.where}).",
        f"{'False as printed: ' * step.negated}{step.says}",
        *step.notes,
        f"Audit: {step.finding.verdict} ({step.evidence}).",
    ]
    head = wrapped(" ".join(filter(None, ["def", _short(step), step.parameters, ": Prop :="])), 0)
    return "\n".join([comment("/--", paragraphs), head, wrapped(step.claim, 2)])


def _attempt(step: Obligation) -> str:
    name = _short(step)
    lines = [f"unfold {name}", *step.proof] if step.proof else ["sorry"]
    theorem = "\n".join([f"theorem {name}_proof : {name} := by", *(wrapped(line, 2) for line in lines)])
    return f"{theorem}\n\n#print axioms {name}_proof" if step.proof else theorem
