"""From a caller's arguments to a question, refusing what makes no sense for the target."""

from collections.abc import Sequence
from dataclasses import replace

from proofs.own_steps import StepsFile
from proofs.searching.campaigns.request import FAMILIES, WORST_RATIO, Question
from proofs.searching.choosing.engines import ENGINES
from proofs.searching.choosing.spaces import Size
from proofs.searching.sought.claims import is_searchable
from proofs.searching.sought.conjectures import Code, Function
from wmms_ref import GroupedInstance, InputError, Instance, limits
from wmms_ref.files.disk import AnyPath
from wmms_ref.greedy import exact_threshold
from wmms_ref.grouped import AnyInstance
from wmms_ref.methods.table import METHODS
from wmms_ref.numbers import Rational, exact_count, shown


def question_for(
    target: str | Function,
    *,
    seed: int,
    engine: str,
    size: Size,
    threshold: Rational | str | None,
    repaired: bool,
    method: str | None,
    family: str | None,
    instance: AnyInstance | None,
    file: AnyPath | None,
) -> Question:
    if type(seed) is not int:
        raise InputError(f"seed: expected a whole number, not {shown(seed)}")
    if not callable(target) and not isinstance(target, str):
        raise InputError(f"expected an id, worst-ratio, FILE.py:FUNCTION or a function, not {shown(target)}")
    asked = Question("", seed, _one_of(ENGINES, engine, "engine"), _checked(size))
    given = {
        "threshold": threshold,
        "repaired": repaired or None,
        "method": method,
        "family": family,
        "file": file,
    }

    def only(kind: str, *options: str) -> None:
        if stray := [name for name, value in given.items() if value is not None and name not in options]:
            raise InputError(f"the option {stray[0]} does not apply to {kind}")

    if callable(target) or (file is None and (":" in target or target.endswith(".py"))):
        only("a conjecture", "family")
        code = Code.from_function(target) if callable(target) else Code.from_file(target)
        asked = replace(
            asked, target=code.name, code=code, family=_one_of(FAMILIES, family or "general", "family")
        )
    elif target == WORST_RATIO:
        only(WORST_RATIO, "method")
        if instance is not None:
            raise InputError(f"the option instance does not apply to {WORST_RATIO}")
        asked = _worst_ratio(asked, _one_of(list(METHODS), method or "optimal", "method"))
    else:
        only("a statement or step", "threshold", "repaired", "file")
        asked = replace(asked, file=None if file is None else StepsFile.read(file))
        asked = replace(asked, target=asked.catalogue.find(target).id)
        if repaired and not any(step.repaired for step in asked.steps()):
            raise InputError(f"{asked.target} has no repair")
        exit_at = asked.threshold if threshold is None else exact_threshold(threshold)
        asked = replace(asked, threshold=exit_at, repaired=bool(repaired))
    _require_room(asked)
    return asked if instance is None else _starting_from(asked, instance)


def has_cases(question: Question) -> bool:
    """Whether there are instances to choose, as opposed to numbers or the paper's own instances."""
    return bool(question.code) or question.target == WORST_RATIO or any(map(is_searchable, question.steps()))


def _one_of(names: Sequence[str], name: str, kind: str) -> str:
    if name not in names:
        raise InputError(f"there is no {kind} {shown(name)}; choose one of {', '.join(names)}")
    return name


def _checked(size: Size) -> Size:
    named = {"agents": size.agents, "chores": size.chores, "largest": size.largest}
    agents, chores, largest = (
        None if n is None else exact_count(n, name, least=1) for name, n in named.items()
    )
    return Size(agents, chores, largest)


def _worst_ratio(asked: Question, method: str) -> Question:
    agents = exact_count(asked.size.agents or 2, "agents", least=2)
    if method == "two-agent" and agents != 2:
        raise InputError(f"the method two-agent needs exactly two agents, not {agents}")
    chores = asked.size.chores or 2 * agents - 1
    limits.require_at_most(
        agents, limits.AUDITED_AGENTS, "a ratio needs exact shares, and there are {} agents"
    )
    limits.require_at_most(
        chores, limits.AUDITED_CHORES, "a ratio needs exact shares, and there are {} chores"
    )
    return replace(
        asked, target=WORST_RATIO, method=method, size=Size(agents, chores, asked.size.largest, True)
    )


def _require_room(asked: Question) -> None:
    spaces, size = asked.aim().spaces, asked.size
    if asked.engine == "exhaustive" and len(spaces) > 1:
        raise InputError(f"{asked.target} is about two kinds of instance; name one of its steps")
    if asked.engine == "exhaustive" or not all(space.grouped for space in spaces):
        limits.require_at_most(size.agents or 0, limits.SEARCHED, "the search would list {} agents")
        limits.require_at_most(size.chores or 0, limits.SEARCHED, "the search would list {} chores")
    if asked.engine == "exhaustive":
        limits.require_at_most(size.largest or 0, limits.SEARCHED, "the search would list numbers up to {}")


def _starting_from(asked: Question, instance: AnyInstance) -> Question:
    if not isinstance(instance, Instance | GroupedInstance):
        raise InputError(f"expected an instance, such as wmms_ref.load returns, not {shown(instance)}")
    if asked.engine == "exhaustive" or not has_cases(asked):
        raise InputError("the option instance applies only to a search that chooses its own instances")
    spaces = asked.aim().spaces
    if not any(space.point(instance) for space in spaces):
        raise InputError(f"the search cannot begin from this instance: it takes {spaces[0].members}")
    return replace(asked, start=instance)
