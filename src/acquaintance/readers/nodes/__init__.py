"""Read a table of nodes, which gives a network its attributes and its isolated nodes."""
