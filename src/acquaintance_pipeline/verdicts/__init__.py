"""Measure each claim of workflow/claims.yaml from the tables, and judge it."""
