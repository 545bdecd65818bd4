"""The `acquaintance` command."""
