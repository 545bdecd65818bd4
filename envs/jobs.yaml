# What the jobs need, from conda-forge alone. Snakemake builds this for `--sdm conda`.
# The library itself comes from the project's src folder.
channels: [conda-forge]  # Do not add nodefaults: conda 26.7 looks for a channel of that name.
dependencies:
  - python=3.11
  - matplotlib-base=3.11
  - networkit=11.2
  - networkx=3.6
  - numba=0.68
  - numpy=2.4
  - pandas=3
  - platformdirs
  - pooch
  - psutil
  - python-calamine
  - python-louvain=0.16
  - pyyaml
  - requests
  - scipy=1.17
  - threadpoolctl
  - tqdm
  - typst-py=0.15
