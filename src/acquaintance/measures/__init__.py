"""Measures of a network: clustering, communities and clusters."""
