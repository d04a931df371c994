"""The proofs that the general tactics of `Tactics.v` do not find, and the lemmas that have none.

A test compiles the whole export, so a new step that needs an entry here cannot go unnoticed.
"""

OPEN: dict[str, str] = {}
"""Why each of these is only stated."""

PROOFS: dict[str, str] = {}
