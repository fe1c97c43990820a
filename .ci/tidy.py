"""Runs clang-tidy on a build's unity files, and skips those that passed before with the same contents.

Usage: tidy.py BUILD CACHE JOBS FOLDER...
"""

import functools
import hashlib
import json
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
CLANG_TIDY = "clang-tidy-19"


@dataclass(frozen=True)
class Unit:
    file: Path
    directory: Path
    command: list[str]

    def sources(self) -> list[Path]:
        if self.file.parent.name != "Unity":
            return [self.file.resolve()]
        return [Path(name).resolve() for name in re.findall(r'^#include "(.*)"', self.file.read_text(), re.MULTILINE)]

    def inputs(self) -> list[Path]:
        """Every file that the compiler reads, system headers included."""
        rule = output_of([*self.command[: self.command.index("-o")], "-M", "-MT", "unit", str(self.file)], self.directory)
        return [self.directory / name for name in shlex.split(rule.replace("\\\n", " "))[1:]]


def output_of(command: list[str], directory: Path) -> str:
    return subprocess.run(command, cwd=directory, stdout=subprocess.PIPE, text=True, check=True).stdout


def portable_digest(content: bytes) -> bytes:
    """The same in every clone, wherever it lies."""
    return hashlib.sha256(content.replace(bytes(CHECKOUT), b"")).digest()


@functools.cache
def file_digest(path: Path) -> bytes:
    return portable_digest(path.read_bytes())


def run_moc(build: Path, units: list[Unit]) -> None:
    """Moc normally waits for the libraries that a target links, and the lint needs none of them."""
    folders = {parent for unit in units for parent in Path(unit.command[unit.command.index("-o") + 1]).parents}
    for folder in folders:
        info = build / folder.parent / f"{folder.stem}_autogen.dir" / "AutogenInfo.json"
        if folder.suffix == ".dir" and info.exists():
            output_of(["cmake", "-E", "cmake_autogen", str(info), "Debug"], build)


def passes(unit: Unit, build: Path, cache: Path, version: str) -> bool:
    settings = [portable_digest(f"{version} {unit.command}".encode()), file_digest(CHECKOUT / ".clang-tidy")]
    stamp = cache / hashlib.sha256(b"".join(settings + [file_digest(path) for path in unit.inputs()])).hexdigest()
    if stamp.exists():
        return True
    # Warnings are the compiler's business, and the compiler is not clang.
    command = [CLANG_TIDY, "-p", str(build), f"--config-file={CHECKOUT / '.clang-tidy'}", "--quiet", "--extra-arg=-w"]
    result = subprocess.run([*command, str(unit.file)], capture_output=True, text=True, check=False)
    if result.returncode == 0:
        stamp.touch()
    else:
        print(result.stdout + result.stderr, flush=True)
    return result.returncode == 0


def main(arguments: list[str]) -> int:
    build, cache, jobs = Path(arguments[0]), Path(arguments[1]), int(arguments[2])
    folders = [CHECKOUT / name for name in arguments[3:]]
    entries = json.loads((build / "compile_commands.json").read_text())
    units = [Unit(Path(entry["file"]), Path(entry["directory"]), shlex.split(entry["command"])) for entry in entries]
    units = [unit for unit in units if any(folder in source.parents for source in unit.sources() for folder in folders)]
    units.sort(key=lambda unit: -len(unit.sources()))  # the longest first, so that no job ends alone

    run_moc(build, units)
    cache.mkdir(parents=True, exist_ok=True)
    version = output_of([CLANG_TIDY, "--version"], build).strip().splitlines()[0]
    with ThreadPoolExecutor(jobs) as pool:
        results = list(pool.map(lambda unit: passes(unit, build, cache, version), units))
    print(f"clang-tidy has findings in {results.count(False)} of {len(results)} units.")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
