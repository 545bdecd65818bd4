"""What the scripts share: their command line, stored results and tables."""
