"""The reader for grammars in XLE notation."""
