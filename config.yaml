# The sizes, grids, runs and fit windows of the pipeline. Override any key on the command line:
#   snakemake figures/all --config scale=paper seed=7 'scales={paper: {fig04: {realizations: 100}}}'
# workflow/schemas/config.yaml describes and checks each key.

scale: quick  # smoke (tests), quick (minutes) or paper (the paper's sizes)
seed: 2014
criterion: truncated  # truncated, inclusive or strict; see docs/models.md
louvain: builtin  # or networkit or python-louvain, which are slower
networks: []  # your own files, for `snakemake figures/comparisons figures/networks`
comparison:  # of those files; see docs/comparing.md
  models: [random, rewired, blocks, geometric, soft-cutoff, degree-corrected]
  runs: 39
  tuning_runs: 30
facebook_dir: null  # raw Facebook100, as a folder or a zip; else the aggregates in data/
archive: null  # a tar file to take realizations from, such as results/paper-cache.tar
renew: []  # tasks to simulate afresh although the archive holds them, such as [fit]
facebook_archive:  # fetched only by `snakemake data/facebook100`
  url: https://archive.org/download/oxford-2005-facebook-matrix/facebook100.zip
  md5: a7687ec2362d369803a3463e2884dbe8

# Only `snakemake emulator` reads this block, which is the same at every scale. Each line is a set
# of training runs, with N drawn from `sizes`, that grow to a mean degree of at most `degree`.
emulator:
  broad:  # k* and F from the whole plane; the share `anywhere` also goes far past the cliff
    - {criterion: truncated, sizes: [30, 300], degree: 200, anywhere: 0.4, realizations: 1600}
    - {criterion: truncated, sizes: [300, 1500], degree: 170, anywhere: 0.25, realizations: 560}
    - {criterion: truncated, sizes: [1500, 5000], degree: 150, anywhere: 0.1, realizations: 256}
    - {criterion: truncated, sizes: [5000, 15000], degree: 130, anywhere: 0.05, realizations: 80}
    - {criterion: truncated, sizes: [15000, 42000], degree: 110, anywhere: 0.03, realizations: 24}
    - {criterion: inclusive, sizes: [30, 300], degree: 200, anywhere: 0.3, realizations: 800}
    - {criterion: inclusive, sizes: [300, 1500], degree: 150, anywhere: 0.2, realizations: 280}
    - {criterion: inclusive, sizes: [1500, 15000], degree: 110, anywhere: 0.1, realizations: 42}
  cliff:  # along the cliff, with the product of k* and F drawn from `products`
    - {criterion: truncated, sizes: [300, 1500], degree: 120, products: [0.95, 1.7], realizations: 280}
    - {criterion: truncated, sizes: [1500, 5000], degree: 115, products: [0.9, 1.42], realizations: 350}
    - {criterion: truncated, sizes: [5000, 15000], degree: 115, products: [0.9, 1.28], realizations: 84}
    - {criterion: truncated, sizes: [15000, 42000], degree: 100, products: [0.9, 1.22], realizations: 14}
    - {criterion: inclusive, sizes: [300, 5000], degree: 100, products: [0.6, 1.05], realizations: 168}
  members: 4  # neural networks, whose disagreement measures their error
  widths: [64, 64, 64]  # of their hidden layers
  updates: 25000

# n is the paper's N, threshold its F, rate its R and cutoff its k*. A key that a block leaves out
# has the small default that the schema gives it.
scales:
  paper: &paper
    job_seconds: 180  # realizations are batched into jobs about this long
    resamples: 400  # bootstrap
    louvain_runs: 5  # for each real network
    estimators:  # windows and limits that change tables, and no simulation; see docs/claims.md
      community_divergence_points: 4  # the F just above F_c, from which a power extrapolates s*
      gelation_divergence_points: 6  # the R nearest to R_c, on which t_g is fitted to a logarithm
      cluster_tail_quantile: 0.99  # where the tail starts that an exponential cutoff is tested on
      gelation_windows:  # for extrapolating 1/M_2 to zero; the first gives t_g, the others its error
        - {share: 0.12, span: 4, degree: 2}
        - {share: 0.06, span: 4, degree: 2}
        - {share: 0.12, span: 2, degree: 1}
      active_starts: [100, 10]  # figure 7: the least size for the exponent, then for the line
      compared_degrees: [2, 6]  # R = 0: simulation against equations, for all but 0.1% of agents
      poisson_degree: 150  # R = 0: n_k is extrapolated from this k and its half
      compared_cliques: [3, 10]  # R = inf: simulation against equations, for nine cliques in ten
      small_clique_windows: [[3, 20], [3, 25]]  # sizes on which the paper may have fitted s*
      close_within: 0.03  # the miss in C or Q that the paper calls close (0.32 against 0.29)
      well_tuned: 0.01  # the most by which a rival may miss C and Q in the schools summed up as "rival matched"
      big_school: 10000  # the N above which schools are also summed up apart
      runaway_prior: {margin: 0.03, widths: [0.002, 0.01]}  # holds the widths of the well-run sizes
      highest_sparse_threshold: 0.4  # above this F, the sparse degree is a staircase and not fitted
    fig02: &fig02  # the most typical of the realizations is drawn, and more are measured
      {n: 200, thresholds: [0.3, 0.35, 0.4, 0.6], realizations: 51, measured: 3000, small_threshold: 0.1}
    fig03:
      points:  # for each N: around F_c, then the flanks
        - &near1000 {n: 1000, realizations: 50, thresholds: [0.25, 0.26, 0.27, 0.28, 0.29, 0.3, 0.31]}
        - {n: 1000, realizations: 20, thresholds: [0.18, 0.2, 0.22, 0.24, 0.33, 0.36]}
        - &near2000 {n: 2000, realizations: 30, thresholds: [0.24, 0.25, 0.26, 0.27, 0.28, 0.29]}
        - {n: 2000, realizations: 5, thresholds: [0.18, 0.2, 0.22, 0.3, 0.33, 0.36]}
        - &near4000 {n: 4000, realizations: 20, thresholds: [0.24, 0.25, 0.26, 0.27]}
        - {n: 4000, realizations: 3, thresholds: [0.18, 0.2, 0.22, 0.28, 0.3, 0.33, 0.36]}
        - &near8000 {n: 8000, realizations: 20, thresholds: [0.23, 0.24, 0.25]}
        - {n: 8000, realizations: 2, thresholds: [0.18, 0.21, 0.26, 0.28, 0.3, 0.36]}
        - &near16000 {n: 16000, realizations: 20, thresholds: [0.21, 0.22]}
        - {n: 16000, realizations: 2, thresholds: [0.19, 0.23, 0.26, 0.3, 0.36]}
    fig04:
      n: 10000
      thresholds: [0.3, 0.4, 0.45, 0.5, 0.6]
      realizations: 10000
      tail_quantiles: &tail [0.9, 0.99, 0.999]  # where the tail starts: for s*, then to see it bend
      near: {thresholds: [0.26, 0.28], realizations: 60}  # closer to F_c, for s* alone
      crossover: {n: 2000, thresholds: [0.26, 0.27, 0.28, 0.3, 0.33, 0.36], realizations: 80}  # through F_c
      resolution: {sizes: [1000, 4000, 16000, 64000], threshold: 0.5, realizations: 40}  # s* against N
    fig05: {n: 2000, rates: [2, 15]}
    fig06:
      n: 1000000
      gel_rates: [0, 2, 5, 10]
      size_rates: [2, 10, 15, 50]
      realizations: 12
      critical_rate: 15  # the paper's R_c, at which its exponent is tested
      critical_realizations: 32  # at that rate
      windows: &windows [[100, 1000], [50, 500], [200, 2000]]  # the first is the estimate's
      gelling: {n: 1000000, rate: 2, times: [1.01, 1.02, 1.03, 1.04], realizations: 60}  # around t_g
      above: {n: 300000, rate: 25, times: [0.5, 1, 2, 4, 8], realizations: 16}
    fig07: {n: 1000000, rate: 2, time: 0.98, realizations: 100}
    fig08:
      rates: [0, 2, 5, 8, 10, 11, 12, 13]
      sizes: [{n: 100000, realizations: 40}, {n: 1000000, realizations: 12}]
      near: {n: 1000000, rates: [14, 15, 16], realizations: 16}  # for R_c from the final tail
      above: {n: 1000000, rates: [17, 18, 20, 23, 27], realizations: 16}  # and from the final M_2
      theory: {rates: [11.7, 11.9], realizations: 100}  # more n_1(t), beside the semi-analytic R_c
      critical: {n: 200000, rate: 15.5, times: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8], realizations: 24}  # at R_c
    no_transitive: {n: 1000000, realizations: 100}
    fig11: {n: 1000000, realizations: 100, windows: &sizes [[20, 100], [20, 50], [50, 100], [100, 150]]}
    fig12: &fig12 {school: Bowdoin47, cutoff: 7.3, threshold: 0.17, realizations: 100}
    fig14: {schools: all, effort: 1, tolerance: 0.02, hubs: {up_to: 3000, realizations: 20}}
    structure:  # for the claims on the fringe and on cliques
      sizes: [500, 1000, 2000]
      dense_threshold: 0.15
      thresholds: [0, 0.3, 0.6, 1, 1.9, 2, .inf]  # from 2 on, no introduction succeeds
      realizations: 24
    linking_rule:
      points:
        - {n: 1000, realizations: 30, thresholds: &wide [0.14, 0.16, 0.18, 0.19, 0.2, 0.21, 0.22, 0.24, 0.26, 0.28, 0.3, 0.33]}
        - {n: 4000, realizations: 4, thresholds: *wide}
      realizations: 10  # at figure 12's parameters
      shapes: 1000  # at each F of figure 2
      readings:  # under [a, b], a pair links if (m + a) / (d + b) >= F
        added: [[1, 0], [1, 1], [2, 1], [0, -1]]
        n: 1000
        thresholds: [0.2, 0.22, 0.24, 0.26, 0.27, 0.28, 0.29, 0.3, 0.32, 0.34, 0.36, 0.4]
        shapes: 20
        realizations: 12
    critical_threshold:
      trigger: 6  # a runaway is called once a degree passes trigger * N^(2/3)
      shared: [*near1000, *near2000, *near4000, *near8000, *near16000]  # with figure 3
      complete:  # these also record what the detector would have said
        - {n: 1000, realizations: 20, thresholds: [0.27, 0.28, 0.29]}
        - {n: 2000, realizations: 15, thresholds: [0.26, 0.27]}
        - {n: 4000, realizations: 10, thresholds: [0.25, 0.26]}
        - {n: 8000, realizations: 5, thresholds: [0.23, 0.24]}
      detected:
        - {n: 32000, realizations: 3, thresholds: [0.19, 0.195, 0.2, 0.205]}
        - {n: 64000, realizations: 2, thresholds: [0.175, 0.18, 0.185, 0.19]}
        - {n: 128000, realizations: 1, thresholds: [0.15, 0.16, 0.163, 0.166, 0.169, 0.172, 0.175]}
      sparse:  # for each F, sizes from about half the square of the mean degree upward
        - {n: 500, realizations: 400, thresholds: [0.4, 0.5]}
        - {n: 1000, realizations: 200, thresholds: [0.36, 0.4, 0.5]}
        - {n: 2000, realizations: 100, thresholds: [0.33, 0.36, 0.4]}
        - {n: 4000, realizations: 40, thresholds: [0.29, 0.31, 0.33, 0.36]}
        - {n: 8000, realizations: 20, thresholds: [0.27, 0.29, 0.31, 0.33]}
        - {n: 16000, realizations: 10, thresholds: [0.25, 0.27, 0.29, 0.31]}
        - {n: 32000, realizations: 10, thresholds: [0.33, 0.36, 0.4, 0.5]}
        - {n: 32000, realizations: 4, thresholds: [0.23, 0.25]}
        - {n: 64000, realizations: 4, thresholds: [0.23, 0.25, 0.27, 0.29, 0.31]}
        - {n: 128000, realizations: 2, thresholds: [0.21, 0.23]}
      predicted: [32000, 64000, 128000, 256000]
    critical_rate:
      rates: [13, 14, 15, 16, 17]
      sizes:
        - {n: 10000, realizations: 200}
        - {n: 30000, realizations: 100}
        - {n: 100000, realizations: 40}
        - {n: 300000, realizations: 16}
      active: {n: 1000000, rate: 13, times: [1, 2, 3, 4, 5], realizations: 10}
      retrying: {n: 100000, rates: [8, 8.5, 9], realizations: 12}  # if introducers try again
    unfitted_measures:
      map_schools: [Swarthmore42, Bowdoin47, MIT8, BC17]
      cutoffs: [0.75, 1, 2, 4, 6, 8, 10, 12]
      thresholds: [0.06, 0.08, 0.1, 0.115, 0.13, 0.145, 0.16, 0.18, 0.2, 0.23]
      realizations: 2
      rival_every: 16  # NetworkX's slow rival model gets every 16th school, in order of links
    cohorts:
      # The six smallest schools whose C and Q the fit of version 0.2.0 matched.
      schools: [Haverford76, Simmons81, Swarthmore42, Amherst41, Bowdoin47, Hamilton46]
      cohorts: 5
      powers: [2, 1]  # with a share x of the agents, a run goes on to L * x^power links
      cutoffs: [0.75, 1, 2, 3, 4, 5, 6, 7, 8]  # F is tuned at each, and the best pair is refined
      tuning_runs: 16  # at each k*, and five times as many for the final match
      runs: 8  # at each tuned F, and three times as many at the final match
    mechanisms:
      # The degree-corrected model was developed on these schools, so they are summed up apart.
      development: &development [Caltech36, Reed98, Haverford76, Simmons81, Swarthmore42, Amherst41,
        Bowdoin47, USFCA72, Mich67, Rice31, BC17, Temple83]
      schools: *development
      all_below: 10000  # and every school with fewer nodes than this
      larger: 10  # and this many of the others, evenly spread in order of size
      tuning_runs: 30
      runs: 12
      # The geometric model with a coordinate for the degree. Its span was chosen on the development
      # schools, and it had been tried on the `seen` smallest others before this run.
      coordinate: {below: 5000, span: 0.4, seen: 12}
      drift: {schools: [Smith60, UC64, Georgetown15], sweeps: [15, 30, 60, 100], realizations: 3}
    groups:  # measured if there are raw files with attributes, and else read from data/
      groupings: &groupings [[year], [dorm], [major], [year, dorm]]
      runs: 3  # for each mean

  quick: &quick
    <<: *paper
    job_seconds: 20
    resamples: 200
    fig02: {<<: *fig02, measured: 200}
    fig03:
      points:
        - {n: 500, realizations: 30, thresholds: [0.2, 0.25, 0.28, 0.3, 0.32, 0.36]}
        - {n: 1000, realizations: 20, thresholds: [0.2, 0.25, 0.27, 0.29, 0.31, 0.36]}
        - {n: 2000, realizations: 10, thresholds: [0.2, 0.25, 0.27, 0.29, 0.36]}
    fig04: {n: 4000, thresholds: [0.3, 0.35, 0.4, 0.5, 0.6], realizations: 80, tail_quantiles: *tail}
    fig06:
      n: 50000
      gel_rates: [0, 2, 5, 10]
      size_rates: [2, 10, 15, 50]
      realizations: 10
      windows: *windows
    fig07: {n: 200000, rate: 2, time: 0.98, realizations: 40}
    fig08:
      rates: [0, 2, 5, 8, 10, 11, 12, 13]
      sizes: [{n: 5000, realizations: 10}, {n: 50000, realizations: 10}]
    no_transitive: {n: 100000, realizations: 40}
    fig11: {n: 200000, realizations: 20, windows: *sizes}
    fig12: {<<: *fig12, realizations: 20}
    fig14:
      schools: [Caltech36, Reed98, Simmons81, Haverford76, Bowdoin47, Oberlin44, Smith60, Mich67,
        Pepperdine86, Vermont70, UCSC68]
      effort: 1
      tolerance: 0.02
      hubs: {up_to: 800, realizations: 10}
    structure: {sizes: [300, 1000], dense_threshold: 0.15, thresholds: [0, 0.6, .inf], realizations: 10}
    linking_rule:
      points: [{n: 1000, realizations: 10, thresholds: [0.16, 0.2, 0.22, 0.26, 0.3, 0.33]}]
      realizations: 4
      shapes: 100
    critical_threshold:
      trigger: 6
      shared: [{n: 1000, realizations: 20, thresholds: [0.27, 0.29, 0.31]}]
      complete:
        - {n: 500, realizations: 40, thresholds: [0.28, 0.3, 0.32]}
        - {n: 1000, realizations: 30, thresholds: [0.26, 0.28, 0.3]}
        - {n: 2000, realizations: 12, thresholds: [0.25, 0.27, 0.29]}
      detected:
        - {n: 4000, realizations: 6, thresholds: [0.24, 0.255, 0.27]}
    critical_rate:
      rates: [10, 12, 15, 20]
      sizes: [{n: 5000, realizations: 24}, {n: 15000, realizations: 12}, {n: 50000, realizations: 6}]
      active: {n: 100000, rate: 13, times: [1, 2, 3, 4], realizations: 8}
    unfitted_measures:
      map_schools: [Caltech36, Bowdoin47]
      cutoffs: [1, 2, 4, 6, 8, 10]
      thresholds: [0.1, 0.13, 0.16, 0.19, 0.22, 0.26]
      realizations: 2
      rival_every: 1
    cohorts: {schools: [Simmons81, Bowdoin47], cohorts: 5, powers: [2, 1], cutoffs: [4, 5.5, 7], tuning_runs: 12, runs: 4}
    mechanisms: {development: *development, schools: [Oberlin44, Smith60, Pepperdine86], tuning_runs: 20, runs: 6}

  smoke:
    <<: *quick
    job_seconds: 5
    resamples: 16
    louvain_runs: 2
    fig02: {n: 60, thresholds: [0.35, 0.6], realizations: 3, measured: 3}
    fig03:
      points:
        - {n: 100, realizations: 4, thresholds: [0.2, 0.5]}
        - {n: 200, realizations: 4, thresholds: [0.2, 0.5]}
    fig04:
      n: 500
      thresholds: [0.4, 0.6]
      realizations: 6
      tail_quantiles: *tail
      crossover: {n: 100, thresholds: [0.3, 0.5], realizations: 3}
      resolution: {sizes: [200, 400], threshold: 0.5, realizations: 3}
    fig05: {n: 200, rates: [2, 15]}
    fig06:
      n: 4000
      gel_rates: [0, 2]
      size_rates: [2, 20]
      realizations: 3
      windows: *windows
      gelling: {n: 4000, rate: 2, times: [1], realizations: 3}
      above: {n: 4000, rate: 25, times: [1], realizations: 3}
    fig07: {n: 5000, rate: 2, time: 0.98, realizations: 4}
    fig08:
      rates: [0, 2]
      sizes: [{n: 1000, realizations: 3}, {n: 4000, realizations: 3}]
      near: {n: 4000, rates: [2, 20], realizations: 3}
      above: {n: 4000, rates: [20], realizations: 3}
      theory: {rates: [20], realizations: 3}
      critical: {n: 4000, rate: 15.5, times: [1, 2, 3], realizations: 3}
    no_transitive: {n: 4000, realizations: 3}
    fig11: {n: 5000, realizations: 4, windows: *sizes}
    fig12: {<<: *fig12, realizations: 2}
    fig14: {schools: [Caltech36, Reed98], effort: 0.1, tolerance: 0.02, hubs: {up_to: 800, realizations: 2}}
    structure: {sizes: [100, 200], dense_threshold: 0.15, thresholds: [0], realizations: 3}
    linking_rule: {points: [{n: 100, realizations: 4, thresholds: [0.2, 0.5]}], realizations: 2, shapes: 3,
      readings: {added: [[1, 1]], n: 100, thresholds: [0.2, 0.5], shapes: 2, realizations: 2}}
    critical_threshold:
      trigger: 3
      shared: [{n: 100, realizations: 4, thresholds: [0.2, 0.5]}]
      complete: [{n: 100, realizations: 4, thresholds: [0.2, 0.5]}]
      detected: [{n: 200, realizations: 4, thresholds: [0.2, 0.5]}]
      sparse: [{n: 1000, realizations: 3, thresholds: [0.34, 0.36, 0.38, 0.4]}]
    critical_rate:
      rates: [2, 20]
      sizes: [{n: 1000, realizations: 3}, {n: 4000, realizations: 3}]
      active: {n: 5000, rate: 13, times: [1, 3], realizations: 3}
      retrying: {n: 1000, rates: [4, 12], realizations: 3}
    unfitted_measures: {map_schools: [Caltech36], cutoffs: [2, 6], thresholds: [0.1, 0.15, 0.2], realizations: 2, rival_every: 1}
    cohorts: {schools: [Caltech36], cohorts: 2, powers: [2], cutoffs: [3], tuning_runs: 4, runs: 2}
    mechanisms: {development: *development, schools: [Caltech36], tuning_runs: 5, runs: 2,
      drift: {schools: [Caltech36], sweeps: [5, 20], realizations: 2}}
    groups: {groupings: *groupings, runs: 2}
