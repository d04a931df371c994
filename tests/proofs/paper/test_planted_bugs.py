"""A checker that cannot fail is useless. Each bug planted in a construction must get a step refuted."""

import ast
import inspect
import textwrap
from types import CodeType

import pytest

from proofs import Audit, Verdict
from proofs.auditing import check_steps
from proofs.catalogue import shipped
from wmms_ref import greedy, reduction, two_agents
from wmms_ref.analysis import Delegation, Timeline, WeightGroup, delegates, labels, proxy
from wmms_ref.hard import Fractional, LowerBound, n_agents
from wmms_ref.methods import picking, program, two_agent
from wmms_ref.share import bounds

# The function, a piece of its source, what replaces that piece, and the step that must notice.
BUGS = {
    "ties go to the heavier agent": (
        greedy.priority,
        "cost, weight, position",
        "cost, -weight, position",
        "claim-3/statement",
    ),
    "the costliest agent takes the item": (
        greedy.priority,
        "return cost",
        "return -cost",
        "beyond-greedy/statement",
    ),
    "eligibility is strict": (greedy.is_eligible, "<=", "<", "theorem-3/statement"),
    "eligibility is too wide": (greedy.is_eligible, "<= weight", "<= 2 * weight", "claim-2/eligible"),
    "an agent leaves only above the threshold": (
        greedy._Queue.take,
        "-((self.load - self.capacity) // cost)",
        "(self.capacity - self.load) // cost + 1",
        "claim-2/statement",
    ),
    "an agent leaves at her weight": (
        greedy._stretch_by_stretch,
        "threshold * group.weight",
        "group.weight",
        "lemma-1/statement",
    ),
    "L_r is one too large": (
        WeightGroup.cheap_after.func,
        "// self.weight",
        "// self.weight + 1",
        "claim-1/index",
    ),
    "L_r is one too small": (
        WeightGroup.cheap_after.func,
        "// self.weight",
        "// self.weight - 1",
        "claim-1/window-start",
    ),
    "d_i is one too large": (
        WeightGroup.too_costly.func,
        "(self.weight)",
        "(self.weight) + 1",
        "lemma-1/statement",
    ),
    "the last agent is the first to leave": (
        Timeline.__init__,
        "last = max(",
        "last = min(",
        "claim-5/last-delegate",
    ),
    "a tie in f makes a delegate": (delegates._select, "> max(", ">= max(", "claim-4/statement"),
    "a tie in d keeps a delegate": (
        delegates._select,
        "too_costly < group",
        "too_costly <= group",
        "claim-4/statement",
    ),
    "Y counts one round too many": (
        Delegation.late_cost,
        ".too_costly,",
        ".too_costly + 1,",
        "claim-5/increment",
    ),
    "the proxy lacks its first L_i items": (
        proxy.proxy_cost,
        "timeline[i].cheap_after",
        "0",
        "claim-6/statement",
    ),
    "the floor is a ceiling": (
        proxy.floored,
        "max(cost, floor)",
        "min(cost, floor or cost)",
        "claim-7/statement",
    ),
    "a gamma block is too long": (
        labels._fresh_labels,
        "+ group.size",
        "+ group.size + 1",
        "claim-8/gamma-blocks",
    ),
    "weights are rounded down": (
        reduction.round_weights,
        "floor_log2(top / instance.weights[i])",
        "-floor_log2(instance.weights[i] / top)",
        "claim-9/rounding",
    ),
    "costs are rounded up": (
        reduction.round_down,
        "return top *",
        "return 2 * top *",
        "claim-12/rounding",
    ),
    "the padding is too large": (
        reduction.pad_to_proportional,
        "ratio * instance",
        "2 * ratio * instance",
        "claim-10/same-share",
    ),
    "rows are sorted upwards": (
        reduction.sort_costs,
        "reverse=True",
        "reverse=False",
        "theorem-1/property-5",
    ),
    "the way back picks in the wrong order": (
        reduction.pick_cheapest,
        "reversed(holders)",
        "holders",
        "theorem-1/identical-order",
    ),
    "the repaired program admits too much": (
        program.repaired,
        "budgets, budgets)",
        "budgets, (1000,) * instance.n)",
        "theorem-2/twice-alpha",
    ),
    "B_i costs only w_i": (LowerBound.cost, "2 * self.weight(i)", "self.weight(i)", "lemma-2/statement"),
    "the swap gives too much away": (
        Fractional.with_swap,
        "value / own_cost",
        "2 * value / own_cost",
        "property-2/statement",
    ),
    "Theorem 5's table has a wrong cell": (
        n_agents.n_agents_instance,
        "(0, n - 1)",
        "(light, n - 1)",
        "theorem-5/statement",
    ),
    "f has a wrong piece": (two_agents.curve, "divide(alpha, 2)", "divide(alpha, 3)", "theorem-6/lower"),
    "the worst candidate is chosen": (two_agent.two_agent, "return min(", "return max(", "lemma-4/statement"),
    "pickers take their costliest chore": (
        picking.picks,
        "min(remaining",
        "max(remaining",
        "beyond-picking/picks",
    ),
    "sigma divides by one weight only": (
        bounds.sigma,
        "W[min(t, len(W)) - 1]",
        "W[0]",
        "beyond-share-bounds/sigma",
    ),
}


def with_bug(function, old, new):
    source = textwrap.dedent(inspect.getsource(function))
    assert source.count(old) == 1, "the code has changed: plant this bug again"
    [definition] = ast.parse(source.replace(old, new)).body
    module = compile(ast.Module([definition], []), "planted", "exec")
    return next(c for c in module.co_consts if isinstance(c, CodeType) and c.co_name == function.__name__)


@pytest.mark.parametrize("bug", BUGS)
def test_a_planted_bug_changes_a_verdict(bug, monkeypatch):
    function, old, new, id = BUGS[bug]
    step = shipped().steps[id]
    assert step.erratum is None, "the full audit shows that such a step holds without the bug"
    function = inspect.unwrap(function)
    monkeypatch.setattr(function, "__code__", with_bug(function, old, new))
    result = check_steps([step], Audit((), cases=20, seed=0, threshold=3, instance=None))[step]
    assert result.as_printed is Verdict.REFUTED
    assert result.finding.instance is not None
