"""Tasks that the command line and other fronts share."""
