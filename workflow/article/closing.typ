#import "facts.typ": *
#import "style.typ": *

= Limits

We had the paper's text and captions, but not its images, so we compare with what it says and not with its curves. Where it
gives no parameters, we chose them. We have not contacted its authors, and this report has not been peer reviewed. Of
references [2] to [6] and [8] to [11] we read the abstracts, and not the full texts. We lack the largest schools. We searched for each
school's fit with a finite effort, so a school that is not close may have a better point that we did not find. The search also gives up on very slow
runs. A coarse scan of three large schools, which allowed ten times the steps, found no closer point among those runs.

The verdicts are not blind tests. We knew rough values from pilot runs before we set the first ranges, and we revised the
method four times after seeing a full run. Some revisions were in the paper's favour, and some were against it. @choices lists them, with
every verdict that they changed.

= Conclusion

#given(reproduced("morphology_modules", "sharp_transition", "incomplete_gel", "critical_rate", "simulated_cliques"))[
  The paper's central idea holds. Identical agents who introduce their friends do form communities, with a sharp transition in
  the threshold model and an incomplete gelation in the rate model.
]
Anyone who builds on the threshold or soft-cutoff model should count one more mutual friend, as the printed rule gives other
networks. They should also treat $F_c$ and $s^*$ as dependent on the network's size.

#given(below(0.5, shares("year", "modularity", "share")), below(shares("year × dorm", "clustering", "share"), 0.2))[
  The comparison with Facebook is the paper's weakest part. Communities can arise without homophily, but in the schools the class years
  account for most of the modularity. Most of the clustering is left over once the known groups are allowed for.
]
Introductions with unequal degrees suffice to make it. In the smaller schools so does a hidden likeness, and our measures do not tell us which of them did.

= Repeating this work

In a clone of the repository, with Python 3.11 or later, `make figures` builds an environment and draws all figures at a small
scale. After `source .venv/bin/activate`, these commands repeat the full analysis from our stored runs, and then build this report:

```sh
snakemake docs/results --configfile docs/results/config.yaml
snakemake docs/results/extended --configfile docs/results/extended/config.yaml
snakemake article
```

The simulations behind Figures 1 to 14 took #v("cost/cpu_hours") CPU-hours. Those for the further questions took
#v("cost_extended/cpu_hours") CPU-hours, and some are counted in both. To simulate all of them afresh, add
`--config archive=null` to the first two commands. The shares of @known need the raw Facebook files, and are otherwise read from our aggregates. Every random number derives from one seed, so the number of cores changes
no result. Every measured number in this text is read from the published tables, and the build stops if a statement that rests on a
verdict no longer agrees with them.

#heading(numbering: none)[References]

#set enum(numbering: "[1]")
+ U. Bhat, P. L. Krapivsky and S. Redner, _Emergence of Clustering in an Acquaintance Model without Homophily_,
  J. Stat. Mech. (2014) P11035; arXiv:1408.6596.
+ J. Davidsen, H. Ebel and S. Bornholdt, _Emergence of a Small World from Local Interactions: Modeling Acquaintance Networks_,
  Phys. Rev. Lett. 88 (2002) 128701; arXiv:cond-mat/0108302.
+ E. M. Jin, M. Girvan and M. E. J. Newman, _Structure of Growing Social Networks_, Phys. Rev. E 64 (2001) 046132.
+ G. Bianconi, R. K. Darst, J. Iacovacci and S. Fortunato, _Triadic Closure as a Basic Generating Mechanism of Communities in
  Complex Networks_, Phys. Rev. E 90 (2014) 042806; arXiv:1407.1664.
+ U. Bhat, P. L. Krapivsky, R. Lambiotte and S. Redner, _Densification and Structural Transitions in Networks that Grow by Node
  Copying_, Phys. Rev. E 94 (2016) 062302; arXiv:1610.01662.
+ V. D. Blondel, J.-L. Guillaume, R. Lambiotte and E. Lefebvre, _Fast Unfolding of Communities in Large Networks_,
  J. Stat. Mech. (2008) P10008; arXiv:0803.0476.
+ A. L. Traud, P. J. Mucha and M. A. Porter, _Social Structure of Facebook Networks_, Physica A 391 (2012) 4165;
  arXiv:1102.2166.
+ S. Fortunato and M. Barthélemy, _Resolution Limit in Community Detection_, Proc. Natl. Acad. Sci. 104 (2007) 36;
  arXiv:physics/0607100.
+ B. Karrer and M. E. J. Newman, _Stochastic Blockmodels and Community Structure in Networks_, Phys. Rev. E 83 (2011) 016107;
  arXiv:1008.3926.
+ M. Á. Serrano, D. Krioukov and M. Boguñá, _Self-Similarity of Complex Networks and Hidden Metric Spaces_,
  Phys. Rev. Lett. 100 (2008) 078701; arXiv:0710.2092.
+ T. P. Peixoto, _Disentangling Homophily, Community Structure, and Triadic Closure in Networks_, Phys. Rev. X 12 (2022) 011004;
  arXiv:2101.02510.
