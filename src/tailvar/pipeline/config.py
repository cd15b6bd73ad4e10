"""Load and check the config: the shipped one, the offline one over it, and the user's over both."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jsonschema
import yaml

from tailvar.errors import InputError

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


def load_config(root: Path, overrides: Mapping[str, Any], offline: bool) -> Config:
    config: Config = {}
    for name in ("config.yaml", "offline.yaml") if offline else ("config.yaml",):
        config = merge(config, yaml.safe_load((root / "config" / name).read_text("utf-8")))
    config = merge(config, overrides)
    if isinstance(config["mirrors"], str):
        config["mirrors"] = [config["mirrors"]]
    schema = json.loads((root / "config" / "schema.json").read_text("utf-8"))
    faults = jsonschema.Draft202012Validator(schema).iter_errors(config)
    if fault := jsonschema.exceptions.best_match(faults):
        place = ".".join(map(str, fault.absolute_path)) or "the top level"
        hint = fault.schema.get("description") if fault.validator in ("oneOf", "not") else None
        raise InputError(f"The config is wrong at {place}: {hint or fault.message}")
    return config
