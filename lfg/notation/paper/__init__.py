"""The notation of Blanco and Duboué, extended: `.gram` and `.lex` files."""
