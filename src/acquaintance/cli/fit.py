"""The command `fit`."""

import contextlib
from argparse import Namespace

import acquaintance
from acquaintance.cli.progress import progress
from acquaintance.cli.shared import PLOT_KINDS, read_file, usable_cores
from acquaintance.errors import ParameterError
from acquaintance.writers import refuse_overwriting, replacing, saving_network


def run(arguments: Namespace) -> None:
    from acquaintance.fitting.stored import as_json

    plot, save = arguments.plot, arguments.save
    if plot and plot.suffix.lower() not in PLOT_KINDS:
        raise ParameterError(f"--plot must end in {', '.join(PLOT_KINDS)}, not {plot.name!r}")
    refuse_overwriting(arguments.file, {"--save": save, "--plot": plot}, arguments.nodes)
    network = read_file(arguments)
    options = {
        key: getattr(arguments, key) for key in ("criterion", "louvain", "tolerance", "effort")
    }
    # Both files are opened first, so that a bad path is refused before the fit is made. The
    # network's file is closed before the plot is drawn, so that a failed plot cannot lose it.
    with replacing(plot) if plot else contextlib.nullcontext() as file:
        with saving_network(save) if save else contextlib.nullcontext() as save_network:
            with progress("fitting", counting=True) as bar:
                workers = arguments.cores or usable_cores()
                fit = acquaintance.fit_soft_cutoff(
                    network, arguments.seed, progress=bar.update, workers=workers, **options
                )
            print(as_json(fit) if arguments.json else fit)
            if save_network:
                save_network(fit.sample(arguments.seed))
        if file:
            from acquaintance.drawing.page import write_page

            with progress("drawing"):
                figure = fit.plot(
                    title=arguments.file.name, seed=arguments.seed, louvain=arguments.louvain
                )
                write_page(figure, file, plot)
