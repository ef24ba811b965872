"""Rule automata, the Earley parser and the packed forest. Knows no f-structures."""
