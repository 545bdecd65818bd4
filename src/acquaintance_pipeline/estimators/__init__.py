"""Estimators: from realizations to values with errors."""
