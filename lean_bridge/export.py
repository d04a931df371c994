"""The whole project, as the text of each file."""

from lean_bridge.names import module_name, theorem_name
from lean_bridge.printing import Printer, free_names
from lean_bridge.templates import templates
from proofs import Audit


def project(audit: Audit) -> dict[str, str]:
    """Each file of the Lean project, by its relative POSIX path."""
    texts = dict(templates())
    for result in audit.statements:
        lines = ["-- Not compiled.", "import Mathlib"]
        for step in (found.step for found in result.steps if found.step.on is None):
            binders = "".join(f" ({name} : {kind})" for name, kind in free_names([step.formula]).items())
            lines.append(f"def {theorem_name(step.id)}{binders} : Prop := {Printer().text(step.formula)}")
        texts[f"Wmms/Steps/{module_name(result.id)}.lean"] = "\n".join(lines) + "\n"
    return texts
