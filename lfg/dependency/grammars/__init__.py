"""The bundled dependency grammars."""
