"""What a campaign has done so far, and the directory that keeps it. `docs/searching.md` gives the format."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from proofs.searching.campaigns.jobs import Find, Miss, Tally
from proofs.searching.campaigns.request import Question
from wmms_ref import InputError
from wmms_ref.files import instance_document, instance_from_document, json_text, read_json, write_atomically
from wmms_ref.files.messages import located
from wmms_ref.numbers import exact, exact_count, shown

FORMAT = 1
FILE = "campaign.json"


class Ledger:
    """The first `done` batches are added up in `total`. Any other that has a tally is in `open`."""

    def __init__(self, question: Question, directory: Path | None) -> None:
        self.question, self.directory = question, directory
        self.done, self.total = 0, Tally()
        self.open: dict[int, Tally] = {}
        if directory is None:
            return
        if (directory / FILE).exists():
            document = read_json(directory / FILE)
            with located(directory / FILE):
                self._restore(document)
        elif directory.is_dir() and any(directory.glob("*.json")):
            raise InputError(f"{directory}: it holds JSON files but no campaign; name another directory")
        try:
            directory.mkdir(parents=True, exist_ok=True)
        except (OSError, ValueError) as error:
            raise InputError(f"{directory}: cannot be made a directory: {error}") from None
        self.save()

    def tally(self, *, through: int | None = None) -> Tally:
        numbers = sorted(number for number in self.open if through is None or number <= through)
        return sum((self.open[number] for number in numbers), self.total)

    def close_next(self) -> None:
        self.total += self.open.pop(self.done)
        self.done += 1

    def save(self) -> None:
        document = {
            "format": FORMAT,
            "question": self.question.document(),
            "batches": self.done,
            "total": _written(self.total),
            "open": [{"batch": number, **_written(self.open[number])} for number in sorted(self.open)],
        }
        self.write(FILE, document)

    def write(self, name: str, document: Mapping[str, object]) -> Path | None:
        if self.directory is None:
            return None
        write_atomically(self.directory / name, json_text(document))
        return self.directory / name

    def _restore(self, document: Any) -> None:
        try:
            if (version := exact_count(document["format"], "format", least=1)) > FORMAT:
                raise InputError(
                    f"this is format {version}, and this release reads up to {FORMAT}; upgrade wmms-ref"
                )
            self._require_same(document["question"])
            self.done, self.total = exact_count(document["batches"], "batches"), _read(document["total"])
            self.open = {
                exact_count(e["batch"], "batch", least=self.done): _read(e) for e in document["open"]
            }
        except KeyError as error:
            raise InputError(f"this is not a campaign's file: the key {error} is missing") from None
        except (TypeError, AttributeError):
            raise InputError("this is not a campaign's file") from None

    def _require_same(self, stored: Mapping[str, object]) -> None:
        asked = self.question.document()
        if stored.get("file") != asked.get("file"):
            raise InputError("this campaign was about other steps; name another directory for a new one")
        for key, value in asked.items():
            if stored[key] != value:
                how = f"had {key} {shown(stored[key])}, not {shown(value)}"
                if key in ("code", "instance"):
                    how = "ran other code" if key == "code" else "began from another instance"
                raise InputError(f"this campaign {how}; name another directory for a new one")


def _written(tally: Tally) -> dict[str, object]:
    """A case that broke a conjecture is not kept here, so its batch is run again."""
    find, miss = tally.find if tally.find and tally.find.kind == "counterexample" else None, tally.closest
    return {
        "cases": tally.cases,
        "met": tally.met,
        "out_of_reach": tally.out_of_reach,
        "exhausted": tally.exhausted,
        "closest": miss and {"margin": str(miss.margin), "instance": instance_document(miss.instance)},
        "counterexample": find and {"shrunk": find.shrunk, "instance": instance_document(find.instance)},
    }


def _read(entry: Mapping[str, Any]) -> Tally:
    cases, met, out_of_reach = (exact_count(entry[key], key) for key in ("cases", "met", "out_of_reach"))
    tally = Tally(cases, met, out_of_reach, exhausted=entry["exhausted"] is True)
    if miss := entry["closest"]:
        closest = Miss(exact(miss["margin"], "margin"), instance_from_document(miss["instance"]))
        tally = replace(tally, closest=closest)
    if found := entry["counterexample"]:
        instance = instance_from_document(found["instance"])
        tally = replace(tally, find=Find("counterexample", instance, shrunk=found["shrunk"] is True))
    return tally
