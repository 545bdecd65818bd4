"""Load config.yaml, apply overrides, and check the result against the schema."""

import contextlib
import difflib
import math
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import jsonschema
import yaml

from acquaintance.errors import AcquaintanceError, ParameterError
from acquaintance.readers.text import decode

Settings = dict[str, Any]
# These figures were once known by a number, which still serves as a target and as a config key.
NUMBERED = {
    "ext1": "linking_rule",
    "ext2": "critical_threshold",
    "ext3": "critical_rate",
    "ext4": "unfitted_measures",
    "ext5": "cohorts",
}
_Loader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def is_plain_yaml(path: Path) -> bool:
    """Whether `configfile:` can read the file. If not, `load_settings` reads it or says why not.

    Snakemake reads only UTF-8, and does not name the line of a mistake.
    """
    try:
        yaml.compose(path.read_text("utf-8"), _Loader)
    except (UnicodeDecodeError, yaml.YAMLError):
        return False
    return True


def load_settings(root: Path, overrides: Settings) -> Settings:
    """The top-level keys, together with the blocks of the chosen scale.

    config.yaml fills in what `overrides` lacks, as Snakemake skips it in an imported module.
    """
    config, schema = _config(root, overrides)
    for error in jsonschema.Draft202012Validator(schema).iter_errors(config):
        raise ParameterError(f"config: {'.'.join(map(str, error.absolute_path))}: {error.message}")
    settings = config | config.pop("scales")[config["scale"]]
    for figure in ("fig06", "fig11"):
        if any(low >= high for low, high in settings[figure]["windows"]):
            raise ParameterError(f"config: {figure}.windows: each must be [low, high]")
    estimators = settings["estimators"]
    for key in ("compared_degrees", "compared_cliques", "small_clique_windows"):
        windows = estimators[key] if key.endswith("windows") else [estimators[key]]
        if any(low >= high for low, high in windows):
            raise ParameterError(f"config: estimators.{key}: a window must be [low, high]")
    return settings


def scale_changes(root: Path, settings: Settings) -> Settings:
    """The scale's values that overrides changed, by `key` or `block.key`."""
    changes: Settings = {}
    for name, defined in _config(root, {})[0]["scales"][settings["scale"]].items():
        if isinstance(defined, dict):
            changes |= {
                f"{name}.{key}": value
                for key, value in settings[name].items()
                if value != defined[key]
            }
        elif settings[name] != defined and name != "job_seconds":  # which changes no result
            changes[name] = settings[name]
    return changes


def size_note(figure: str, scale: str, changes: Iterable[str]) -> str | None:
    """The small note that a figure carries unless it has the paper's sizes."""
    if scale != "paper":
        return f"{scale} scale: below the paper's sizes"
    own = [key for key in changes if key.startswith(f"{figure}.")]
    return f"not the paper scale: {', '.join(own)} changed" if own else None


def published_scale(root: Path) -> tuple[str, list[str]]:
    """The scale of the run in docs/results, and the keys of it that the run changed."""
    path = root / "docs/results/config.yaml"
    if not path.exists():
        return "paper", []
    config = _by_topic(_read(path))
    blocks = config["scales"][config["scale"]].items()
    return config["scale"], [
        f"{name}.{key}" for name, block in blocks if isinstance(block, dict) for key in block
    ]


def _config(root: Path, overrides: Settings) -> tuple[Settings, Settings]:
    """The overridden config, whose values are not yet checked, and its schema."""
    schema = _read(root / "workflow/schemas/config.yaml")
    config = _merge(_by_topic(_read(root / "config.yaml")), _by_topic(overrides))
    _refuse_keys_of_a_scale(config, schema)
    return _conform(config, schema, ""), schema


def _refuse_keys_of_a_scale(config: Any, schema: Settings) -> None:
    """Show where a key belongs that was given at the top level."""
    for key in schema["properties"]["scales"]["properties"]["paper"]["properties"]:
        if isinstance(config, dict) and key in config:
            nested = {config.get("scale"): {key: config[key]}}
            text = yaml.safe_dump(nested, default_flow_style=True, width=math.inf)
            text = text.strip().replace("'", "")  # --config leaves numbers as text
            raise ParameterError(
                f"config: {key} belongs to a scale, so it goes under scales. On the command line, "
                f"write --config 'scales={text}'"
            )


def _by_topic(value: Any) -> Any:
    """Give each numbered block its figure's name. If both are given, the numbered one wins."""
    if not isinstance(value, dict):
        return value
    named = {key: _by_topic(item) for key, item in value.items() if key not in NUMBERED}
    return _merge(named, {NUMBERED[key]: item for key, item in value.items() if key in NUMBERED})


def _read(path: Path) -> Any:
    try:
        # A legacy code page may leave control characters in comments, which YAML refuses.
        text = re.sub("[\x80-\x9f]", "\ufffd", decode(path.read_bytes()))
        _refuse_repeats(yaml.compose(text, _Loader))
        return yaml.load(text, _Loader) or {}
    except (yaml.YAMLError, AcquaintanceError) as error:
        raise ParameterError(f"{path}: {error}") from error


def _refuse_repeats(node: Any) -> None:
    """YAML would silently keep the last of two equal keys."""
    if isinstance(node, yaml.MappingNode):
        seen = set()
        for key, value in node.value:
            if str(key.value) in seen:
                raise ParameterError(
                    f"line {key.start_mark.line + 1} repeats the key {key.value!r}"
                )
            seen.add(str(key.value))
            _refuse_repeats(value)


def _merge(base: Any, overrides: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(overrides, dict)):
        return overrides
    return base | {key: _merge(base.get(key), value) for key, value in overrides.items()}


def _conform(value: Any, schema: Settings, where: str) -> Any:
    """Check the keys, and give each number one type: YAML and --config leave some as text."""
    if "properties" in schema:
        known = schema["properties"]
        if not isinstance(value, dict):
            raise ParameterError(
                f"config: {where.rstrip('.')}: expected keys and values, not {value!r}"
            )
        for key in sorted(value.keys() - known.keys(), key=str):
            guess = difflib.get_close_matches(str(key), known, 1)
            hint = f"did you mean {guess[0]!r}?" if guess else f"the keys are {', '.join(known)}"
            raise ParameterError(f"config: unknown key {where}{key}; {hint}")
        value = {key: part["default"] for key, part in known.items() if "default" in part} | value
        for key in sorted(known.keys() - value.keys()):
            raise ParameterError(f"config: the key {where}{key} is missing")
        return {key: _conform(value[key], known[key], f"{where}{key}.") for key in known}
    kind = schema.get("type", ())
    if kind == "array" and isinstance(value, str):
        value = [value]
    if isinstance(value, list) and "items" in schema:
        return [_conform(item, schema["items"], f"{where}{i}.") for i, item in enumerate(value)]
    if kind in ("integer", "number") and not isinstance(value, bool):
        return _number(value, whole=kind == "integer")
    return None if "null" in kind and value in ("", "null", "None") else value


def _number(value: Any, whole: bool) -> Any:
    """The number that `value` spells, or else its text, for the schema to refuse."""
    with contextlib.suppress(ValueError):
        if whole:
            return int(str(value))
    try:
        number = float(str(value).lower().replace(".inf", "inf"))
    except ValueError:
        return value
    if math.isnan(number):
        return "nan"
    return int(number) if whole and number.is_integer() else number
