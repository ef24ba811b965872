# Spanish nouns and adjectives.
# The templates that the cells call are in grammars/spanish/frames.gram.

class spelling =
    "á -> a / _ [ns] + [aeí]" | "é -> e / _ [ns] + [aeí]" | "í -> i / [^aeo] _ [ns] + [aeí]"
  | "ó -> o / _ [ns] + [aeí]" | "ú -> u / [^aeo] _ [ns] + [aeí]"    # canción, canciones
  | "z -> c / _ + [eí]";                                            # luz, luces

# These follow another class: `joven N number stress @COUNT;`
class stress =                                                      # joven, jóvenes
    "a -> á / _ [^aeiouáéíóú]{1,} en + e"
  | "e -> é / _ [^aeiouáéíóú]{1,} en + e"
  | "i -> í / _ [^aeiouáéíóú]{1,} en + e"
  | "o -> ó / _ [^aeiouáéíóú]{1,} en + e"
  | "u -> ú / _ [^aeiouáéíóú]{1,} en + e";
class s = pl: -s;                                                   # menú, menús; robot, robots

# Nouns.
class number : spelling =                                           # mesa, mesas; mes, meses
    sg: - @NUM(sg) | pl: -s "0 -> e / [^aeiouáéó] + _ s" @NUM(pl);
class plural(PLURAL) : number = pl: PLURAL;                         # carácter, caracteres
class invariant : number = pl: -;                                   # crisis
class singular = sg: - @NUM(sg);                                    # sed
class plural-only = pl: - @NUM(pl);                                 # gafas
class gender : number =                                             # gato, gata; león, leona
    "[eo] -> 0 / _ + a"
  | sg: - @INFLECTED(masc, sg) | pl: -s "0 -> e / [^aeiouáéó] + _ s" @INFLECTED(masc, pl)
  | fem.sg: -a @INFLECTED(fem, sg) | fem.pl: -as @INFLECTED(fem, pl);

# Adjectives with a feminine (negro, negra; inglés, inglesa), and without (verde, azul).
class adjective : gender =
    sg: - @ADJ-AGR(masc, sg) | pl: -s "0 -> e / [^aeiouáéó] + _ s" @ADJ-AGR(masc, pl)
  | fem.sg: -a @ADJ-AGR(fem, sg) | fem.pl: -as @ADJ-AGR(fem, pl);
class common : number = sg: - @ADJ-NUM(sg) | pl: -s "0 -> e / [^aeiouáéó] + _ s" @ADJ-NUM(pl);
class unchanging = sg: - @ADJ-NUM(sg) | pl: - @ADJ-NUM(pl);         # gratis

# Short forms, which stand before the noun.
class short = short: - "o -> 0 / _ #" @ADJ-AGR(masc, sg) @SHORT;     # buen, mal
class short-common(FORM) = short: FORM @ADJ-NUM(sg) @SHORT;                           # gran

# rico, riquísimo; fácil, facilísimo; amable, amabilísimo
class ísimo =
    stem superlative: - "á -> a" "é -> e" "ó -> o" "ú -> u" "í -> i / _ [^o]"
                        "ble -> bil / _ #" "co -> qu / _ #" "go -> gu / _ #" "z -> c / _ #"
                        "(io|o|e) -> 0 / _ #"
  | sup.sg: superlative-ísimo @ADJ-AGR(masc, sg) @SUPERLATIVE
  | sup.pl: superlative-ísimos @ADJ-AGR(masc, pl) @SUPERLATIVE
  | sup.fem.sg: superlative-ísima @ADJ-AGR(fem, sg) @SUPERLATIVE
  | sup.fem.pl: superlative-ísimas @ADJ-AGR(fem, pl) @SUPERLATIVE;
class superlative(STEM) : ísimo = stem superlative: STEM;           # antiguo, antiquísimo
