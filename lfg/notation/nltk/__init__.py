"""The reader of NLTK's `.cfg` and `.fcfg` grammars."""
