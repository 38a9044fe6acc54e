"""The files of an earlier revision, read from git."""

import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent


def _git(*arguments: str) -> str:
    ran = subprocess.run(["git", *arguments], cwd=PROJECT, capture_output=True, encoding="utf-8", check=False)
    if ran.returncode:
        sys.exit(f"git {' '.join(arguments)}: {ran.stderr.strip()}")
    return ran.stdout


def yaml_files(revision: str, folder: str) -> dict[Path, str]:
    """The text of each YAML file that was in a folder of the project or under it, by its path."""
    paths = _git("ls-tree", "-r", "--name-only", revision, "--", folder).splitlines()
    return {Path(path): _git("show", f"{revision}:{path}") for path in paths if path.endswith(".yaml")}
