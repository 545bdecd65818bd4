"""What a comparison found. The text and the figure have modules of their own."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from acquaintance.comparing import stored
from acquaintance.comparing.explained import shares
from acquaintance.comparing.model import Model
from acquaintance.comparing.report import report
from acquaintance.comparing.runner import generate
from acquaintance.comparing.summary import summary_of, table_of
from acquaintance.comparing.verdict import Record
from acquaintance.convert import as_network
from acquaintance.display import Block, as_html, as_text
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.network import Network
from acquaintance.seeds import Seed, derive, seed_sequence
from acquaintance.stored_results import stored_result
from acquaintance.writers import as_cell, replacing

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CSV_FORMAT = 1


class Comparison:
    """What `compare` found. Print it for the verdict.

    Attributes
    ----------
    table : pandas.DataFrame
        A row for each `model` and `measure`. The `role` is "given", "tuned" or "predicted". `data`
        is the network's value, and `mean` that of the model's runs. `low` and `high` bound the
        runs' 95% range, and `p_value` is the two-sided Monte Carlo p-value of the data.
    summary : pandas.DataFrame
        A row for each `model`, the closest first. It has the model's `verdict`, and whether that is
        `borderline`. It counts the finished `runs`, and the measures that were `predicted` and that
        are `in_range`. The `p_value` tests all those predictions together. `miss` is the mean
        distance from the data, with its `miss_error`, and `closest` marks the models that are tied
        for the least miss.
    explained : pandas.DataFrame or None
        With groups, a row for each `measure`: clustering, transitivity and modularity. `data` is
        the network's value, `degrees_only` that of random networks with its degrees, and
        `with_groups` that of networks that also keep the links between groups. `share` is the part
        of the gap that the groups close, `share_error` its standard error, and `share_shuffled` the
        share for shuffled labels. The shares are NaN where the gap is within the noise.
    parameters : dict
        Each model's best parameters, or None if no run of its tuning finished.
    records : dict
        All that was kept of each model's runs, in a form that JSON can store.

    Examples
    --------
    >>> import networkx
    >>> from acquaintance import compare
    >>> compare(networkx.karate_club_graph(), ["random"], seed=1).table.columns.tolist()
    ['model', 'measure', 'role', 'data', 'mean', 'low', 'high', 'p_value']
    """

    def __init__(
        self,
        records: Mapping[str, Record],
        models: Mapping[str, Model] | None = None,
        data: Network | None = None,
        explanation: Record | None = None,
    ) -> None:
        self.records, self._models, self._data = dict(records), dict(models or {}), data
        self._explanation = explanation
        self.table, self.summary = table_of(records), summary_of(records)
        self.explained = pd.DataFrame(shares(explanation)) if explanation else None
        self.parameters = {label: record["parameters"] for label, record in records.items()}

    def __repr__(self) -> str:
        return as_text(self._report())

    def _repr_html_(self) -> str:
        return as_html(self._report())

    def _report(self) -> list[Block]:
        return report(self.records, self.summary, self._explanation)

    def plot(self, *, title: str = "") -> "Figure":
        """Draw the data over each model's runs, for every measure and for three distributions.

        Parameters
        ----------
        title
            Is written above the panels.

        Returns
        -------
        matplotlib.figure.Figure
            It is 7 inches wide. Save it with ``figure.savefig(path)``.

        Raises
        ------
        ParameterError
            If the title is not text.

        Examples
        --------
        >>> import networkx
        >>> from acquaintance import compare
        >>> figure = compare(networkx.karate_club_graph(), ["rewired"], seed=1).plot()
        >>> figure.get_figwidth().item()
        7.0
        """
        from acquaintance.comparing.plot import plot

        if not isinstance(title, str):
            raise ParameterError(f"title must be text, not {title!r}")
        verdicts = dict(zip(self.summary["model"], self.summary["verdict"], strict=True))
        return plot(self.records, verdicts, title)

    def to_csv(self, path: str | os.PathLike[str] | None = None) -> str:
        """Give `table` as CSV, in which a spreadsheet cannot take a label for a formula.

        Parameters
        ----------
        path
            A file to write the text to, as UTF-8.

        Returns
        -------
        str
            A label such as "=A1" gets an apostrophe in front. The last column numbers the format.

        Raises
        ------
        ParameterError
            If the file's folder does not exist.

        Examples
        --------
        >>> import networkx
        >>> from acquaintance import compare
        >>> compare(networkx.karate_club_graph(), ["rewired"], seed=1).to_csv().split()[0]
        'model,measure,role,data,mean,low,high,p_value,format'
        """
        labels = {key: self.table[key].map(as_cell) for key in ("model", "measure")}
        table = self.table.assign(**labels, format=_CSV_FORMAT)
        text = table.to_csv(index=False, lineterminator="\n")
        if path is not None:
            with replacing(Path(path)) as file:
                file.write(text.encode(errors="replace"))
        return text

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the result as JSON, which `load_comparison` opens. `--json` prints the same.

        Parameters
        ----------
        path
            The file to write. It holds the measures of the network and of every run, but no names,
            links, attributes or code.

        Raises
        ------
        ParameterError
            If the file's folder does not exist.

        Examples
        --------
        >>> import networkx, tempfile
        >>> from acquaintance import compare, load_comparison
        >>> result = compare(networkx.karate_club_graph(), ["rewired"], seed=1)
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     result.save(f"{folder}/result.json")
        ...     str(load_comparison(f"{folder}/result.json")) == str(result)
        True
        """
        text = self._as_json()
        with replacing(Path(path)) as file:
            file.write(f"{text}\n".encode())

    def _as_json(self) -> str:
        tables = {"summary": self.summary, "explained": self.explained, "table": self.table}
        return stored.as_json(self.records, self._explanation, tables)

    def join(self, other: "Comparison") -> "Comparison":
        """Put the models of two results on the same data into one, without running any again.

        Parameters
        ----------
        other
            A result for the same network and the same groups. If both have one seed, the joined
            result is that of a single comparison of all the models.

        Returns
        -------
        Comparison

        Raises
        ------
        ParameterError
            If the networks or their groups differ, or if one label stands for different runs.

        Examples
        --------
        >>> import networkx
        >>> from acquaintance import compare
        >>> club = networkx.karate_club_graph()
        >>> list(compare(club, ["random"], seed=1).join(compare(club, ["blocks"], seed=1)).records)
        ['random', 'blocks']
        """
        if not isinstance(other, Comparison):
            raise ParameterError(f"only a Comparison can be joined, not {type(other).__name__}")
        every = [*self.records.values(), *other.records.values()]
        if len({record.get("data_digest") for record in every}) > 1:
            raise ParameterError("the two results are not about the same network and groups")
        for label in self.records.keys() & other.records.keys():
            if stored.plain(self.records[label]) != stored.plain(other.records[label]):
                raise ParameterError(
                    f"both results have a model {label!r}, with different runs. Give one of them "
                    "another label, as in compare(data, {'second': model})"
                )
        return Comparison(
            self.records | other.records,
            self._models | other._models,
            self._data or other._data,
            self._explanation or other._explanation,
        )

    def sample(self, model: str, seed: Seed = None) -> Network:
        """Make a new network of a tuned model, for use as a null model.

        Like the comparison's own runs, it draws its parameters from those that fit the data.

        Parameters
        ----------
        model
            The model's label.
        seed
            Makes the network repeatable.

        Returns
        -------
        Network

        Raises
        ------
        ParameterError
            If no model has this label, or the model's result was loaded from a file.
        UnreachableError
            If the model could not be tuned, or this run fails.

        Examples
        --------
        >>> import networkx
        >>> from acquaintance import compare
        >>> compare(networkx.karate_club_graph(), ["rewired"], seed=1).sample("rewired", seed=2)
        Network(n=34, links=78)
        """
        if model not in list(self.records):
            raise ParameterError(f"the model {model!r} is not one of {list(self.records)}")
        if self._data is None or model not in self._models:
            raise ParameterError(
                f"a saved result holds neither the network nor the model {model!r}, so it cannot "
                "sample: run compare again for that model"
            )
        if not (draws := self.records[model]["draws"]):
            raise UnreachableError(f"the model {model!r} could not be tuned")
        seed = seed_sequence(seed)
        parameters = draws[np.random.default_rng(derive(seed, "draw")).integers(len(draws))]
        return as_network(generate(self._models[model], self._data, seed, parameters))


def load_comparison(path: str | os.PathLike[str]) -> Comparison:
    """Open a result that `Comparison.save` wrote, or that `acquaintance compare --json` printed.

    Parameters
    ----------
    path
        The JSON file.

    Returns
    -------
    Comparison
        It prints, plots and joins like the original, but cannot `sample`.

    Raises
    ------
    ReadError
        If the file is not a comparison, or comes from a newer version.

    Examples
    --------
    >>> load_comparison("no such file.json")
    Traceback (most recent call last):
    acquaintance.errors.ReadError: cannot read no such file.json: No such file or directory
    """
    with stored_result(path, "comparison", "records", stored.FORMAT) as contents:
        records = {label: stored.restored(own) for label, own in contents["records"].items()}
        result = Comparison(records, explanation=contents["explanation"])
        str(result)  # a value of the wrong kind should fail here, and not in the user's hands
    return result
