# JSON Schema for config.yaml. A mapping with `properties` requires them all and allows no others.
properties:
  scale: {enum: [smoke, quick, paper], description: Which block of `scales` is used.}
  seed: {type: integer, minimum: 0, description: Every random number derives from it.}
  criterion: {enum: [truncated, inclusive, strict], description: The reading of the linking rule.}
  louvain: {enum: [builtin, networkit, python-louvain], description: The code that finds communities.}
  networks:
    description: Files to fit and compare. Each is a path, or a mapping of `file`, `groups` and the options of read_network.
    type: array
    items:
      if: {type: string}
      then: &text {type: string, minLength: 1}
      else:
        type: object
        required: [file]
        additionalProperties: false
        properties:
          file: *text
          nodes: {type: [string, integer], description: "A table of the nodes' attributes: a file, or else a sheet or member of `file`."}
          node_id: {type: [string, integer], description: The column of that table which names the nodes.}
          groups:
            description: An attribute, or several to cross. The comparison says how much those groups explain.
            type: [array, string, integer]
            items: {type: [string, integer]}
          format: *text
          header: {enum: [true, false, "true", "false", "True", "False"]}
          separator: *text
          encoding: *text
          columns: {type: [array, string], items: {type: [string, integer]}}
          select: {type: [array, string, integer], items: {type: [string, integer]}}
          link_if: {type: [array, string, number, boolean], items: {type: [string, number]}}
          missing: {type: [array, string, integer], items: {type: [string, integer]}}
  comparison:
    description: The built-in models to hold against the files in `networks`, and their runs.
    default: {}
    properties:
      models:
        type: array
        minItems: 1
        uniqueItems: true
        items: {enum: &models [random, rewired, blocks, geometric, soft-cutoff, degree-corrected]}
        default: *models
      runs: {type: integer, minimum: 2, maximum: 100000, default: 39}
      tuning_runs: {type: integer, minimum: 8, maximum: 300, default: 30}
  facebook_dir: {type: [string, "null"], description: A folder or zip of raw Facebook100 files.}
  archive: {type: [string, "null"], default: null, description: A tar file of cached realizations.}
  renew:
    description: Tasks that are simulated afresh, although `archive` holds them.
    type: array
    default: []
    items: *text
  facebook_archive:
    description: Where `snakemake data/facebook100` finds the zip, and its checksum.
    properties:
      url: {type: string, pattern: "^https?://"}
      md5: {type: string, pattern: "^[0-9a-fA-F]{32}$"}
  emulator:
    description: The training runs and the shape of the fit's emulator, for `snakemake emulator`.
    default: {}
    properties:
      broad:
        type: array
        default: []
        items:
          properties:
            <<: &training_runs
              criterion: {enum: [truncated, inclusive]}  # strict differs from inclusive only in ties
              sizes: {type: array, minItems: 2, maxItems: 2, items: {type: integer, minimum: 10}}
              degree: {type: integer, minimum: 3}
              realizations: {type: integer, minimum: 2}
            anywhere: {type: number, minimum: 0, maximum: 1}
      cliff:
        type: array
        default: []
        items:
          properties:
            <<: *training_runs
            products: {type: array, minItems: 2, maxItems: 2, items: {type: number, minimum: 0}}
      members: {type: integer, minimum: 2, default: 4}
      widths: {type: array, minItems: 1, items: {type: integer, minimum: 1}, default: [64, 64, 64]}
      updates: {type: integer, minimum: 1, default: 25000}
  scales:
    properties:
      paper: &scale
        properties:
          job_seconds: &positive {type: number, exclusiveMinimum: 0, maximum: 1.0e+9}
          resamples: &runs {type: integer, minimum: 2, maximum: 10000000}
          louvain_runs: *runs
          estimators:
            description: Windows and limits of the estimators. config.yaml explains each.
            default: {}
            properties:
              community_divergence_points: {type: integer, minimum: 4, default: 4}
              gelation_divergence_points: {type: integer, minimum: 4, default: 6}
              cluster_tail_quantile: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.99}
              gelation_windows:
                type: array
                minItems: 1
                default: [{share: 0.12, span: 4, degree: 2}, {share: 0.06, span: 4, degree: 2}, {share: 0.12, span: 2, degree: 1}]
                items:
                  properties:
                    share: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
                    span: {type: number, exclusiveMinimum: 1, maximum: 1.0e+9}
                    degree: {type: integer, minimum: 1, maximum: 5}
              active_starts: {type: array, minItems: 2, maxItems: 2, items: {type: integer, minimum: 3}, default: [100, 10]}
              compared_degrees: {type: array, minItems: 2, maxItems: 2, items: {type: integer, minimum: 2, maximum: 29}, default: [2, 6]}
              poisson_degree: {type: integer, minimum: 10, maximum: 150, multipleOf: 2, default: 150}
              compared_cliques:
                <<: &clique_window {type: array, minItems: 2, maxItems: 2, items: {type: integer, minimum: 3, maximum: 150}}
                default: [3, 10]
              small_clique_windows: {type: array, items: *clique_window, default: [[3, 20], [3, 25]]}
              close_within: {<<: *positive, default: 0.03}
              well_tuned: {type: number, minimum: 0, maximum: 1, default: 0.01}
              big_school: {type: integer, minimum: 1, default: 10000}
              runaway_prior:
                default: {}
                properties:
                  margin: {<<: *positive, default: 0.03}
                  widths: {type: array, minItems: 2, maxItems: 2, items: *positive, default: [0.002, 0.01]}
              highest_sparse_threshold: {<<: *positive, default: 0.4}
          fig02:
            description: Drawings of final threshold networks, each of median link count.
            properties:
              n: &drawn {type: integer, minimum: 4, maximum: 5000}
              thresholds: &values
                {type: array, minItems: 1, uniqueItems: true, items: &value {type: number, minimum: 0}}
              realizations: *runs
              measured: {<<: *runs, default: 200, description: Realizations for the claims on the shape.}
              small_threshold: {<<: *value, default: 0.1, description: The F for the claim on a nearly complete network.}
              measured_lowest:
                <<: *runs
                default: 2
                description: Realizations at the lowest F, where the shape varies most, if more than `measured`.
          fig03:
            description: Mean degree against F. Each entry is one N with some of its F.
            properties:
              points: &points
                type: array
                minItems: 1
                items:
                  properties:
                    n: &n {type: integer, minimum: 4, maximum: 100000000}
                    realizations: *runs
                    thresholds: &finites
                      type: array
                      minItems: 1
                      uniqueItems: true
                      items: &finite {type: number, minimum: 0, maximum: 1.0e+9}
          fig04:
            description: Community sizes, and the quantiles from which their tail is fitted.
            properties:
              n: *n
              thresholds: *finites
              realizations: *runs
              tail_quantiles: {type: array, minItems: 2, items: {type: number, minimum: 0, exclusiveMaximum: 1}}
              near:
                description: Further F, closer to F_c and with fewer realizations.
                default: {thresholds: [], realizations: 2}
                properties: {thresholds: {<<: *finites, minItems: 0}, realizations: *runs}
              crossover:
                description: F on both sides of F_c, for the s* of the runs that stay sparse.
                default: {n: 500, thresholds: [0.3, 0.31, 0.33, 0.36, 0.4], realizations: 40}
                properties: {n: *n, thresholds: *finites, realizations: *runs}
              resolution:
                description: One F at several N, for the growth of s* with N.
                default: {sizes: [1000, 4000], threshold: 0.5, realizations: 10}
                properties:
                  sizes: {type: array, minItems: 2, uniqueItems: true, items: *n}
                  threshold: *finite
                  realizations: *runs
          fig05:
            description: Drawings of the rate model.
            properties: {n: *drawn, rates: *values}
          fig06:
            description: Gel fraction and final cluster sizes, and the sizes that exponents are fitted on.
            properties:
              n: *n
              gel_rates: *finites
              size_rates: *finites
              realizations: *runs
              windows: &windows
                type: array
                minItems: 2
                items: {type: array, minItems: 2, maxItems: 2, items: {type: integer, minimum: 3}}
              critical_rate: {type: number, minimum: 0, default: 15, description: "The paper's R_c."}
              critical_realizations: {<<: *runs, default: 2, description: "At that rate, if more."}
              gelling: &times
                description: Cluster sizes at some times. The one nearest to t_g is used.
                default: {n: 100000, rate: 2, times: [1.01, 1.02, 1.03, 1.04], realizations: 20}
                properties: {n: *n, rate: *finite, times: *finites, realizations: *runs}
              above:
                <<: *times
                description: Cluster sizes at some times, at a rate above R_c.
                default: {n: 50000, rate: 25, times: [1, 2, 4], realizations: 10}
          fig07:
            description: Active nodes against cluster size.
            properties: {n: *n, rate: *finite, time: *positive, realizations: *runs}
          fig08:
            description: Gelation times at each size. The largest also gives n_1(t).
            properties:
              rates: *finites
              sizes: &sizes {type: array, minItems: 2, items: {properties: {n: *n, realizations: *runs}}}
              near: &rates
                description: Rates around R_c, whose final cluster sizes give it.
                default: {n: 50000, rates: [13, 15, 17], realizations: 10}
                properties: {n: *n, rates: *finites, realizations: *runs}
              above:
                <<: *rates
                description: Rates above R_c, whose final M_2 gives it again.
                default: {n: 50000, rates: [17, 20, 23, 27], realizations: 10}
              critical:
                <<: *times
                description: The active agents at some times, at a rate next to R_c.
                default: {n: 20000, rate: 15.5, times: [1, 1.5, 2, 3, 4], realizations: 10}
              theory:
                description: Further rates at the largest size, whose n_1(t) narrows the semi-analytic R_c.
                default: {rates: [], realizations: 10}
                properties: {rates: {<<: *finites, minItems: 0}, realizations: *runs}
          no_transitive:
            description: Runs at R = 0, for their degrees and their completion time.
            default: {n: 100000, realizations: 40}
            properties: {n: *n, realizations: *runs}
          fig11:
            description: Clique sizes at infinite R, and the sizes that s* is fitted on.
            properties:
              n: *n
              realizations: *runs
              windows: {<<: *windows, items: *clique_window}
          fig12:
            description: One school beside the soft-cutoff model.
            properties: {school: *text, cutoff: *positive, threshold: *finite, realizations: *runs}
          fig14:
            description: The schools to fit, or `all`; the search effort; the miss in C and Q that still matches.
            properties:
              schools: {type: [array, string], minItems: 1, uniqueItems: true, items: *text, pattern: "^all$"}
              effort: {<<: *positive, maximum: 100}
              tolerance: *positive
              hubs:
                description: Networks for the highest degree, at the fits of the schools with up to so many nodes.
                default: {up_to: 0, realizations: 10}
                properties: {up_to: {type: integer, minimum: 0}, realizations: *runs}
          structure:
            description: Clusters and communities below F_c, at every size, and the fringe at other F.
            properties:
              sizes: {type: array, minItems: 2, uniqueItems: true, items: *drawn}
              dense_threshold: *finite
              thresholds: *values
              realizations: *runs
          linking_rule:
            description: Figures 2, 3(a) and 12 under all three criteria.
            properties:
              points: *points
              realizations: *runs
              shapes: {<<: *runs, default: 100, description: Realizations at each F of figure 2.}
              readings:
                description: Under `added` [a, b], a pair links if (m + a) / (d + b) >= F. A realization
                  has one run of size n at each F, and `shapes` runs at each F of figure 2.
                default: {added: [[1, 1]], n: 300, thresholds: [0.25, 0.3, 0.35, 0.4], shapes: 5, realizations: 4}
                properties:
                  added:
                    type: array
                    uniqueItems: true
                    items: {type: array, minItems: 2, maxItems: 2, items: {type: integer}}
                  n: *n
                  thresholds: *finites
                  shapes: {type: integer, minimum: 1, maximum: 10000}
                  realizations: *runs
          critical_threshold:
            description: F_c at large N. Shared runs are those of figure 3, and complete runs
              validate the detector that stops the detected ones.
            properties:
              trigger: *positive
              shared: *points
              complete: *points
              detected:
                <<: *points
                minItems: 0
                items:
                  properties: {n: *n, realizations: &count {type: integer, minimum: 1, maximum: 10000000}, thresholds: *finites}
              sparse:
                <<: *points
                description: Runs that end sparse, for their degree at infinite N. Four F up to 0.4 at least.
                default:
                  - {n: 2000, realizations: 30, thresholds: [0.33, 0.36, 0.4]}
                  - {n: 4000, realizations: 12, thresholds: [0.29, 0.31, 0.33, 0.36, 0.4]}
                  - {n: 16000, realizations: 4, thresholds: [0.27, 0.29, 0.31, 0.33, 0.36, 0.4]}
              predicted: {type: array, items: *n, default: [4000], description: Sizes at which F_c is predicted.}
          critical_rate:
            description: Finite-size scaling of R_c, and active nodes by cluster size over time.
            properties:
              rates: *finites
              sizes: *sizes
              active: {properties: {n: *n, rate: *finite, times: *finites, realizations: *runs}}
              retrying:
                <<: *rates
                description: Rates around the R_c of introducers who try again until they find two strangers.
                default: {n: 10000, rates: [7, 10], realizations: 4}
          unfitted_measures:
            description: The (C, Q) that the model reaches at some schools' sizes, and networks per model and school.
            properties:
              map_schools: {type: array, minItems: 1, uniqueItems: true, items: *text}
              cutoffs: {<<: *finites, items: *positive}
              thresholds: *finites
              realizations: *runs
              rival_every: *count
          cohorts:
            description: Schools matched with and without cohorts. F is tuned at each cutoff.
            default: {schools: [Simmons81], cohorts: 5, powers: [2], cutoffs: [4, 5.5], runs: 4}
            properties:
              schools: {type: array, minItems: 1, uniqueItems: true, items: *text}
              cohorts: {type: integer, minimum: 2, maximum: 10}
              powers:
                <<: *finites
                items: {type: number, minimum: 1, maximum: 4}
                description: With a share x of the agents, a run goes on to L * x^power links.
              cutoffs: {<<: *finites, items: *positive}
              tuning_runs: {type: integer, minimum: 4, maximum: 60, default: 16}
              runs: *runs
          mechanisms:
            description: Five models against the listed schools, and against those chosen by size.
            default: {development: [], schools: [Oberlin44], tuning_runs: 20, runs: 6}
            properties:
              development: {type: array, items: *text, description: Schools that are summed up apart.}
              schools: {type: array, minItems: 1, items: *text}
              all_below: {type: integer, minimum: 0, default: 0}
              larger: {type: integer, minimum: 0, maximum: 100, default: 0}
              tuning_runs: {<<: *runs, minimum: 5}
              runs: *runs
              coordinate:
                description: The geometric model with one more coordinate, which rises with the degree.
                default: {}
                properties:
                  below: {type: integer, minimum: 0, default: 5000, description: Only for schools with fewer nodes.}
                  span: {type: number, exclusiveMinimum: 0, maximum: 100, default: 0.4}
                  seen: {type: integer, minimum: 0, default: 12, description: The smallest other schools to sum up apart.}
              drift:
                description: The tuned geometric model after other numbers of sweeps, for those of these schools that are compared.
                default: {schools: [], sweeps: [15], realizations: 2}
                properties:
                  schools: {type: array, items: *text}
                  sweeps: {type: array, minItems: 1, items: {type: integer, minimum: 1, maximum: 100000}}
                  realizations: *runs
          groups:
            description: The share of each school's clustering and modularity that its groups explain.
            default: {groupings: [[year], [dorm], [major], [year, dorm]], runs: 3}
            properties:
              groupings:
                description: Each is a list of attributes, which are crossed.
                type: array
                minItems: 1
                items: {type: array, minItems: 1, items: {enum: [status, gender, major, second_major, dorm, year, high_school]}}
              runs: {<<: *runs, minimum: 2}
      quick: *scale
      smoke: *scale
