"""Check that a firm's copy of any built-in rule of a release still loads.

    python tools/check_release.py REVISION

Each rule file of that git revision is loaded alone, as a firm's rule under another id. One that is refused makes the
exit status 1. Its examples are run too, and those that fail are listed, but they don't change the status: a reader
that has been corrected since may rightly give another result.
"""

import re
import sys
import tempfile
from pathlib import Path

from revision import yaml_files

from jililint.core.errors import InputError
from jililint.engine.examples import examples_of, failure_of
from jililint.engine.loading import load_rulebook
from jililint.engine.rule import Rule


def as_a_firms_rule(name: str, text: str) -> Rule:
    copy_name = f"copy-of-{name}"
    # Where an example declares the rule met, it must declare the copy.
    text = re.sub(rf"(?m)(^id: |declares: \[?){name}\b", rf"\g<1>{copy_name}", text)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, f"{name}.yaml").write_text(text, "utf-8")
        return load_rulebook([folder]).rules[copy_name]


def main(revision: str) -> int:
    files = {
        path: text for path, text in yaml_files(revision, "rules").items() if f"\nid: {path.stem}\n" in f"\n{text}"
    }
    if not files:
        sys.exit(f"{revision} has no rule files.")
    loaded = examples = held = 0
    for path, text in files.items():
        try:
            rule = as_a_firms_rule(path.stem, text)
        except InputError as error:
            for fault in error.faults:
                print(f"{path}:{fault.place.line}: refused: {fault.message.en}")
            continue
        loaded += 1
        for example in examples_of(rule):
            examples += 1
            if failure := failure_of(example):
                print(f"{path}:{example.place.line}: {example.name}: {failure.en[:160]}")
            else:
                held += 1
    print(f"rules that load: {loaded} of {len(files)}; their examples that hold: {held} of {examples}")
    return int(loaded < len(files))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1]))
