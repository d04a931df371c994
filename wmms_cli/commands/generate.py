"""`wmms generate`: hard instances, and seeded families."""

from pathlib import Path
from typing import Annotated

import typer

from wmms_ref import InputError, generate, save
from wmms_ref.files import instance_document, json_text
from wmms_ref.grouped import AnyInstance
from wmms_ref.hard import EBound, LowerBound, n_agents_instance
from wmms_ref.two_agents import hard_instance

Out = Annotated[Path | None, typer.Option(metavar="FILE", help="Write JSON or CSV here instead of printing.")]
Seed = Annotated[int, typer.Option(metavar="S", help="The same seed gives the same instance.")]
Unseeded = Annotated[int, typer.Option("--seed", metavar="S", help="No effect: nothing here is random.")]
AlwaysJson = Annotated[bool, typer.Option("--json", help="No effect: the printed file is always JSON.")]

command = typer.Typer(
    help="Write an instance file.\n\nExample: wmms generate delegates --t 3",
    no_args_is_help=True,
    rich_markup_mode=None,
)


@command.command("lower-bound")
def lower_bound(
    k: Annotated[int | None, typer.Option("--k", metavar="K", help="The number of groups.")] = None,
    epsilon: Annotated[str | None, typer.Option(metavar="E", help="Take the least k above 4/E².")] = None,
    out: Out = None,
    _seed: Unseeded = 0,
    _json: AlwaysJson = False,
) -> None:
    """Theorem 4's instance, by agent groups and item types.

    Example: wmms generate lower-bound --k 4
    """
    if k is not None and epsilon is None:
        _write(LowerBound(k).instance(), out)
    elif k is None and epsilon is not None:
        _write(LowerBound.for_epsilon(epsilon).instance(), out)
    else:
        raise InputError("give either --k or --epsilon")


@command.command("e-bound")
def e_bound(
    j: Annotated[int, typer.Option("--j", metavar="J", help="Each class multiplies the weight by 1 + 1/J.")],
    k: Annotated[int, typer.Option("--k", metavar="K", help="The number of classes, and of item types.")],
    r: Annotated[int, typer.Option("--r", metavar="R", help="Each class has R² times as many agents.")],
    out: Out = None,
    _seed: Unseeded = 0,
    _json: AlwaysJson = False,
) -> None:
    """An instance with no ratio below (1 + 1/J)^J · K/(K + J) · R/(R + 4), which tends to e.

    Example: wmms generate e-bound --j 3 --k 17 --r 600
    """
    _write(EBound(j, k, r).instance(), out)


@command.command("n-agents")
def n_agents(
    n: Annotated[int, typer.Option("--n", metavar="N", help="The number of agents.")],
    out: Out = None,
    _seed: Unseeded = 0,
    _json: AlwaysJson = False,
) -> None:
    """Theorem 5's instance, with exact square roots.

    Example: wmms generate n-agents --n 3
    """
    _write(n_agents_instance(n), out)


@command.command("two-agent")
def two_agent(
    alpha: Annotated[str, typer.Option(metavar="A", help='The weight ratio, such as 5/2 or "1 + sqrt(3)".')],
    out: Out = None,
    _seed: Unseeded = 0,
    _json: AlwaysJson = False,
) -> None:
    """Lemma 3's instance for two agents, whose best ratio is f(alpha).

    Example: wmms generate two-agent --alpha 2
    """
    _write(hard_instance(alpha), out)


@command.command("delegates")
def delegates(
    t: Annotated[int, typer.Option("--t", metavar="T", help="The number of delegates.")],
    seed: Seed = 0,
    out: Out = None,
    _json: AlwaysJson = False,
) -> None:
    """A canonical instance on which Algorithm 1 has exactly T delegates.

    Example: wmms generate delegates --t 3 --seed 1
    """
    _write(generate.with_delegates(t, seed=seed), out)


@command.command("canonical")
def canonical(
    groups: Annotated[int, typer.Option(metavar="G", help="The number of groups of like agents.")] = 3,
    seed: Seed = 0,
    out: Out = None,
    _json: AlwaysJson = False,
) -> None:
    """A random instance that is canonical up to scale.

    Example: wmms generate canonical --groups 4 --seed 1
    """
    _write(generate.random_canonical(groups, seed=seed), out)


@command.command("random")
def random(
    agents: Annotated[int, typer.Option(metavar="N", help="The number of agents.")] = 3,
    chores: Annotated[int, typer.Option(metavar="M", help="The number of chores.")] = 8,
    top_cost: Annotated[int, typer.Option(metavar="C", help="The largest cost.")] = 1000,
    seed: Seed = 0,
    out: Out = None,
    _json: AlwaysJson = False,
) -> None:
    """Weights from 1 to 10 and costs from 1 to C, uniformly.

    Example: wmms generate random --agents 5 --chores 20 --seed 1
    """
    _write(generate.random_instance(agents, chores, seed=seed, top_cost=top_cost), out)


def _write(instance: AnyInstance, out: Path | None) -> None:
    if out is None:
        print(json_text(instance_document(instance)).rstrip("\n"))
    else:
        save(instance, out)
