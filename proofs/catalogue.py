"""The catalogue that ships: the paper's 29 statements in its order, and then this project's own."""

from functools import cache

from proofs.engine.catalogue import Catalogue
from proofs.own_steps import StepsFile
from wmms_ref.files.disk import AnyPath


@cache
def shipped() -> Catalogue:
    from proofs.beyond import BEYOND
    from proofs.paper import PAPER

    return Catalogue((*PAPER, *BEYOND), reload=shipped)


def catalogue_for(file: AnyPath | None) -> Catalogue:
    """The user's steps, if she names a file of them."""
    return shipped() if file is None else StepsFile.read(file).catalogue()
