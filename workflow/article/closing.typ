#import "facts.typ": *
#import "style.typ": *

= Limits

We had the paper's text and captions, but not its images, so we compare with what it says and not with its
curves. Where it gives no parameters, we chose them. We have not contacted its authors, and this report has not
been reviewed. We have #v("fig14_summary/large/match_clustering/of") schools, and lack the largest. We searched for their fits with a finite effort, and
a school that is not matched may have a better point that we did not find. The claims on divergences can show a
trend, and no more.

*Choices made after seeing data.* We had run the whole paper once before we settled the methods below. We then
fixed them, and ran the paper again. The seed is the same, so some realizations recur and are no fresh test,
such as those behind the simulated $t_g$ and the clique sizes.

- The truncated rule (@rule), and the values of $F$ and $R$ in @fig04 and @fig06.
- Taking $t_g$ from $1 \/ M_2$, as the peak of $M_2$ gave a biased one. Ending "not close to $R_c$" at $R = 8$.
- The two estimators of $R_c$ and the six rates for the divergence of $t_g$, which gave the smallest errors.
- Starting the exponent of @fig07 at $s = 100$, and the small windows of @fig11.
- The test of an exponential tail, and its use of the largest hundredth of the clusters.
- The large branch for the Facebook claims, and the mean degree as a predictor.
- The ranges of the claims that were added then: those on the shape of @fig02, on sharpness, on the two
  divergences, and on weak variation. No earlier range was widened.
- Showing the collapse without $N = 1000$ as well.
- The run at $N =$ 128,000 and $F = 0.15$, added to bound $F_c$ from below. An earlier run there had run away.
- After the final run, more runs for its two inconclusive claims: on the density in @fig02 (a), and on the theory's
  $R_c$. We added them once, and fixed their number first.

= Repeating it

In a clone of the repository, with Python 3.11 or later, `make figures` builds an environment and draws all
figures at a small scale. After `source .venv/bin/activate`:

```sh
snakemake docs/results --configfile docs/results/config.yaml
snakemake docs/results/extended --configfile docs/results/extended/config.yaml
snakemake article
```

The simulations behind Figures 1 to 14 took #v("cost/cpu_hours") CPU-hours, and those of the further questions
#v("cost_extended/cpu_hours"), in part the same ones. Every random number derives from one seed, so the number of
cores changes no result. With `--config archive=results/paper-cache.tar`, the first two commands read our realizations
and simulate nothing. Every measured number in this text is read from the published tables, and the build stops
if a sentence no longer agrees with them.

#heading(numbering: none)[References]

#set enum(numbering: "[1]")
+ U. Bhat, P. L. Krapivsky and S. Redner, _Emergence of Clustering in an Acquaintance Model without Homophily_,
  J. Stat. Mech. (2014) P11035; arXiv:1408.6596.
+ A. L. Traud, P. J. Mucha and M. A. Porter, _Social Structure of Facebook Networks_, Physica A 391 (2012) 4165;
  arXiv:1102.2166.
