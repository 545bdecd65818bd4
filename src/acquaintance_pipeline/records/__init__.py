"""What is kept of a network, and how that becomes table rows."""
