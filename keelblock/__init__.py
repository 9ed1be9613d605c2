"""What ties the packages together: settings, URLs, workers and the command line."""
