"""A fit's verdict and its advice, in words."""

from acquaintance.comparing.model import MATCH
from acquaintance.comparing.wording import in_words, listed, number, p_statement
from acquaintance.fitting.checks import UNTESTED_CHECKS
from acquaintance.fitting.findings import Findings, Interval, is_only_network
from acquaintance.monte_carlo import ALPHA

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_OF_THE_DEGREES = ("degrees", "degree_spread", "max_degree")


def headline(fit: Findings) -> str:
    """A sentence on the measures that were fitted, and then those on the checks."""
    remark = " (borderline)" if fit.borderline else ""
    return f"{_match_verdict(fit)}{remark}. {check_verdict(fit)}"


def ranges(cutoffs: Interval, thresholds: Interval) -> str:
    """
    >>> ranges((0.3, 5000), (0.12345, 1))
    'k* from 0.3 to 5000, F from 0.123 to 1'
    """
    return "k* from {} to {}, F from {} to {}".format(*map(number, (*cutoffs, *thresholds)))


def _match_verdict(fit: Findings) -> str:
    measures = "this network's clustering and modularity"
    if fit.matched:
        return f"The model matches {measures}"
    if _only_stalls(fit):
        return f"The model can give {measures}, but some of its runs stall there"
    if fit.out_of_reach:
        return f"The model cannot reach {measures} in the searched range ({ranges(*fit.searched)})"
    if fit.within_scatter:
        return f"The model misses {measures}, but only by as much as its own runs vary"
    return f"The search ran out of effort without matching {measures}"


def check_verdict(fit: Findings) -> str:
    if not fit.checks:
        return "Nothing else was checked."
    hidden = () if fit.check_p_value is None else UNTESTED_CHECKS
    checks = {name: check for name, check in fit.checks.items() if name not in hidden}
    tested = [name for name, check in checks.items() if check.informative and name not in MATCH]
    if fit.consistent is None or (fit.consistent and not tested):
        return "The checks cannot tell whether the model gives the network's other measures."

    failed = [name for name, check in checks.items() if not check.passed]
    p = "" if fit.check_p_value is None else f" ({_p_statement(fit)})"
    if fit.consistent:
        sentences = [f"The network's other measures do not reject the model{p}."]
    elif fit.check_p_value is not None and fit.check_p_value > ALPHA:
        sentences = ["The network lies outside the range of the model's runs in those measures."]
    else:
        sentences = [f"The network's other measures reject the model{p}."]
        if missed := [in_words(name) for name in failed if name not in MATCH]:
            sentences.append(f"The model misses the {listed(missed)}.")
    if fit.check_borderline:
        sentences.append("That verdict is borderline: another seed may reverse it.")
    return " ".join(sentences)


def _p_statement(fit: Findings) -> str:
    assert fit.check_p_value is not None
    return p_statement(fit.check_p_value, fit.checks["degrees"].runs or 0)


def _only_stalls(fit: Findings) -> bool:
    """Whether the fit would have matched, had all its runs reached the link count."""
    miss = max(abs(fit.clustering_residual), abs(fit.modularity_residual))
    return fit.unreached > 0 and miss <= fit.tolerance


def notes(fit: Findings) -> list[str]:
    """What the user should do next, with the most important advice first."""
    if is_only_network(fit.data):
        return [
            "Do not quote k* or F. Only one network has these numbers of nodes and links, so "
            "every k* and F that makes enough links gives it."
        ]
    said = [*_on_the_verdicts(fit), *_on_the_miss(fit), *_on_the_parameters(fit)]
    if fit.has_intervals:
        said += hub_warning(fit)
        said.append("Call fit.sample(), or add --save FILE, to get a network of the fitted model.")
    return said


def _on_the_verdicts(fit: Findings) -> list[str]:
    said = []
    if not (fit.matched or fit.out_of_reach or fit.within_scatter):
        said.append("Run again with effort=4 (--effort 4), which may find a match or rule one out.")
    if not fit.has_intervals:
        said.append(
            "Do not quote k* or F for this network. The point below is only the closest that was "
            "found, so no intervals are given."
        )
    elif fit.consistent is False and not fit.check_borderline:
        searched = " in the searched range" if fit.at_edges else ""
        said.append(
            "Use the fitted model only as a baseline with about the same clustering and "
            f"modularity. Its networks{searched} differ from this one, so k* and F do not "
            "measure how the network grew."
        )
    elif fit.checks and (fit.consistent is None or fit.check_borderline):
        said.append("Run again with effort=4 (--effort 4), so that the checks get more networks.")
    elif fit.consistent:
        said.append(
            "Do not conclude that introductions made this network. Other mechanisms can give the "
            "same measures."
        )
    if any(not fit.checks[name].passed for name in fit.checks.keys() & _OF_THE_DEGREES):
        said.append(
            "Try degree_corrected_network, a version of the model that is given this network's "
            "degrees. Use compare (acquaintance compare FILE) to test it beside other models."
        )
    return said


def _on_the_miss(fit: Findings) -> list[str]:
    if _only_stalls(fit):
        return [
            f"Do not report a match. At the best point, {fit.unreached} of "
            f"{fit.runs + fit.unreached} runs stalled before they had {fit.data.links} links. "
            "The model's values below come from the other runs."
        ]
    said = []
    if fit.borderline:
        said.append(
            f"Raise the effort before you report whether the model matches. After {fit.runs} runs "
            "the miss is still near the tolerance, and another seed may give the other verdict."
        )
    if not fit.matched and fit.within_scatter and fit.consistent is not False:
        said.append(
            f"Do not reject the model for this miss alone. From run to run, the model varies by "
            f"{fit.clustering_scatter:.3f} in C and {fit.modularity_scatter:.3f} in Q, so even "
            f"its own networks can miss the tolerance of {fit.tolerance:g}."
        )
    return said


def _on_the_parameters(fit: Findings) -> list[str]:
    said = []
    if fit.matched or fit.borderline or fit.within_scatter:
        determined = {"k*": fit.cutoff_determined, "F": fit.threshold_determined}
        if loose := [name for name in determined if not determined[name]]:
            subject = f"{loose[0]} is" if len(loose) == 1 else f"{listed(loose)} are"
            verb = "may fit" if fit.at_edges else "fit"
            said.append(
                f"Quote the ranges below, and not the best point. {subject} not determined, "
                f"because distant values {verb} too."
            )
        else:
            said.append("Quote k* and F with their intervals.")
    if fit.at_edges:
        edges = listed(f"the {edge}" for edge in fit.at_edges)
        subject = "The values that fit reach" if fit.has_intervals else "The search ended up at"
        said.append(
            f"Do not rule out values beyond the searched range. {subject} {edges} of that range."
        )
    return said


def hub_warning(fit: Findings) -> list[str]:
    """A hub knows a tenth of the network, and has at least four times the mean degree.

    It also has half as many friends again as any node of the data. Where the data's highest degree
    is not known, a hub must know half of the network.
    """
    check = fit.checks.get("max_degree")
    real = int(check.data) if check and isinstance(check.data, float) else None
    least = 1.5 * real if real else fit.data.nodes / 2
    limit = int(max(least, 8 * fit.data.links / fit.data.nodes, fit.data.nodes / 10, 10))
    if not (hubs := [degree for degree in fit.highest_degrees if degree > limit]):
        return []
    warning = (
        f"Look for hubs before you use the model as a baseline. In {len(hubs)} of "
        f"{len(fit.highest_degrees)} of its networks an agent has over {limit} friends, and the "
        f"largest hub knows {max(hubs) / (fit.data.nodes - 1):.0%} of the others."
    )
    if real:
        warning += f" No node of this network has over {real} friends."
    return [warning]
