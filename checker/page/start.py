"""What the page's worker runs first. It makes up for the two libraries that a browser lacks."""

import json
import os
import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any

import yaml

from .parsed_yaml import ReplayingLoader

_VALIDATION = "jililint.engine.validation"


def start(folder: str) -> Callable[..., Any]:
    """The function that answers the page's requests. `folder` is where the build put its own files."""
    _replace_libyaml(os.path.join(folder, "parsed-yaml.json"))
    _replace_jsonschema()

    # These are imported only now, since the YAML reader chooses its loader on import.
    from .requests import Server
    from .session import Session, firms_checker

    firm = os.path.join(folder, "firm")
    os.makedirs(firm, exist_ok=True)
    os.chdir(firm)  # A glob in the configuration then matches a dropped file by its bare name.
    return Server(Session(firms_checker(os.curdir))).answer


def _replace_libyaml(path: str) -> None:
    with open(path, encoding="utf-8") as file:
        parsed = json.load(file)
    ReplayingLoader.data, ReplayingLoader.events = parsed["data"], parsed["events"]
    vars(yaml)["CBaseLoader"] = ReplayingLoader


def _replace_jsonschema() -> None:
    """The only rule files here are those that the build held to their schema, and a user can add none."""
    validation = ModuleType(_VALIDATION)
    vars(validation)["validate"] = lambda tree: None
    sys.modules[_VALIDATION] = validation
