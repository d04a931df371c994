"""An audit, and one statement or step of it, in the terminal."""

from collections.abc import Iterable, Iterator, Sequence

from rich.table import Table
from rich.text import Text

from proofs import Audit, Finding, StatementResult, StepResult, Verdict
from proofs.engine.results import with_used
from proofs.language.text import text
from wmms_cli.findings import evidence, legend, proof_summary, tally, verdicts
from wmms_cli.output import console, table
from wmms_ref.files import instance_document, json_text
from wmms_ref.greedy import PAPER_THRESHOLD

_STYLES = {Verdict.PROVED: "green", Verdict.REFUTED: "bold red", Verdict.UNDECIDED: "yellow"}
_LONGEST_INSTANCE = 1500


def _verdict(result: StatementResult | StepResult) -> Text:
    return Text(verdicts(result), style=_STYLES.get(result.as_printed, ""))


def show_audit(audit: Audit, *, all_steps: bool) -> None:
    if audit.catalogue.file:
        _show_own_steps(audit)
        return
    out = console()
    for in_paper, title in ((True, "The paper's statements"), (False, "Beyond the paper")):
        if results := [result for result in audit.statements if result.statement.in_paper == in_paper]:
            shown = table("statement", "verdict", "evidence", "steps", "its proof")
            for result in results:
                row = evidence(result.finding), str(len(result.steps)), proof_summary(result)
                shown.add_row(result.id, _verdict(result), *row)
            out.print(title, style="bold")
            out.print(shown, "")
    steps = list(audit.steps())
    if chosen := [step for step in steps if all_steps or step.as_printed is Verdict.REFUTED]:
        false = "False as printed" if audit.threshold == PAPER_THRESHOLD else "False steps"
        out.print("Steps" if all_steps else false, style="bold")
        out.print(_steps_table(chosen), "")
    if any(evidence(step.finding).endswith("*") for step in steps):
        out.print("* On every prefix of real runs: Section 4.2 needs a failed run, but none fails.")
    if audit.threshold != PAPER_THRESHOLD:
        out.print(f"The exit threshold was {audit.threshold}, so these verdicts are not about the paper.")
    if audit.instance is not None:
        out.print("Claims about instances were tried on one alone, where known errors may not show.")
    out.print("A broken proof has a false step, of its own or in a statement that it uses.")
    for result in audit.statements:
        if result.proof_replaced and result.id.startswith("theorem"):
            claims = [s.id.partition("/")[0] for s in result.broken_by if s.id.endswith("/statement")]
            cause = f"rests on {', '.join(claims)}, which is false" if claims else "has a false step"
            out.print(f"{result.statement.title}'s printed proof {cause}.")
            out.print(f"The proof of {result.statement.replaced_by} replaces it.")
    out.print()
    for noun, counted in (("statement", audit.statements), ("step", steps)):
        out.print(f"{len(counted)} {noun}{'s' * (len(counted) != 1)}: {tally(counted)}.")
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
            show_lines(step.id, _step_lines(step))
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
        written = json_text(instance_document(finding.instance)).strip()
        yield "Instance", written if len(written) <= _LONGEST_INSTANCE else "too long to show; --json has it"


def _step_lines(result: StepResult) -> Iterator[tuple[str, str | Text]]:
    step = result.step
    if step.says:
        yield "Says", step.says
    yield "Where", step.where
    if step.uses:
        yield "Uses", ", ".join(step.uses)
    yield "Formula", text(step.alone)
    yield from (("", f"{name}: {meaning}") for name, meaning in legend(step).items())
    yield "Verdict", _verdict(result)
    yield from finding_lines(result.finding)
    if step.erratum:
        yield "Why", step.erratum.why
        yield "Repair", text(step.repaired.formula) if step.repaired else "none is known"
        if result.repair:
            yield "", f"{result.repair.verdict}: {result.repair.reason}"
        yield "Effect", step.erratum.consequence


def _statement_lines(result: StatementResult) -> Iterator[tuple[str, str | Text]]:
    statement = result.statement
    if statement.says:
        yield "Says", statement.says
        yield "Where", statement.where if statement.in_paper else f"{statement.where} (not the paper's)"
    yield "Verdict", _verdict(result)
    if result.kernel:
        yield "Kernel", result.kernel.reason
    if statement.unchecked:
        yield "Unchecked", statement.unchecked
    if statement.uses:
        yield "Uses", ", ".join(statement.uses)
    yield "Its proof", proof_summary(result)
    if result.broken_by:
        yield "False steps", ", ".join(step.id for step in result.broken_by)
        if result.proof_replaced:
            yield "Replaced by", str(statement.replaced_by)


def show_lines(title: str, lines: Iterable[tuple[str, str | Text]]) -> None:
    grid = Table.grid(padding=(0, 2))
    grid.add_column(style="dim", no_wrap=True)
    grid.add_column(overflow="fold")
    for label, value in lines:
        grid.add_row(label, value)
    console().print(title, style="bold")
    console().print(grid)


def show_result(result: StatementResult | StepResult, replay: str) -> None:
    if isinstance(result, StepResult):
        show_lines(result.id, [*_step_lines(result), ("Replay", replay)])
        return
    show_lines(result.id, [*_statement_lines(result), ("Replay", replay)])
    for form in result.forms:
        console().print()
        show_lines(form.id, _step_lines(form))
    _show_steps(result.proof_steps)


def _show_steps(steps: Sequence[StepResult]) -> None:
    if steps:
        console().print("\nSteps of its proof", style="bold")
        console().print(_steps_table(steps))
