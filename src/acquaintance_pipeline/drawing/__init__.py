"""Drawing: panels, series, schematics and the layout of networks."""
