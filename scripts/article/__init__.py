"""The article: its named values, and its typesetting."""
