"""Check what `compare` was given, before any long work."""

from collections.abc import Iterable, Mapping
from typing import Any

from acquaintance.choices import GROUP_MODELS
from acquaintance.comparing.model import Model
from acquaintance.comparing.runner import generate
from acquaintance.comparing.target import INSIDE_GROUPS, Measures
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.measures.survey import MEASURES
from acquaintance.network import Network


def checked_data(data: Any) -> Network:
    network = as_network(data)
    if network.n < 3 or len(network.edges) < 2:
        size = f"{network.n} and {len(network.edges)}"
        raise ParameterError(f"a comparison needs 3 nodes and 2 links at least, not {size}")
    return network


def checked_models(models: Any, builtin: Mapping[str, Model]) -> dict[str, Model]:
    if models is None:
        return dict(builtin)
    if not isinstance(models, Mapping):
        names = _listed(models)
        if not all(isinstance(name, str) for name in names):
            raise ParameterError(
                'models must list built-in names, or give each model a label, as in {"mine": model}'
            )
        if twice := [name for name in names if names.count(name) > 1]:
            raise ParameterError(f"the model {twice[0]!r} is listed twice")
        models = {name: name for name in names}
    if not models:
        raise ParameterError("there are no models to compare")
    return {_label(label, "model"): _model(label, own, builtin) for label, own in models.items()}


def checked_measures(measures: Any, grouped: bool) -> Measures:
    if measures is None:
        return {}
    if not isinstance(measures, Mapping):
        raise ParameterError(f"measures must map labels to functions, not {measures!r}")
    for label, function in measures.items():
        if _label(label, "measure") in MEASURES or (grouped and label == INSIDE_GROUPS):
            raise ParameterError(f"the measure {label!r} is built in: give yours another label")
        if not callable(function):
            raise ParameterError(f"the measure {label!r} must be a function, not {function!r}")
    return dict(measures)


def checked_names(names: Any, known: list[str], owner: str) -> list[str]:
    """The names of some measures, each once."""
    names = _listed(names)
    for name in names:
        if name not in known:
            raise ParameterError(
                f"{owner} names the unknown measure {name!r}. The measures are {', '.join(known)}"
            )
    return list(dict.fromkeys(names))


def check_output(label: str, model: Model, data: Network) -> None:
    """Try a user's model once. If it raises an error, it may yet work at other parameters."""
    try:
        made = generate(model, data, 0, model._at([0.5] * len(model.parameters)))
    except Exception:
        return
    try:
        as_network(made)
    except ParameterError as error:
        raise ParameterError(f"the model {label!r} returned no network: {error}") from None


def _listed(items: Any) -> list[Any]:
    return list(items) if isinstance(items, Iterable) and not isinstance(items, str) else [items]


def _label(label: Any, kind: str) -> str:
    if not isinstance(label, str) or not label.strip():
        raise ParameterError(f"the label of a {kind} must be text, not {label!r}")
    return label


def _model(label: str, model: Any, builtin: Mapping[str, Model]) -> Model:
    if isinstance(model, Model):
        return model
    if isinstance(model, str):
        if model in builtin:
            return builtin[model]
        if model in GROUP_MODELS:
            raise ParameterError(
                f"the model {model!r} needs the nodes' groups: name an attribute with groups= in "
                "Python, or with --groups in a command"
            )
        raise ParameterError(f"the model {model!r} is not one of {', '.join(builtin)}")
    try:
        return Model(model)
    except ParameterError as error:
        raise ParameterError(f"the model {label!r} cannot be used: {error}") from None
