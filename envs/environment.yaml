# conda env create --file envs/environment.yaml, then pip install --no-deps --editable .
# A test keeps these versions equal to those in requirements.txt. The full snakemake recipe caps
# pandas, so this takes the minimal one.
name: acquaintance
channels: [conda-forge, bioconda, nodefaults]
dependencies:
  - python=3.11
  - pip
  - filelock=4.6.2
  - matplotlib=3.11.2
  - networkit=11.2
  - networkx=3.6.1
  - numba=0.68.1
  - numpy=2.4.6
  - pandas=3.1.2
  - platformdirs=4.16.0
  - pooch=1.9.0
  - psutil=7.2.2
  - python-calamine=0.11.0
  - python-louvain=0.16
  - scipy=1.17.1
  - snakemake-minimal=9.27.2
  - snakemake-executor-plugin-slurm=2.8.0
  - threadpoolctl=3.8.0
  - tqdm=4.70.2
  - pip: [typst==0.15.2]  # the conda package of this name is the command, not the module
