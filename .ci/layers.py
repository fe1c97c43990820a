"""Fails when an include points the wrong way, or when folders include each other in a circle."""

import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
LAYERS = ["core", "ui", "app"]
ENGINES = {"core/postgres", "core/sqlite"}


def folder_of(path: str) -> str:
    return "/".join(path.split("/")[:2])


def objection(user: str, used: str) -> str | None:
    user_layer, used_layer = user.split("/")[0], used.split("/")[0]
    if used_layer not in LAYERS[: LAYERS.index(user_layer) + 1]:
        return f"{user_layer} must not depend on {used_layer}"
    if used in ENGINES and user != "core/project":
        return "only core/project may know the engines"
    if user == "app/cli" and used_layer == "ui":
        return "the command line must not depend on ui"
    return None


def main() -> int:
    uses: dict[str, set[str]] = {}
    faults: list[str] = []
    for file in sorted(file for layer in LAYERS for file in (CHECKOUT / layer).rglob("*")):
        if file.suffix not in (".cpp", ".h"):
            continue
        name = file.relative_to(CHECKOUT).as_posix()
        for included in re.findall(r'^#include "(.*/.*)"', file.read_text(encoding="utf-8"), re.MULTILINE):
            user, used = folder_of(name), folder_of(included)
            if user == used:
                continue
            uses.setdefault(user, set()).add(used)
            if reason := objection(user, used):
                faults.append(f"{name} includes {included}: {reason}")
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        faults.append("These folders include each other: " + " <- ".join(error.args[1]))
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
