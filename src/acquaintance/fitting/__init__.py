"""Fit the soft-cutoff model to a network."""
