"""Record what a release offers, in tests/release/VERSION/, for the tests there to replay.

python build/record_release.py FOLDER, where FOLDER holds the release's source.
"""

import json
import shutil
import sys
from argparse import ArgumentParser
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

RECORDS = Path(__file__).resolve().parent.parent / "tests" / "release"


def record(release: Path) -> Path:
    # The release's package must be found before this checkout's.
    sys.path.insert(0, str(release))
    import tpc

    folder = RECORDS / tpc.__version__
    if folder.exists():
        sys.exit(f"{folder} exists, and a release is recorded only once.")
    shutil.copytree(
        release / "examples", folder / "inputs", ignore=shutil.ignore_patterns("*.ipynb")
    )
    (folder / "parameters").mkdir()
    with TemporaryDirectory() as scratch, chdir(scratch):
        _store_files(folder / "inputs")
        shutil.copytree(folder / "inputs", scratch, dirs_exist_ok=True)
        for name, content in _records(folder / "parameters").items():
            text = json.dumps(content, indent=1, ensure_ascii=False)
            (folder / f"{name}.json").write_text(f"{text}\n", encoding="utf-8")
    return folder


def _store_files(inputs: Path) -> None:
    from recording import cases, interface

    with chdir(inputs):
        for command in cases.STORING_COMMANDS:
            status, _, messages = interface.run_command(command.split())
            if status:
                sys.exit(f"tpc {command} failed: {messages}")


def _records(parameters: Path) -> dict[str, Any]:
    import tpc
    from recording import cases, interface, results
    from tpc.cli.arguments import COMMANDS
    from tpc.liquids.registry import LIQUID_MODELS

    files = [parameters / f"from-{prior}.json" for prior in cases.PRIORS]
    for prior, file in zip(cases.PRIORS, files, strict=True):
        tpc.fit("measurements.csv", model=prior, output=file)
    return {
        "library": {n: interface.public_name(n) for n in dir(tpc) if not n.startswith("_")},
        "flags": {command: interface.flags(command) for command in COMMANDS},
        "note-codes": interface.note_codes(),
        "liquid-models": list(LIQUID_MODELS),
        "calls": {call: results.of_call(call) for call in cases.CALLS},
        "commands": {command: results.of_command(command) for command in cases.COMMANDS},
        "names": {command: results.identifiers(command) for command in cases.NAMING_COMMANDS},
        "parameter-numbers": {
            file.name: {tag: results.melting_numbers(tag, file) for tag in cases.TAGS}
            for file in files
        },
        "addresses": cases.ADDRESSES,
        "storage": _storage(files[0]),
    }


def _storage(parameter_file: Path) -> list[dict[str, Any]]:
    """Each entry as the page writes it, an address that uses it, and what that must show."""
    import tpc
    from tpc.web import my_fats
    from tpc.web.own_data import built_in
    from tpc.web.wire import encode

    def entry(area: str, key: str, value: object, address: str, *shows: str) -> dict[str, Any]:
        text = json.dumps({"version": 1, "value": value}, ensure_ascii=False)
        return {"area": area, "key": f"tpc:{key}", "text": text, "address": address, "shows": shows}

    units = {"temperature": "K", "enthalpy": "J/g"}
    file = {"name": "lab.json", "text": parameter_file.read_text(encoding="utf-8")}
    own = tpc.melting_properties("SOS", model=parameter_file).forms.beta.tm_c or 0
    measured, draft, points = built_in(Path("measurements.csv")), "tag\nMMM\nPSP", "10 41\n20 27"
    fats = json.loads(encode(my_fats.read()["fats"]))
    tests = Path("solubility-tests.csv").read_text(encoding="utf-8")
    local, session = "localStorage", "sessionStorage"
    return [
        entry(local, "units", units, "#tag=PPP", "=K", "=J/g"),
        entry(local, "parameter-file", file, "#tag=SOS&model=file", f"{own + 273.15:.1f}"),
        entry(local, "measurements", measured, "#tag=SSS", "Walstra, Physical Chemistry of Foods"),
        entry(local, "letters", "common", "#tag=PLP", "C53H98O6"),
        entry(local, "my-fats", fats, "#view=recipe", *(fat["name"] for fat in fats)),
        entry(session, "draft-solubility-tests", tests, "#view=oil&s1=olive", f"={tests}"),
        entry(session, "draft-batch", draft, "#view=batch", f"={draft}", "PSP"),
        entry(session, "draft-fat-points", points, "#view=fat&s1=Mine;PPP*100", f"={points}"),
    ]


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    print(f"Recorded in {record(parser.parse_args().folder.resolve())}")
