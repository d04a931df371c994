"""What has been released keeps working. Lines are added to `public_api.txt`, and never removed.

To add the new ones: python -m tests.test_public_api
"""

import inspect
import re
import tomllib
from importlib import import_module
from pathlib import Path

import typer

from wmms_cli.app import build_app

RELEASED = Path(__file__).with_name("public_api.txt")
MANUAL = Path(__file__).parent.parent / "docs" / "api.md"


def python_surface():
    listed = re.findall(
        r"`(wmms_ref\.[a-z_.]+)`", "".join(re.findall(r"^\|.*", MANUAL.read_text("utf-8"), re.M))
    )
    for module in map(import_module, ["wmms_ref", "proofs", "proofs.strategies", "lean_bridge", *listed]):
        for name in module.__all__:
            yield f"{module.__name__}.{name}"
            if inspect.isfunction(value := inspect.unwrap(getattr(module, name))):
                yield from (f"{module.__name__}.{name}({p})" for p in inspect.signature(value).parameters)


def command_surface(command, path):
    yield path
    yield from (f"{path} {flag}" for option in command.params for flag in option.opts if flag.startswith("-"))
    for name, inner in getattr(command, "commands", {}).items():
        yield from command_surface(inner, f"{path} {name}")


def surface():
    return {*python_surface(), *command_surface(typer.main.get_command(build_app()), "wmms")}


def test_nothing_released_has_gone_and_nothing_is_public_by_accident():
    assert set(RELEASED.read_text("utf-8").splitlines()) == surface()


def test_every_command_has_json_and_an_example(wmms):
    commands = {line for line in surface() if line.startswith("wmms ") and "--" not in line}
    for command in commands:
        assert "Example: wmms" in wmms(*command.split()[1:], "--help").out
        has_subcommands = any(other.startswith(f"{command} ") for other in commands)
        assert has_subcommands or f"{command} --json" in surface()


def test_the_version_is_the_projects(wmms):
    project = tomllib.loads((MANUAL.parent.parent / "pyproject.toml").read_text("utf-8"))["project"]
    assert wmms("--version").out == f"wmms-ref {project['version']}\n"


if __name__ == "__main__":
    lines = surface() | set(RELEASED.read_text("utf-8").splitlines() if RELEASED.exists() else ())
    RELEASED.write_text("".join(f"{line}\n" for line in sorted(lines)), "utf-8")
