"""The names that options may take, the default first. The command line reads them at once."""

CRITERIA = ("truncated", "inclusive", "strict")
LOUVAINS = ("builtin", "networkit", "python-louvain")
# The models that a comparison adds if the nodes have groups.
GROUP_MODELS = ("groups", "groups+degree-corrected", "groups+geometric")
