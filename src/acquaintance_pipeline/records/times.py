"""The times at which a run of the rate model is recorded."""

import numpy as np

TIMES = np.concatenate([np.arange(200) / 100, 2 * 1.005 ** np.arange(700)])  # to t = 65
