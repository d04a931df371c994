"""`docs/errata.md` is written from the audit. To bring it up to date: python -m tests.test_errata"""

import textwrap
from pathlib import Path

from proofs import Verdict, audit
from proofs.engine.trials import size_in_words
from proofs.language.text import text
from wmms_cli.findings import legend

PAGE = Path(__file__).parent.parent / "docs" / "errata.md"
MARKER = "<!-- Everything below is written from the audit by: python -m tests.test_errata -->\n"


def item(label, body):
    return textwrap.fill(f"- **{label}** {body}", 110, subsequent_indent="  ", break_on_hyphens=False)


def entry(result):
    step, finding = result.step, result.finding
    values = ", ".join(f"{name} = {value}" for name, value in finding.witness.items())
    size = finding.instance and f"On {size_in_words(finding.instance)}: "
    meanings = "; ".join(f"`{name}` is {meaning}" for name, meaning in legend(step).items())
    sides = f"In `{finding.sides.comparison}` the sides are {finding.sides.left} and {finding.sides.right}."
    repair = f"`{text(step.repaired.formula)}` is {result.repaired}." if result.repair else "We know of none."
    lines = [
        item(
            "Printed.",
            f"{step.says} That is, `{text(step.formula)}`{f', where {meanings}' if meanings else ''}.",
        ),
        item("Witness.", f"{size or ''}`{values}`. {sides}"),
        item("Cause.", step.erratum.why),
        item("Repair.", repair),
        item("Effect.", step.erratum.consequence),
    ]
    return "\n".join([f"### `{step.id}`: {step.where}\n", *lines]).replace("v*", "v\\*")


def findings(result):
    sections = []
    for statement in result.statements:
        if false := [step for step in statement.steps if step.as_printed is Verdict.REFUTED]:
            standing = "does not hold" if statement.as_printed is Verdict.REFUTED else "stands"
            heading = f"## {statement.statement.title}\n\nThe statement {standing}: its verdict is"
            sections += [f"{heading} `{statement.as_printed}`.", *map(entry, false)]
    return "\n" + "\n\n".join(sections) + "\n"


def test_the_errata_are_those_of_the_audit(full_audit):
    assert PAGE.read_text(encoding="utf-8").partition(MARKER)[2] == findings(full_audit)


if __name__ == "__main__":
    letter = PAGE.read_text(encoding="utf-8").partition(MARKER)[0]
    PAGE.write_text(letter + MARKER + findings(audit(workers=2)), encoding="utf-8")
