"""The numbers that the article and the published page quote from the tables."""
