#!/usr/bin/env python3
"""Runs clang-tidy on every C++ source of the project, or of some folders: lint.py BUILD_FOLDER [FOLDER ...]

Nearly all of clang-tidy's time goes into the Qt and standard headers, so sources are read in units that share that
cost: the folders that the build compiles as one, and the remaining sources in batches. A source whose private names
clash with its batch is moved out of it. A unit that passed is remembered by the hash of its preprocessed text, in the
user's cache folder.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "whoknew-lint"
UNIT_SIZE = 32
TIDY = ["clang-tidy-19", "--quiet", f"--config-file={ROOT}/.clang-tidy"]
TIDY += [f"--header-filter=^{re.escape(str(ROOT))}/(app|engine|ui|tests)/"]


@dataclass(frozen=True)
class Source:
    path: Path
    flags: tuple[str, ...]
    family: str


def compiled_sources(build: Path) -> list[Source]:
    """With the flags that bear on meaning."""
    sources = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags = tuple(word for word in words if word.startswith(("-D", "-I", "-isystem", "-std=")))
        path = Path(entry["file"])
        if path.parent.name == "Unity":
            for member in map(Path, re.findall(r'#include "(.*)"', path.read_text())):
                sources[member] = Source(member, flags, str(path))
        else:
            sources[path] = Source(path, flags, "window" if "-DQT_GUI_LIB" in flags else "engine")
    outside = ROOT / "tests/packaging/outside/main.cpp"
    sources[outside] = Source(outside, ("-std=c++20", f"-I{ROOT}/engine/api/include"), "engine")
    return list(sources.values())


def units_of(sources: list[Source]) -> list[list[Source]]:
    families: dict[str, list[Source]] = defaultdict(list)
    for source in sorted(sources, key=lambda source: source.path):
        families[source.family].append(source)
    return [family[at : at + UNIT_SIZE] for family in families.values() for at in range(0, len(family), UNIT_SIZE)]


def text_of(unit: list[Source]) -> str:
    """Each test program has its own main, which gets another name here."""
    return "".join(
        f'#define main main{index}\n#include "{source.path}" // NOLINT(bugprone-suspicious-include)\n#undef main\n'
        for index, source in enumerate(unit)
    )


def run(command: list[str]) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, errors="replace")


def clashing_in(unit: list[Source], arguments: list[str]) -> list[Source]:
    """The sources to move out so that the rest compile as one. None if they do, as a folder of the build must."""
    if len(unit) == 1 or "/Unity/" in unit[0].family:
        return []
    trial = run(["clang++-19", "-fsyntax-only", "-ferror-limit=0", *arguments])
    if trial.returncode == 0:
        return []
    blamed = [source for source in unit if re.search(rf"{re.escape(str(source.path))}:\d+:\d+: error", trial.stderr)]
    return blamed if 0 < len(blamed) < len(unit) else unit[len(unit) // 2 :]


def lint(unit: list[Source]) -> str:
    """Returns the complaints."""
    flags = ["-w", *dict.fromkeys(flag for source in unit for flag in source.flags)]
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as file:
        file.write(text_of(unit))
        file.flush()
        text = run(["clang++-19", "-E", "-P", "-C", "-dD", *flags, file.name]).stdout
        settings = [(ROOT / ".clang-tidy").read_text(), Path(__file__).read_text(), run([TIDY[0], "--version"]).stdout]
        passed = CACHE / hashlib.sha256("\0".join([text, *settings]).encode()).hexdigest()
        if passed.exists():
            return ""

        if clashing := clashing_in(unit, [*flags, file.name]):
            complaints = lint([source for source in unit if source not in clashing]) + lint(clashing)
        else:
            tidied = run([*TIDY, file.name, "--", *flags])
            complaints = tidied.stdout + tidied.stderr + f"clang-tidy failed on {unit[0].path}, or after it\n"
            complaints = complaints if tidied.returncode != 0 else ""
    if not complaints:
        CACHE.mkdir(parents=True, exist_ok=True)
        passed.touch()
    return complaints


def main() -> int:
    folders = sys.argv[2:] or ["app", "engine", "ui", "tests"]
    present = {path for folder in folders for path in (ROOT / folder).rglob("*.cpp")}
    sources = [source for source in compiled_sources(Path(sys.argv[1]).resolve()) if source.path in present]
    if not present:
        sys.exit("There is no source to lint there.")
    missed = sorted(present - {source.path for source in sources})
    complaints = "".join(f"{path} is in no target, so it cannot be linted\n" for path in missed)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        complaints += "".join(pool.map(lint, units_of(sources)))
    print(complaints or f"clang-tidy passes {len(sources)} sources.")
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
