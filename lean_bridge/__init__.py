"""The audit's statements and steps as a Lean 4 project, with its blueprint."""

from lean_bridge.export import project

__all__ = ["project"]
