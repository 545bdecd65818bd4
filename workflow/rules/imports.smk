# Find the project's code, and import what the rule files use.

import json
import os
import sys
from copy import deepcopy
from functools import partial
from importlib.util import find_spec
from pathlib import Path

from snakemake.io import local

ROOT = Path(str(workflow.current_basedir)).parents[1]  # This is right in a module too.

# The jobs must import the code of this checkout, also where Python has another copy or none.
SOURCE, INSTALLED = ROOT.resolve() / "src", find_spec("acquaintance")
if SOURCE.is_dir() and not (INSTALLED and SOURCE in Path(INSTALLED.origin or "").resolve().parents):
    sys.path.insert(0, str(SOURCE))
    SEARCHED = filter(None, [str(SOURCE), os.getenv("PYTHONPATH")])
    os.environ.update(PYTHONPATH=os.pathsep.join(SEARCHED))

from acquaintance.choices import CRITERIA
from acquaintance.errors import AcquaintanceError
from acquaintance.memory import available_memory
from acquaintance_pipeline.planning import costs, guards, internals, launch, messages
from acquaintance_pipeline.planning.aggregates import compared_schools
from acquaintance_pipeline.planning.cases import grid, shape_cases, size_cases, structure_cases
from acquaintance_pipeline.planning.cases import sweep, under_each_criterion
from acquaintance_pipeline.planning.costs import RESOURCES
from acquaintance_pipeline.planning.lineage import Lineage
from acquaintance_pipeline.planning.machine import usable_cores
from acquaintance_pipeline.planning.networks import AGGREGATES, DOWNLOADED, Schools
from acquaintance_pipeline.planning.networks import distinct_cases, grouped_cases, model_cases
from acquaintance_pipeline.planning.networks import own_networks, page_files
from acquaintance_pipeline.planning.plan import Plan
from acquaintance_pipeline.planning.records import records_file
from acquaintance_pipeline.planning.settings import NUMBERED, is_plain_yaml, load_settings
from acquaintance_pipeline.planning.settings import published_scale, scale_changes, size_note
from acquaintance_pipeline.planning.tasks import Tasks, after
