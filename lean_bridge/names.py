"""Lean names for ids and variables."""

import re

KEYWORDS = frozenset(
    """
    Prop Sort Type abbrev at attribute axiom break by calc catch class continue def deriving do else end
    example exists export extends finally for forall from fun have if import in include inductive infix
    infixl infixr instance lemma let local macro match matches meta mut mutual namespace nofun nomatch
    noncomputable nonrec notation omit opaque open partial postfix prefix private protected public repeat
    return scoped section show sorry structure suffices syntax then theorem to try universe unless unsafe
    until using variable where while with λ Π Σ π says
    """.split()  # noqa: SIM905
)


_IN_USE = frozenset(
    {"_", "Filter", "Finset", "Iff", "And", "Int", "Real", "Set", "abs", "max", "min", "nhds"}
)


def identifier(name: str) -> str:
    """A variable's name, in letters that Lean takes, and with a prime if Lean or the export reserves it.

    >>> identifier("from"), identifier("w_i"), identifier("é")
    ("from'", 'w_i', "u'e9'")
    """
    plain = re.sub("^[0-9]|[^A-Za-z0-9_α-κμ-ω]", lambda odd: f"u'{ord(odd[0]):x}'", name)
    return f"{plain}'" if plain in KEYWORDS | _IN_USE else plain


def theorem_name(id: str) -> str:
    """
    >>> theorem_name("claim-8/y-covers-z")
    'claim_8_y_covers_z'
    """
    return id.replace("/", "_").replace("-", "_")


def import_name(path: str) -> str:
    """
    >>> import_name("WmmsSteps/Claim8.lean")
    'WmmsSteps.Claim8'
    """
    return path.removesuffix(".lean").replace("/", ".")


def module_name(id: str) -> str:
    """The module of a statement's steps.

    >>> module_name("beyond-threshold-2")
    'BeyondThreshold2'
    """
    return "".join(word.capitalize() for word in id.split("-"))
