scale: paper
seed: 2014
criterion: truncated
louvain: networkit
scales:
  paper:
    fig03:
      points:
      - n: 1000
        realizations: 50
        thresholds: [0.25, 0.26, 0.27, 0.28, 0.29, 0.3, 0.31]
      - n: 1000
        realizations: 20
        thresholds: [0.18, 0.2, 0.22, 0.24, 0.33, 0.36]
      - n: 2000
        realizations: 30
        thresholds: [0.24, 0.25, 0.26, 0.27, 0.28, 0.29]
      - n: 2000
        realizations: 5
        thresholds: [0.18, 0.2, 0.22, 0.3, 0.33, 0.36]
      - n: 4000
        realizations: 20
        thresholds: [0.24, 0.25, 0.26, 0.27]
      - n: 4000
        realizations: 3
        thresholds: [0.18, 0.2, 0.22, 0.28, 0.3, 0.33, 0.36]
      - n: 8000
        realizations: 20
        thresholds: [0.23, 0.24, 0.25]
      - n: 8000
        realizations: 2
        thresholds: [0.18, 0.21, 0.26, 0.28, 0.3, 0.36]
      - n: 16000
        realizations: 3
        thresholds: [0.21]
      - n: 16000
        realizations: 20
        thresholds: [0.22]
      - n: 16000
        realizations: 2
        thresholds: [0.19, 0.23, 0.26, 0.3, 0.36]
    fig04: {realizations: 932}
