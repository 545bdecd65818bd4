"""Job plumbing: how a script is started, and how it reads and stores its results."""
