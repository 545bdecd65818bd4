scale: paper
seed: 2014
criterion: truncated
louvain: networkit
scales:
  paper: {}
