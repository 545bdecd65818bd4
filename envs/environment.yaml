# Python from conda-forge, with the same pinned packages as .venv.
name: acquaintance
channels: [conda-forge, nodefaults]
dependencies:
  - python=3.11
  - pip
  - pip: [-r requirements.txt]
