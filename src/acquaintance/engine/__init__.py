"""The compiled machinery that makes the models fast.

To learn or change a *rule*, read `acquaintance.reference`, which has each model in a few lines of
plain Python. The engine samples exactly the same processes, and adds only speed. A *step* is one
move of one agent: a direct link or an introduction, whether or not it adds a link.

A run alternates between Python and compiled *kernels*. A function in `acquaintance.models` checks
its arguments and allocates arrays. A kernel then makes steps for a fraction of a second, or until
an array is full. Python enlarges the array and calls the kernel again, so Ctrl-C always works.
Kernels know `threshold` and `cutoff` only as tables by degree: `needs[d]` is the number of mutual
friends that a pair needs, and `direct_chance[k]` is the chance of a direct step.

Start with `models/soft_cutoff.py`, the simplest model, and follow it into `stepping`.

Making steps
    stepping          the literal rule, one step after another
    lookahead         draws 64 steps together, so that their memory reads overlap
    direct_targets    draws the targets of an agent's direct steps in advance
    threshold/        what only the threshold model uses; it has an overview of its own
    filling           the steps of the degree-corrected model
    lottery           draws agents by weights that only fall
    link_log          notes when each link forms, for `record=True`

Storing the graph
    friend_lists      each agent's friends, as kernels read and extend them
    storage           allocates and enlarges those lists, and turns them into a `Network`
    graph             adds indexes that tell quickly who is linked, and who shares friends

Shuffling links
    stubs             a network in which two links can exchange their ends
    block_swaps       exchanges that keep the numbers of links between blocks
    space_swaps       exchanges that favour short links, with `distances` to measure them

Tools
    jit               the decorators `kernel` and `helper`, built on the two `compile_` modules
    random_words      random numbers
    bits, intrinsics  operations on bits, and machine instructions that numba lacks
    aligned_arrays    arrays laid out for random access

A change must keep the network that each seed gives, because the published simulations depend on
it. `snakemake verify` checks that. To debug a kernel, call `print` inside it, and set
NUMBA_BOUNDSCHECK=1 to catch an index that is out of range.
"""
