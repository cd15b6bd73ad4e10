# conda env create -f environment.yml && conda activate tailvar
# The packages come from the lock file that `make` uses, so the two environments are the same.
name: tailvar
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - make
  - pip:
      - --requirement requirements.lock
      - --editable .
