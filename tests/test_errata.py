"""The figures of `docs/errata.md` come from the audit. To refresh them: python -m tests.test_errata"""

import re
import runpy
import subprocess
import sys
from pathlib import Path

from proofs import Verdict, audit
from proofs.readings.fairness import has_zero_cost
from proofs.readings.families import CANONICAL, GENERAL
from wmms_cli.findings import causes
from wmms_cli.worksheet import worksheets
from wmms_ref import GroupedInstance
from wmms_ref.canonical import why_not_canonical
from wmms_ref.grouped import Group
from wmms_ref.trace import trace

LETTER = Path(__file__).parent.parent / "docs" / "errata.md"
SCRIPT = LETTER.with_name("errata_check.py")
FIGURE = re.compile(r"<!--([a-z0-9-]+)-->.*?<!---->", re.DOTALL)


def markdown(headers, rows):
    head, *body = (f"| {' | '.join(map(str, line))} |\n" for line in (headers, *rows))
    return "".join(["\n", head, "|---" * len(headers), "|\n", *body, "\n"]).replace("v*", "v\\*")


def table(result):
    instance, *runs = worksheets(result.step, result.finding, 3)
    if not runs:
        return markdown(instance.headers, instance.rows)
    rows = [[*left, *right[2:]] for left, right in zip(instance.rows, runs[0].rows, strict=True)]
    return markdown(["group", *instance.headers[1:], *runs[0].headers[2:]], rows)


def figures(found):
    claim_8, program = found["claim-8/statement"].finding, found["theorem-2/feasible"]
    slips = [result for result in found.errata if result.erratum.severity == "slip"]
    return {
        "causes": causes(found),
        "gap": table(found["claim-8/y-covers-z"]),
        "claim-8": f"On a run with {len(claim_8.instance.groups)} groups, its hypothesis holds\n"
        f"at i = {claim_8.witness['i']}, and it says {claim_8.sides.left} < {claim_8.sides.right}.",
        "final": len(trace(found["lemma-1/final-inequality"].finding.instance).delegates),
        "program": table(program),
        "alpha": program.finding.witness["alpha"],
        "first": table(found["claim-7/rest-sum"]),
        "slips": markdown(
            ["where", "what", "remedy"], [(r.erratum.where, r.erratum.says, r.erratum.remedy) for r in slips]
        ),
        "misprints": "\n"
        + "".join(f"- {r.step.where}. {r.step.read_as}\n" for r in found.steps() if r.step.read_as)
        + "\n",
    }


def letter(found):
    values = figures(found)
    return FIGURE.sub(lambda m: f"<!--{m[1]}-->{values[m[1]]}<!---->", LETTER.read_text(encoding="utf-8"))


def test_the_letter_has_the_figures_of_the_audit_and_is_short(full_audit):
    written = LETTER.read_text(encoding="utf-8")
    assert written == letter(full_audit)
    assert len(written.split()) <= 1500


def test_the_script_needs_only_python_and_agrees_with_the_audit(full_audit):
    gap, claim_8 = (full_audit[f"claim-8/{name}"].finding for name in ("y-covers-z", "statement"))
    printed = subprocess.run([sys.executable, "-I", "-S", SCRIPT], capture_output=True, text=True, check=True)
    assert f"Y_2 >= Z1_2 says {gap.witness['Y_j']} >= {gap.witness['Z1_j']}: False" in printed.stdout
    assert f"at i = 8 says {claim_8.sides.left} < {claim_8.sides.right}: False" in printed.stdout
    held = runpy.run_path(SCRIPT)
    for name, finding in (("GAP", gap), ("CLAIM_8", claim_8)):
        assert GroupedInstance(Group(*row) for row in held[name]) == finding.instance


def test_each_witness_meets_what_the_paper_assumes(full_audit):
    refuted = [result for result in full_audit.steps() if result.as_printed is Verdict.REFUTED]
    assert all(result.step.erratum for result in refuted)
    on_instances = [
        r for r in refuted if r.finding.instance and r.step.reading.family in (CANONICAL, GENERAL)
    ]
    assert len(on_instances) > 20
    for result in on_instances:
        instance = result.finding.instance
        assert instance.n > 1, result.id
        if result.step.reading.family is CANONICAL:
            assert why_not_canonical(instance, up_to_scale=True) is None, result.id
            assert not has_zero_cost(instance), result.id
            first = trace(instance).delegates.numbers[0]
            assert (first > 1) == (result.step.erratum.id == "first-delegate"), result.id


def test_the_json_leads_with_the_causes(wmms):
    document = wmms("audit", "claim-8", "--cases", "0", "--json").json
    assert [erratum["severity"] for erratum in document["errata"]][:3] == ["gap", "change", "slip"]
    steps = {step["id"]: step["cause"] for step in document["statements"][0]["steps"]}
    assert steps["claim-8/y-covers-z"] == document["errata"][0]["id"]
    assert steps["claim-8/gap"] is None


def test_an_erratum_is_explained_with_a_table(wmms):
    lines = [line.split() for line in wmms("explain", "y-below-z", "--cases", "0").out.splitlines()]
    assert ["2", "16", "8", "1", "153", "2", "48", "128"] in lines


if __name__ == "__main__":
    LETTER.write_text(letter(audit(workers=2)), encoding="utf-8")
