"""Every statement and step by its id: the paper's 29 in its order, and then this project's own."""

from collections.abc import Iterable
from difflib import get_close_matches

from proofs.beyond import BEYOND
from proofs.engine.steps import Statement, Step
from proofs.paper import PAPER
from wmms_ref.errors import InputError
from wmms_ref.numbers import shown

STATEMENTS: dict[str, Statement] = {statement.id: statement for statement in (*PAPER, *BEYOND)}
STEPS: dict[str, Step] = {step.id: step for statement in STATEMENTS.values() for step in statement.steps}


def find(id: str) -> Statement | Step:
    """The statement or step with this id. `Claim 8` will do for `claim-8`."""
    key = "-".join(id.lower().replace("_", " ").split())
    if found := STATEMENTS.get(key) or STEPS.get(key):
        return found
    known = [*STATEMENTS, *STEPS]
    near = get_close_matches(key, known, n=4) or [other for other in known if key and key in other][:4]
    hint = f"did you mean {', '.join(near)}?" if near else "`wmms audit --steps` lists them all"
    raise InputError(f"there is no statement or step {shown(id)}; {hint}")


def statement_of(step: Step) -> Statement:
    return STATEMENTS[step.id.partition("/")[0]]


def select(ids: Iterable[str]) -> list[Statement]:
    """The statements that these ids name, or all of them. A step's id brings in its whole statement."""
    wanted = {found if isinstance(found, Statement) else statement_of(found) for found in map(find, ids)}
    return [statement for statement in STATEMENTS.values() if statement in wanted or not wanted]


def with_dependencies(statements: Iterable[Statement]) -> list[Statement]:
    needed, waiting = set(), list(statements)
    while waiting:
        needed.add(statement := waiting.pop())
        waiting += [STATEMENTS[id] for id in (*statement.uses, statement.replaced_by) if id]
    return [statement for statement in STATEMENTS.values() if statement in needed]
