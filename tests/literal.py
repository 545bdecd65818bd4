"""The threshold rule step by step on a dense matrix, compiled for large samples."""

import numba
import numpy as np

import naive


def threshold_degrees(n, threshold, seeds, criterion="truncated"):
    needs = np.array(
        [
            next(m for m in range(1, n + 1) if naive.meets(criterion, threshold, m, d))
            for d in range(n)
        ]
    )
    return [_run(n, needs, seed) for seed in seeds]


@numba.njit
def _would_link(linked, degree, needs, a, b):
    if linked[a, b]:
        return False
    mutual = 0
    for c in range(len(degree)):
        mutual += linked[a, c] & linked[b, c]
    return mutual >= needs[min(degree[a], degree[b])]


@numba.njit
def _is_final(linked, degree, needs):
    for a in range(len(degree)):
        for b in range(a):
            if _would_link(linked, degree, needs, a, b):
                return False
    return degree.min() >= 2


@numba.njit
def _run(n, needs, seed):
    np.random.seed(seed)  # noqa: NPY002 (numba's own generator)
    draw = np.random.randint
    linked, friends, degree = (
        np.zeros((n, n), np.uint8),
        np.zeros((n, n), np.int64),
        np.zeros(n, np.int64),
    )
    while not _is_final(linked, degree, needs):
        for _ in range(n * n // 2):
            agent = draw(n)
            if degree[agent] < 2:
                a, b = agent, (agent + 1 + draw(n - 1)) % n
                succeeds = not linked[a, b]
            else:
                x = draw(degree[agent])
                a, b = (
                    friends[agent, x],
                    friends[agent, (x + 1 + draw(degree[agent] - 1)) % degree[agent]],
                )
                succeeds = _would_link(linked, degree, needs, a, b)
            if succeeds:
                for one, other in ((a, b), (b, a)):
                    linked[one, other], friends[one, degree[one]] = 1, other
                    degree[one] += 1
    return degree
