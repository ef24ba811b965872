"""Readers for transducers in text form."""
