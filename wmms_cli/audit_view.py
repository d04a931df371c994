"""An audit, and one statement or step of it, in the terminal."""

from collections.abc import Iterable, Iterator, Sequence

from rich.table import Table
from rich.text import Text

from proofs import Audit, Finding, StatementResult, StepResult, Verdict
from proofs.coq.development import Theorem
from proofs.coq.pins import pinned
from proofs.engine.results import ErratumResult, with_used
from proofs.engine.steps import Severity
from proofs.engine.trials import size_in_words
from proofs.language.text import text
from wmms_cli.findings import causes, evidence, legend, proof_summary, tally, verdicts
from wmms_cli.output import console, grid, table
from wmms_cli.worksheet import worksheets
from wmms_ref.greedy import PAPER_THRESHOLD

_STYLES = {Verdict.PROVED: "green", Verdict.REFUTED: "bold red", Verdict.UNDECIDED: "yellow"}
_SEVERITIES = {Severity.GAP: "bold red", Severity.CHANGE: "yellow"}


def _verdict(result: StatementResult | StepResult) -> Text:
    return Text(verdicts(result), style=_STYLES.get(result.as_printed, ""))


def show_audit(audit: Audit, *, all_steps: bool) -> None:
    if audit.catalogue.file:
        _show_own_steps(audit)
        return
    out, in_coq, steps = console(), pinned(audit), list(audit.steps())
    if errata := [result for result in audit.errata if result.refuted]:
        shown = table("erratum", "severity", "what is wrong")
        for found in errata:
            severity = Text(found.erratum.severity, style=_SEVERITIES.get(found.erratum.severity, ""))
            shown.add_row(found.id, severity, f"{found.erratum.where}. {found.erratum.says}")
        out.print("Errata, the gravest first", style="bold")
        out.print(shown, "")
    unchecked = [s.id for s in audit.statements if s.id in in_coq and s.kernel is None]
    for in_paper, title in ((True, "The paper's statements"), (False, "Beyond the paper")):
        if results := [result for result in audit.statements if result.statement.in_paper == in_paper]:
            shown = table("statement", "verdict", "evidence", "its proof")
            for result in results:
                name = result.id + " †" * (result.id in unchecked)
                shown.add_row(name, _verdict(result), evidence(result.finding), proof_summary(result))
            out.print(title, style="bold")
            out.print(shown, "")
    unexplained = [step for step in steps if step.as_printed is Verdict.REFUTED and not step.step.erratum]
    if chosen := steps if all_steps else unexplained:
        out.print("Steps" if all_steps else "Other false steps", style="bold")
        out.print(_steps_table(chosen), "")
    if unchecked:
        out.print("† Has a Coq proof for all sizes. That is no verdict: --kernel checks it.")
    if any(evidence(step.finding).endswith("*") for step in steps):
        out.print("* On every prefix of real runs: Section 4.2 needs a failed run, but none fails.")
    if audit.threshold != PAPER_THRESHOLD:
        out.print(f"The exit threshold was {audit.threshold}, so these verdicts are not about the paper.")
    if audit.instance is not None:
        out.print("Claims about instances were tried on one alone, where known errors may not show.")
    out.print("A broken proof has a gap or needs a change, in itself or in what it uses.")
    for result in audit.statements:
        if result.proof_replaced and result.id.startswith("theorem"):
            claims = [s.id.partition("/")[0] for s in result.broken_by if s.id.endswith("/statement")]
            cause = f"rests on {', '.join(claims)}, which is false" if claims else "has a false step"
            out.print(f"{result.statement.title}'s printed proof {cause}.")
            out.print(f"The proof of {result.statement.replaced_by} replaces it.")
    out.print()
    for noun, counted in (("statement", audit.statements), ("step", steps)):
        out.print(f"{len(counted)} {noun}{'s' * (len(counted) != 1)}: {tally(counted)}.")
    if errata:
        out.print(f"Known causes: {causes(audit)}.")
    if audit.surprises:
        out.print(
            f"Not as documented: {', '.join(result.id for result in audit.surprises)}", style="bold red"
        )
    elif audit.undecided:
        listed = {step.id for step in steps}
        if used := dict.fromkeys(s.id.partition("/")[0] for s in audit.undecided if s.id not in listed):
            out.print(f"These proofs use {', '.join(used)}, where some step is undecided.")
        out.print("An undecided step is not a pass. `wmms explain ID` gives the reason.")
    else:
        out.print("Every verdict is the documented one. `wmms explain ID` shows the evidence.")


def _show_own_steps(audit: Audit) -> None:
    """A user's proof is short, so every step is listed, and each that fails is explained."""
    out, steps = console(), with_used(audit.steps())
    out.print(_steps_table(steps), "")
    for step in steps:
        if not step.as_printed.holds:
            show_step(step, audit)
            out.print()
    for result in audit.statements:
        out.print(Text.assemble(f"{result.id}: ", _verdict(result)))
    out.print(f"{len(steps)} step{'s' * (len(steps) != 1)}: {tally(steps)}.")


def _steps_table(steps: Iterable[StepResult]) -> Table:
    shown = table("step", "verdict", "evidence")
    for step in steps:
        shown.add_row(step.id, _verdict(step), evidence(step.finding))
    return shown


def finding_lines(finding: Finding) -> Iterator[tuple[str, str]]:
    yield "Evidence", finding.reason
    if coverage := finding.coverage:
        yield "Read off", coverage.over
        yield "Cases", f"{coverage.cases:,}, of which {coverage.met:,} met the hypotheses"
        for hypothesis, count in coverage.each_hypothesis.items():
            yield "", f"{count:,} reached {hypothesis}"
    if finding.witness:
        yield "Witness", ", ".join(f"{name} = {value}" for name, value in finding.witness.items())
    if finding.sides:
        yield "Sides", str(finding.sides)
    if finding.instance:
        yield "Instance", f"{size_in_words(finding.instance)}; --json has it as a file"


def _step_lines(result: StepResult) -> Iterator[tuple[str, str | Text]]:
    step = result.step
    if step.says:
        yield "Says", step.says
    yield "Where", step.where
    if step.uses:
        yield "Uses", ", ".join(step.uses)
    yield "Formula", text(step.alone)
    yield from (("", f"{name}: {meaning}") for name, meaning in legend(step).items())
    if step.ours:
        yield "", "The formula is ours: the paper says this in words, or not at all."
    if step.read_as:
        yield "Misprint", step.read_as
    yield "Verdict", _verdict(result)
    yield from finding_lines(result.finding)
    if step.erratum:
        yield "Cause", f"{step.erratum.id}, a {step.erratum.severity}"
        yield "Why", step.erratum.why
        yield "Repair", text(step.repaired.formula) if step.repaired else "none is known"
        if result.repair:
            yield "", f"{result.repair.verdict}: {result.repair.reason}"
        yield "Effect", step.erratum.consequence


def _statement_lines(result: StatementResult, in_coq: Sequence[Theorem]) -> Iterator[tuple[str, str | Text]]:
    statement = result.statement
    if statement.says:
        yield "Says", statement.says
        yield "Where", statement.where if statement.in_paper else f"{statement.where} (not the paper's)"
    yield "Verdict", _verdict(result)
    if result.kernel:
        yield "Kernel", result.kernel.reason
    if in_coq:
        yield "In Coq", f"{in_coq[0].file}; `wmms audit {result.id} --kernel` checks its proof"
        yield "", in_coq[0].text
    if statement.unchecked:
        yield "Unchecked", statement.unchecked
    if statement.uses:
        yield "Uses", ", ".join(statement.uses)
    yield "Its proof", proof_summary(result)
    if result.false_steps:
        yield "False steps", ", ".join(step.id for step in result.false_steps)
        if result.proof_replaced:
            yield "Replaced by", str(statement.replaced_by)


def show_lines(title: str, lines: Iterable[tuple[str, str | Text]]) -> None:
    shown = grid()
    for label, value in lines:
        shown.add_row(label, value)
    console().print(title, style="bold")
    console().print(shown)


def show_step(result: StepResult, audit: Audit, *more: tuple[str, str]) -> None:
    show_lines(result.id, [*_step_lines(result), *more])
    for sheet in worksheets(result.step, result.finding, audit.threshold):
        shown = table(*sheet.headers)
        for row in sheet.rows:
            shown.add_row(*map(str, row))
        console().print(f"\n{sheet.caption}", style="bold")
        console().print(shown)


def show_erratum(result: ErratumResult, audit: Audit) -> None:
    erratum = result.erratum
    lines = {
        "Says": erratum.says,
        "Severity": erratum.severity,
        "Where": erratum.where,
        "Remedy": erratum.remedy,
    }
    show_lines(erratum.id, lines.items())
    console().print()
    show_step(result.steps[0], audit)
    console().print("\nIts steps", style="bold")
    console().print(_steps_table(result.steps))


def show_statement(result: StatementResult, audit: Audit, replay: str) -> None:
    show_lines(result.id, [*_statement_lines(result, pinned(audit).get(result.id, ())), ("Replay", replay)])
    for form in result.forms:
        console().print()
        show_step(form, audit)
    _show_steps(result.proof_steps)


def _show_steps(steps: Sequence[StepResult]) -> None:
    if steps:
        console().print("\nSteps of its proof", style="bold")
        console().print(_steps_table(steps))
