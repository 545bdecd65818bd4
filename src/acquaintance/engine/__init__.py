"""What the compiled models share: graph storage, random words and batched steps."""
