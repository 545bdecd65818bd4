"""Train the fit's emulator, and measure its error."""
