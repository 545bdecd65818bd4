"""Compile the article with Typst, from its own fonts and a folder that holds only its inputs."""

import os
import shutil
import tempfile
from pathlib import Path

import typst

from acquaintance.errors import ParameterError
from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.run import run_job


def typeset(files: list[Path]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        for file in files:
            shutil.copy(file, folder)
        try:
            return typst.compile(str(Path(folder, "article.typ")), ignore_system_fonts=True)
        except typst.TypstError as error:
            # The diagnostic names the file and the line, which the message does not.
            found = error.diagnostic.replace(f"{os.path.relpath(folder)}/", "workflow/article/")
            raise ParameterError(f"the article was not built:\n{found}") from error


def main(job: Job) -> None:
    with whole_file(job.outputs["article"]) as path:
        path.write_bytes(typeset(job.input_files))


if __name__ == "__main__":
    run_job(main)
