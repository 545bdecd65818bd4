"""The acquaintance models of Bhat, Krapivsky and Redner, J. Stat. Mech. (2014) P11035.

Names load on first use, so that the command line and Snakemake start without numba.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from acquaintance.comparing.compare import compare as compare
    from acquaintance.comparing.model import Model as Model
    from acquaintance.comparing.result import Comparison as Comparison
    from acquaintance.comparing.result import load_comparison as load_comparison
    from acquaintance.drawing.animation import animate as animate
    from acquaintance.drawing.picture import draw as draw
    from acquaintance.drawing.picture import layout as layout
    from acquaintance.errors import AcquaintanceError as AcquaintanceError
    from acquaintance.fitting.checks import Check as Check
    from acquaintance.fitting.fit import fit_soft_cutoff as fit_soft_cutoff
    from acquaintance.fitting.load import load_fit as load_fit
    from acquaintance.fitting.result import Fit as Fit
    from acquaintance.fitting.result import Island as Island
    from acquaintance.measures.description import Description as Description
    from acquaintance.measures.description import communities as communities
    from acquaintance.measures.description import describe as describe
    from acquaintance.measures.survey import measure as measure
    from acquaintance.models.degree_corrected import (
        degree_corrected_network as degree_corrected_network,
    )
    from acquaintance.models.rate import rate_network as rate_network
    from acquaintance.models.soft_cutoff import soft_cutoff_network as soft_cutoff_network
    from acquaintance.models.threshold import threshold_network as threshold_network
    from acquaintance.network import Network as Network
    from acquaintance.readers.read import read_network as read_network

__version__ = "0.5.0"

_MODULES = {
    "AcquaintanceError": "errors",
    "Model": "comparing.model",
    "Check": "fitting.checks",
    "Comparison": "comparing.result",
    "Description": "measures.description",
    "Fit": "fitting.result",
    "Island": "fitting.result",
    "Network": "network",
    "animate": "drawing.animation",
    "communities": "measures.description",
    "compare": "comparing.compare",
    "degree_corrected_network": "models.degree_corrected",
    "describe": "measures.description",
    "draw": "drawing.picture",
    "fit_soft_cutoff": "fitting.fit",
    "layout": "drawing.picture",
    "load_comparison": "comparing.result",
    "load_fit": "fitting.load",
    "measure": "measures.survey",
    "rate_network": "models.rate",
    "read_network": "readers.read",
    "soft_cutoff_network": "models.soft_cutoff",
    "threshold_network": "models.threshold",
}
__all__ = [*_MODULES, "reference", "theory"]


def __getattr__(name: str) -> Any:
    if name in ("reference", "theory"):
        return import_module(f"{__name__}.{name}")
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
