"""The update rules of the paper, one module per model."""
