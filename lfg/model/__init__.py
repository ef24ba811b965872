"""What a grammar is: rules, schemata and entries. Immutable, and free of any notation."""
