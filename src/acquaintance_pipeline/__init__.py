"""The code that the Snakefile and the scripts share. The library never imports it."""
