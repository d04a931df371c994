"""Lean names for ids and variables."""

KEYWORDS = frozenset(
    """
    Prop Sort Type abbrev at attribute axiom break by calc catch class continue def deriving do else end
    example exists export extends finally for forall from fun have if import in include inductive infix
    infixl infixr instance lemma let local macro match matches meta mut mutual namespace nofun nomatch
    noncomputable nonrec notation omit opaque open partial postfix prefix private protected public repeat
    return scoped section show sorry structure suffices syntax then theorem to try universe unless unsafe
    until using variable where while with λ Π Σ
    """.split()  # noqa: SIM905
)


def identifier(name: str) -> str:
    """A variable's name, with a prime if Lean reserves it.

    >>> identifier("from"), identifier("w_i")
    ("from'", 'w_i')
    """
    return f"{name}'" if name in KEYWORDS else name


def theorem_name(id: str) -> str:
    """
    >>> theorem_name("claim-8/y-covers-z")
    'claim_8_y_covers_z'
    """
    return id.replace("/", "_").replace("-", "_")


def module_name(id: str) -> str:
    """A statement's module, and the name of its proposition.

    >>> module_name("beyond-threshold-2")
    'BeyondThreshold2'
    """
    return "".join(word.capitalize() for word in id.split("-"))
