"""Turn blocks of the config into cases.

A case has a task's parameters, and its number of `realizations`, which is one by default.
"""

import itertools
from typing import Any

from acquaintance.choices import CRITERIA

Case = dict[str, Any]
Block = dict[str, Any]


def sweep(blocks: Block | list[Block], **values: list[Any]) -> list[Case]:
    """Each block's `n` and `realizations`, with every combination of `values`."""
    return [
        {"n": block["n"], "realizations": block.get("realizations", 1)}
        | dict(zip(values, combination, strict=True))
        for block in (blocks if isinstance(blocks, list) else [blocks])
        for combination in itertools.product(*values.values())
    ]


def grid(groups: list[Block]) -> list[Case]:
    """Cases in order of N and F. One that is listed twice gets the more realizations."""
    cases = [case for group in groups for case in sweep(group, threshold=group["thresholds"])]
    cases.sort(key=lambda case: (case["n"], case["threshold"], case["realizations"]))
    return list({(case["n"], case["threshold"]): case for case in cases}.values())


def under_each_criterion(cases: list[Case]) -> list[Case]:
    return [case | {"criterion": criterion} for criterion in CRITERIA for case in cases]


def shape_cases(block: Block) -> list[Case]:
    """Figure 2's networks, of which the lowest F may have more, and those at a small F."""
    cases = sweep(block | {"realizations": block["measured"]}, threshold=block["thresholds"])
    lowest = min(cases, key=lambda case: case["threshold"])
    lowest["realizations"] = max(block["measured"], block["measured_lowest"])
    small = {"threshold": block["small_threshold"], "realizations": block["measured"]}
    return cases if small["threshold"] in block["thresholds"] else [lowest | small, *cases]


def structure_cases(block: Block) -> list[Case]:
    """Every size at the F below F_c, and then the largest size at each other F."""
    cases = [(n, block["dense_threshold"]) for n in block["sizes"]]
    cases += [(max(block["sizes"]), f) for f in block["thresholds"]]
    return [{"n": n, "threshold": f} for n, f in dict.fromkeys(cases)]


def size_cases(block: Block) -> list[Case]:
    """The exponent at the paper's R_c needs more runs than the other rates do."""
    more = {"realizations": max(block["realizations"], block["critical_realizations"])}
    cases = sweep(block, rate=sorted(block["size_rates"]))
    return [case | more if case["rate"] == block["critical_rate"] else case for case in cases]
