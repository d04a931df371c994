"""A user's own steps, from a TOML or Python file to a catalogue. `docs/extending.md` describes both."""

from proofs.own_steps.files import StepsFile
from proofs.own_steps.written import reading, step

__all__ = ["StepsFile", "reading", "step"]
