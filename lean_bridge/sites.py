"""What each reading means in Lean: a structure under `Wmms/Readings`, with a function for each variable."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pkgutil import resolve_name

from lean_bridge.printing import free_names
from lean_bridge.templates import templates
from proofs.engine.steps import Reading, Step

_SITE = re.compile(r"((?:Reading: `[\w.]+`\s)+)-/\nstructure (\w+) where\n(.*?)\nend \2\n", re.DOTALL)
_INSTANCE_OF = {"Run": ".I", "Delegation": ".run.I", "Reduction": ".I", "Instance": ""}


@dataclass(frozen=True)
class Site:
    name: str
    fields: Mapping[str, str]
    """The head of each field's type."""
    variables: Mapping[str, str]
    """The type of each."""

    def field(self, kind: str) -> str | None:
        return next((name for name, head in self.fields.items() if head == kind), None)

    @property
    def instance(self) -> str | None:
        """The way from the site to the instance that it is on, if that can be any instance."""
        return next(
            (f"{self.field(kind)}{way}" for kind, way in _INSTANCE_OF.items() if self.field(kind)), None
        )


def site_of(step: Step) -> Site:
    """The site of a step that is about instances. It gives a meaning to each of the step's variables."""
    site = _sites().get(step.on) if step.on else None
    if site is None:
        raise LookupError(f"{step.id}: its reading has no structure in lean_bridge/template/Wmms/Readings")
    for name, kind in free_names([step.formula]).items():
        if site.variables.get(name) != kind:
            raise LookupError(f"{step.id}: the Lean structure {site.name} needs `def {name} : {kind}`")
    return site


@cache
def _sites() -> dict[Reading, Site]:
    found: dict[Reading, Site] = {}
    for text in templates().values():
        for readings, name, body in _SITE.findall(text):
            fields = dict(re.findall(r"^  (\w+) : (\w+)", body, re.MULTILINE))
            site = Site(
                name,
                fields,
                dict(re.findall(r"^def (\S+) (?:\(site : \w+\) )?: (.*?) :=", body, re.MULTILINE)),
            )
            found |= {resolve_name(path): site for path in re.findall(r"`(.*)`", readings)}
    return found
