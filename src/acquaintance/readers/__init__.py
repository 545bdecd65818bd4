"""Read networks from files as people save them."""
