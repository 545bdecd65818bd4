scale: paper
seed: 2014
criterion: truncated
louvain: builtin
scales:
  paper:
    ext2:
      detected:
      - n: 32000
        realizations: 2
        thresholds: [0.19, 0.2, 0.21]
      - n: 64000
        realizations: 1
        thresholds: [0.18, 0.185, 0.19]
archive: results/paper-cache.tar
