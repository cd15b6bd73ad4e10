"""Load and check the config: the shipped one, the offline one over it, and the user's over both."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jsonschema
import yaml

from tailvar.errors import InputError
from tailvar.studies.catalogue import STUDIES

Config = dict[str, Any]
# These say how to get the files. Any other key changes what is computed.
LOGISTICS = {"version", "mode", "mirrors", "archive", "fred", "sources"}


def _plain(value: Any) -> Any:
    """YAML reads an unquoted date as an object; the config holds it as text."""
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value if value is None or isinstance(value, str | int | float) else str(value)


def merge(base: Config, changes: Mapping[str, Any]) -> Config:
    """Keys within `series` or a study are replaced whole; the others in it are kept."""
    merged = dict(base)
    for key, value in _plain(changes).items():
        both = isinstance(value, dict) and isinstance(base.get(key), dict)
        merged[key] = base[key] | value if both else value
    return merged


def config_schema(root: Path) -> dict[str, Any]:
    """The schema of the keys that all studies share, with each study's own added."""
    schema = json.loads((root / "config" / "schema.json").read_text("utf-8"))
    keys = schema["properties"]
    for name, outline in STUDIES.items():
        keys[name] = json.loads((outline.folder / "schema.json").read_text("utf-8"))
    keys["studies"]["items"] = {"enum": list(STUDIES)}
    keys["name"]["not"]["enum"] += list(STUDIES)
    return schema


def load_config(root: Path, overrides: Mapping[str, Any], offline: bool) -> Config:
    layers = [root / "config" / "config.yaml"]
    if offline:
        layers += [outline.folder / "stand_in.yaml" for outline in STUDIES.values()]
        layers.append(root / "config" / "offline.yaml")
    config: Config = {}
    for layer in layers:
        config = merge(config, yaml.safe_load(layer.read_text("utf-8")))
    config = merge(config, overrides)
    if isinstance(config["mirrors"], str):
        config["mirrors"] = [config["mirrors"]]
    faults = jsonschema.Draft202012Validator(config_schema(root)).iter_errors(config)
    if fault := jsonschema.exceptions.best_match(faults):
        place = ".".join(map(str, fault.absolute_path)) or "the top level"
        hint = fault.schema.get("description") if fault.validator in ("oneOf", "not") else None
        raise InputError(f"The config is wrong at {place}: {hint or fault.message}")
    return config
