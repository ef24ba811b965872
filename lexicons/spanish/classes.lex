# Spanish nouns and adjectives.

MASC = gend = masc;
FEM = gend = fem;

class spelling =
    "á -> a / _ [ns] + [ae]" | "é -> e / _ [ns] + [ae]" | "í -> i / [^aeo] _ [ns] + [ae]"
  | "ó -> o / _ [ns] + [ae]" | "ú -> u / [^aeo] _ [ns] + [ae]"      # canción, canciones
  | "z -> c / _ + e";                                               # luz, luces

# gato, gatos; ciudad, ciudades
class number : spelling =
    sg: - @NUM(sg) | pl: -s "0 -> e / [^aeiouáéó] + _ s" @NUM(pl);
class plural(PLURAL) : number = pl: PLURAL;
class mass = - (num = sg, ntype = mass);

# joven, jóvenes
class stress = "a -> á / _ [^aeiou]{1,} en + e" | "e -> é / _ [^aeiou]{1,} en + e"
             | "i -> í / _ [^aeiou]{1,} en + e" | "o -> ó / _ [^aeiou]{1,} en + e"
             | "u -> ú / _ [^aeiou]{1,} en + e";

# negro, negra; inglés, inglesa
class gender : number =
    "o -> 0 / _ + a"
  | sg: - @MASC @NUM(sg) | pl: -s "0 -> e / [^aeiouáéó] + _ s" @MASC @NUM(pl)
  | fem.sg: -a @FEM @NUM(sg) | fem.pl: -as @FEM @NUM(pl);
