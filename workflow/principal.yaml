# The principal results, which lead the article's abstract and the results page.
#
# A name in braces is a value of the tables, as src/acquaintance_pipeline/quoting/values.py names it. A result holds
# if the listed claims have those verdicts, and if the first of each pair in `below` is less than
# the second by two standard errors. The results page leaves out a result that does not hold in its
# run, and the article then refuses to build.

- lead: Communities do emerge among identical agents.
  text: >-
    The network turns sharply from dense to sparse as a link requires more mutual friends, and the
    turning point falls as the network grows.
  reproduced: [morphology_modules, morphology_clustering, sharp_transition, fc_falls]

- lead: The linking rule fails as printed.
  text: >-
    The paper's numbers appear only if each pair is credited with one more mutual friend, by rounding or by counting.
    We calibrated that
    rule on the paper's example network. It then has a clustering of {claims/model_clustering/measured}
    against the paper's 0.32, and a modularity of {claims/model_modularity/measured} against 0.45.
  reproduced: [model_clustering, model_modularity, fc_range]

- lead: If introductions happen at a set rate, a giant cluster forms but does not take in everyone.
  text: >-
    It forms ever later as that rate nears {claims/critical_rate/measured}, and not at all beyond. We calibrated this
    rate on the paper's 15, by choosing between two readings of its rule. The paper's two exact solutions hold, except for one prefactor.
  reproduced: [incomplete_gel, critical_rate, gelation_divergence, alpha, degree_two, clusters,
    clique_scale, simulated_degrees, simulated_cliques]
  differs: [monomer_amplitude]

- lead: The match to Facebook networks gets worse as they grow.
  text: >-
    The fitted model comes close in clustering and modularity for
    {fig14_summary/large, small schools/close/value} of {fig14_summary/large, small schools/close/schools}
    smaller universities, and for {fig14_summary/large, big schools/close/value} of
    {fig14_summary/large, big schools/close/schools} larger ones. The largest disagreement is that it has
    {claims/match_communities/measured} times as many communities as they do.
  differs: [match_communities]
  below:
    - ["fig14_summary/large, small schools/miss_clustering/value", "fig14_summary/large, big schools/miss_clustering/value"]
    - ["fig14_summary/large, small schools/miss_modularity/value", "fig14_summary/large, big schools/miss_modularity/value"]
