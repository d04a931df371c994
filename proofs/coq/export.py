"""The scalar steps, their repairs and the refutations as a Coq project. Writing it needs no Coq."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.resources import files
from textwrap import dedent, fill, indent

from proofs.coq import printing as coq
from proofs.coq.step_proofs import PROOFS
from proofs.core.verdicts import Finding, Verdict
from proofs.engine.catalogue import Catalogue
from proofs.engine.results import Results, StepResult
from proofs.engine.steps import Step
from proofs.language.formula import Apply, all_of, implies, variables, walk

LIBRARY = "WmmsSteps"
SUPPORT = ("Language.v", "Tactics.v")
ASSUMPTIONS = "Assumptions.v"

_NO_TACTIC = ("floor", "ceil", "//", "%", "ln", "log2", "exp")
_THE_PAPER = (
    'The steps are from "Constant Weighted Maximin Share Approximations for Chores" (Li, Wang, Xing).'
)
_OWN_STEPS = """\
The steps are your own. Each proof is one general tactic from `Tactics.v`, which is weaker than the solvers.
Where it fails, the lemma needs a proof by hand."""


@dataclass(frozen=True)
class Lemma:
    step: Step
    is_repair: bool
    name: str
    remark: str
    proposition: str
    proof: str | None
    """None if it is only stated."""

    @property
    def text(self) -> str:
        remark = fill(coq.comment(self.remark), 100, subsequent_indent="   ", break_long_words=False)
        proposition = indent(self.proposition, "  ")
        if self.proof is None:
            return f"{remark}\nDefinition {self.name} : Prop :=\n{proposition}.\n"
        proof = f"\n{indent(self.proof, '  ')}\n" if "\n" in self.proof else f" {self.proof} "
        return f"{remark}\nLemma {self.name} :\n{proposition}.\nProof.{proof}Qed.\n"


def lemma(step: Step, finding: Finding, *, is_repair: bool = False, slug: str | None = None) -> Lemma:
    """The step if it holds, and its negation if it is refuted. A user's step goes by its `slug`."""
    name = (slug or step.id).replace("-", "_").replace("/", "__") + ("_repaired" if is_repair else "")
    remark = f"{step.id}, repaired." if is_repair else f"{step.id} ({step.where}). {step.says}"
    proposition, proof = coq.proposition(step.formula), None
    if finding.verdict is Verdict.REFUTED:
        name += "_refuted"
        try:
            how, proposition, proof = _refutation(step, finding)
        except coq.NoCoqFormError:
            how, proposition = "False as printed.", f"~ ({proposition})"
        remark += f" {how}"
    elif finding.verdict.holds:
        inductive = any(query.purpose == "step" for query in finding.queries)
        proof = "by_induction; arithmetic." if inductive else "arithmetic."
        if any(query.purpose == "confined" for query in finding.queries):
            proof = None
        remark += f" Only with {step.up_to}." if step.up_to else ""
    if name in PROOFS and proof and not slug:
        proof = dedent(PROOFS[name]).strip()
    if any(isinstance(part, Apply) and part.operation in _NO_TACTIC for part in walk(step.formula)):
        proof = None
    if proof is None:
        remark += " NOT PROVED HERE: no proof is known."
    return Lemma(step, is_repair, name, remark, proposition, proof)


def _refutation(step: Step, finding: Finding) -> tuple[str, str, str | None]:
    witness = finding.witness or {}
    if finding.instance is not None:
        claim = all_of([*step.facts, step.printed])
        how = (
            "It is about instances. This is its formula at the values that the audit read off one; "
            "Coq does not check that reading."
        )
        formula = implies(all_of(step.given), claim) if step.given else claim
        return how, coq.failure(formula, witness), "arithmetic."
    proof = None
    if witness and not coq.sequences(step.formula):
        values = " ".join(coq.constant(variable, witness) for variable in variables(step.formula))
        proof = f"intros claim. generalize (claim {values}). clear claim. arithmetic."
    return "False as printed.", f"~ ({coq.proposition(step.formula)})", proof


def _lemmas_of(result: StepResult, catalogue: Catalogue) -> Iterator[Lemma]:
    step = result.step
    if step.on is None or result.as_printed is Verdict.REFUTED:
        yield lemma(step, result.finding, slug=catalogue.slug(step) if catalogue.file else None)
    if step.on is None and result.repair and step.repaired:
        yield lemma(step.repaired, result.repair, is_repair=True)


def lemmas(audit: Results) -> dict[str, list[Lemma]]:
    """The lemmas of each module. There is a module for each statement that has any."""
    found = {
        _module(audit.catalogue.slug(statement.steps[0].step)): [
            each for result in statement.steps for each in _lemmas_of(result, audit.catalogue)
        ]
        for statement in audit.statements
    }
    return {module: inside for module, inside in found.items() if inside}


def _module(slug: str) -> str:
    return slug.partition("/")[0].replace("-", "_").capitalize()


def source(inside: Sequence[Lemma]) -> str:
    return "\n".join([f"From {LIBRARY} Require Import Tactics.\n", *(each.text for each in inside)])


def support() -> dict[str, str]:
    return {name: (files(__package__) / "support" / name).read_text(encoding="utf-8") for name in SUPPORT}


def project(audit: Results) -> dict[str, str]:
    """Every file of the export. The `.v` files come in an order in which they compile."""
    modules = lemmas(audit)
    sources = support() | {f"{module}.v": source(inside) for module, inside in modules.items()}
    sources[ASSUMPTIONS] = _assumptions(modules)
    return {
        "README.md": _readme(
            [each for inside in modules.values() for each in inside], own=bool(audit.catalogue.file)
        ),
        "_CoqProject": "\n".join([f"-Q . {LIBRARY}", *sources, ""]),
        **sources,
    }


def _assumptions(modules: dict[str, list[Lemma]]) -> str:
    proved = [each.name for inside in modules.values() for each in inside if each.proof]
    return "\n".join(
        [
            coq.comment("Prints the axioms that the lemmas rest on: those of Coq's real numbers."),
            *(f"From {LIBRARY} Require Import {module}." for module in modules),
            "\nDefinition every_lemma :=",
            *(f"  let _ := {name} in" for name in proved),
            "  tt.\n\nPrint Assumptions every_lemma.\n",
        ]
    )


def _readme(everything: Sequence[Lemma], *, own: bool) -> str:
    stated = [f"- `{each.name}`\n" for each in everything if each.proof is None]
    rest = "\nThe rest are only stated, as definitions, and nothing assumes them:\n\n" if stated else ""
    origin = _OWN_STEPS if own else _THE_PAPER
    return f"""\
# The audit's steps in Coq

Written by `wmms export coq` for Coq 8.16, Coq 8.20 or Rocq 9, with the standard library alone.
{origin}

    coq_makefile -f _CoqProject -o Makefile
    make

Or run `coqc -Q . {LIBRARY} FILE` on each file, in the order of `_CoqProject`.

Each statement has a file, with its steps about numbers, their repairs and its refutations. To judge what a
lemma says, read it and `Language.v`. `{ASSUMPTIONS}` prints the axioms used.

{len(everything) - len(stated)} of the {len(everything)} lemmas end in `Qed`.
{rest}{"".join(stated)}"""
