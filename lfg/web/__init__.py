"""The web workbench. Flask is an extra, so nothing is imported here."""
