"""The instances that refute steps, as Lean tables."""

from dataclasses import dataclass, field
from fractions import Fraction

from lean_bridge.printing import Printer
from lean_bridge.sites import Site
from proofs.language.formula import term
from wmms_ref.grouped import AnyInstance, as_grouped
from wmms_ref.numbers import Number, total
from wmms_ref.trace import canonical_form


@dataclass
class Witnesses:
    """Each different table is defined once, under a name with its number."""

    names: dict[str, str] = field(default_factory=dict)

    def condition(self, site: Site, instance: AnyInstance) -> str:
        """The proposition that the site `x` is on this instance."""
        if hard := site.field("Hard"):
            return f"x.{hard}.k = ({len(as_grouped(instance).groups)} : ℕ)"
        if site.instance is None:
            raise LookupError(f"the Lean structure {site.name} has no field that can hold a witness")
        table = _table(instance, canonical=bool(site.field("Run") or site.field("Delegation")))
        return f"x.{site.instance}.Is {self.names.setdefault(table, f'witness{len(self.names) + 1}')}"

    def definitions(self) -> list[str]:
        return [f"def {name} : Table where\n{table}" for table, name in self.names.items()]


def _table(instance: AnyInstance, *, canonical: bool) -> str:
    """Heaviest first. A run needs the canonical form, whose weights sum to 1."""
    grouped = canonical_form(instance).instance if canonical else as_grouped(instance)
    scale = total(group.total_weight for group in grouped.groups) if canonical else 1
    rows = []
    for group in sorted(grouped.groups, key=lambda group: group.weight, reverse=True):
        runs = ", ".join(f"({_real(cost)}, ({count} : ℕ))" for cost, count in group.runs)
        rows.append(f"    Row.mk {_real(group.weight)} ({group.copies} : ℕ) [{runs}]")
    sizes = f"  n := ({grouped.n} : ℕ)\n  m := ({grouped.m} : ℕ)\n  scale := {_real(scale)}\n"
    return sizes + "  rows := [\n" + ",\n".join(rows) + "]"


def _real(number: Number) -> str:
    if not isinstance(number, int | Fraction):
        raise TypeError(f"a witness in a table is rational, and {number} is not")
    return Printer().text(term(number))
