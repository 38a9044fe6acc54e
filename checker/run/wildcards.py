"""Wildcards in paths, which Windows leaves to the program."""

import os

from ..core.errors import refusal


def with_literal_brackets(glob: str) -> str:
    """Folders are often named like `[600999]样本`, which a glob would take for one digit out of six.

    >>> with_literal_brackets("[600999]样本/*.docx")
    '[[]600999]样本/*.docx'
    """
    return glob.replace("[", "[[]")


def matching_paths(path: str) -> list[str]:
    """The files that `*` and `?` stand for. A path that matches none is kept, so that it is reported as missing."""
    if os.path.lexists(path) or not ("*" in path or "?" in path):
        return [path]
    from glob import glob

    matches = glob(with_literal_brackets(path), recursive=True) or glob(path, recursive=True)
    return sorted(matches) or [path]


def only_matching_path(path: str) -> str:
    """The one file that a path stands for, where an option or a command takes just one."""
    matches = matching_paths(path)
    if len(matches) > 1:
        # Word keeps a lock file beside each document that is open.
        matches = [match for match in matches if not is_lock_file(match)] or matches
    if len(matches) > 1:
        first, second = matches[:2]
        raise refusal(
            path,
            f"该通配符对应 {len(matches)} 个文件（如 {first}、{second}），此处只能给出一个。请写明文件名。",
            f"This matches {len(matches)} files, such as {first} and {second}, but only one is taken here. Name it.",
        )
    return matches[0]


def is_lock_file(path: str) -> bool:
    return os.path.basename(path).startswith("~$")
