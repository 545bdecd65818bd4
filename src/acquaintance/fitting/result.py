"""A fit as its users hold it: it prints, plots and saves itself."""

import os
from typing import TYPE_CHECKING

from acquaintance.display import as_html, as_text
from acquaintance.fitting.findings import Findings
from acquaintance.fitting.findings import Island as Island
from acquaintance.fitting.report import report
from acquaintance.fitting.stored import save_fit
from acquaintance.fitting.table import table
from acquaintance.seeds import Seed

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame


class Fit(Findings):
    """What `fit_soft_cutoff` found: the best k* and F on one branch, and how well they fit.

    `print(fit)` gives the verdict, the advice and the main numbers, and so does a notebook.

    Attributes
    ----------
    branch
        "small" for k* below 4, and "large" from 4 on.
    cutoff, threshold
        The best k* and F. Their `_error` is the spread of the values on this branch that could
        have given the data.
    clustering, modularity, communities
        The model's means at the best point, over `runs` networks that were made after the point
        was chosen. Each has a standard `_error`. The first two also have a `_residual`, which is
        the model's value less the data's, and a `_scatter` between single networks.
    unreached
        How many further runs at the best point gave up before they had enough links.
    matched
        Whether both residuals are within `tolerance`, and no run gave up.
    borderline
        Whether a residual is so near the tolerance that another seed may give the other verdict.
    out_of_reach
        Whether no k* and F can match, as opposed to none having been found.
    checks, consistent
        The data against this branch's networks in each measure, and whether the joint test of
        `compare` keeps the model. `consistent` is None if the branch was not checked, or if too
        few networks were made to decide.
    check_p_value, check_borderline
        The p-value of that test, and whether another seed may reverse `consistent`.
    highest_degrees
        The highest degree in each network behind the checks, or else in each at the best point.
    has_intervals
        Whether the model comes near enough to the data for intervals to mean anything. If it
        does not, the intervals are the whole searched range, and `region` is empty.
    cutoff_interval, threshold_interval
        The 90% intervals of k* and F, over both branches. They can bridge a gap between `islands`.
    islands
        The separate parts of the k* and F that fit, each with its own intervals.
    match_span
        The lowest and highest k*, and the lowest and highest F, of all points that matched or
        are expected to. It is None if no best point matched.
    region
        Points (k*, F) from the 90% region whose networks come close to the data's C and Q.
    trials
        The (k*, F, C, Q) of each network that the fit made.
    data, data_modularity_error
        The data's measures, and the standard error of its Q over the seeds of Louvain's method.
    criterion, tolerance
        The arguments of the same names with which the fit was made.
    other
        The best point of the other branch, if the model reached the link count there.
    network
        The network that was fitted, which `plot` draws. It is not saved with the fit.

    Examples
    --------
    >>> from acquaintance import fit_soft_cutoff, soft_cutoff_network
    >>> fit = fit_soft_cutoff(soft_cutoff_network(300, 2000, 4, 0.25, seed=1), seed=1, effort=0.3)
    >>> fit.cutoff_interval[0] < 4 < fit.cutoff_interval[1]
    True
    >>> fit.sample(seed=2)
    Network(n=300, links=2000)
    """

    def __repr__(self) -> str:
        names = ("cutoff", "threshold", "matched", "consistent")
        return f"Fit({', '.join(f'{name}={getattr(self, name)}' for name in names)})"

    def __str__(self) -> str:
        return as_text(report(self))

    def _repr_html_(self) -> str:
        return as_html(report(self))

    @property
    def table(self) -> "DataFrame":
        """The numbers of the fit as a DataFrame, with a row for each parameter and measure.

        The `role` of a row is "interval" for an `island`. For a `branch` it is "parameter" at the
        best point, "tuned" for C and Q, and "predicted" for the other measures. The remaining
        columns are `measure`, `data`, `estimate`, `error`, `low`, `high` and `verdict`.
        """
        return table(self)

    def plot(self, *, title: str = "data", seed: Seed = 0, louvain: str = "builtin") -> "Figure":
        """Draw the network, a network of the model, the parameters that fit, and the checks.

        Parameters
        ----------
        title
            The name to write above the network. A fit from `load_fit` has no network to draw.
        seed
            Fixes the model's network, and the communities of both drawings.
        louvain
            The code that finds those communities, as in `draw`.

        Returns
        -------
        matplotlib.figure.Figure
            Save it with ``figure.savefig(path)``.

        Raises
        ------
        UnreachableError
            If the model's run stalls before it has enough links, as in `sample`.

        Examples
        --------
        >>> from acquaintance import fit_soft_cutoff, threshold_network
        >>> from matplotlib import pyplot
        >>> fit = fit_soft_cutoff(threshold_network(50, 0.5, seed=1), seed=1, effort=0.1)
        >>> pyplot.close(fit.plot(title="fifty agents"))
        """
        from acquaintance.fitting.plot import plot  # which imports Matplotlib

        return plot(self, title, seed, louvain)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the fit as JSON, which `load_fit` opens. The command's `--json` prints the same.

        Parameters
        ----------
        path
            The file to write. It holds the network's measures, but none of its names or links.

        Raises
        ------
        ParameterError
            If the file's folder does not exist.

        Examples
        --------
        >>> import tempfile
        >>> from acquaintance import fit_soft_cutoff, load_fit, threshold_network
        >>> fit = fit_soft_cutoff(threshold_network(50, 0.5, seed=1), seed=1, effort=0.1)
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     fit.save(f"{folder}/fit.json")
        ...     load_fit(f"{folder}/fit.json") == fit
        True
        """
        save_fit(self, path)
