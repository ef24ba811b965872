# English inflection. The templates that the cells call are in grammars/english/frames.gram.

class spelling =
    "y -> ie / [^aeiou] _ + s"                 # city, cities
  | "y -> i / [^aeiou] _ + e"                  # try, tried
  | "0 -> e / (s|x|z|ch|sh) + _ s"             # box, boxes
  | "e -> 0 / _ + e"                           # chase, chased
  | "e -> 0 / [^eioy] _ + ing"                 # chase, chasing
  | "ie -> y / _ + ing";                       # die, dying

# These follow another class: `stop V verb double @TRANS;`
class double = "[bdfgklmnprtvz] -> && / _ + [ei]";    # stop, stopped; big, bigger
class ck = "c -> ck / _ + [ei]";                      # panic, panicked
class oes = "0 -> e / o + _ s";                       # potato, potatoes; go, goes

# Nouns. A mass noun has the singular only; a noun that is both count and mass is a `noun`.
class noun : spelling = sg: - @NUM(sg) | pl: -s @NUM(pl);
class singular = sg: - @NUM(sg);                                     # furniture
class plural-only = pl: - @NUM(pl);                                  # scissors
class invariant : noun = pl: -;                                      # sheep
class plural(PLURAL) : noun = pl: PLURAL;                            # foot, feet
class also-plural(PLURAL) : noun = other-pl: PLURAL @NUM(pl);        # cactuses, cacti
class ves : noun = pl: -s "fe? -> ve / _ + s";                       # knife, knives
class men -man : noun = sg: -man | pl: -men;                         # woman, women
class ses -is : noun = sg: -is | pl: -es;                            # crisis, crises

# Adjectives. One that is compared with "more" and "most", or not at all, is `plain`.
class plain = positive: - @POSITIVE;
class adjective : plain spelling = comparative: -er @COMPARATIVE | superlative: -est @SUPERLATIVE;
class degrees(MORE, MOST) : adjective = comparative: MORE | superlative: MOST;
class also-degrees(MORE2, MOST2) =                                   # farther, further
    other-comparative: MORE2 @COMPARATIVE | other-superlative: MOST2 @SUPERLATIVE;

# Verbs. Each form has its own category, so that the rules try only the forms that fit.
class verb : spelling =
    base: - Vbase @BASE
  | pres: - Vfin @PRES-OTHER
  | pres.3sg: -s Vfin @PRES-3SG
  | past: -ed Vfin @PAST
  | pastpart: -ed Vpart @PAST-PART
  | prespart: -ing Ving @PRES-PART;
class strong(PAST, PARTICIPLE) : verb = past: PAST | pastpart: PARTICIPLE;
class have -have : verb = base: -have | pres: -have | pres.3sg: -has
  | past: -had | pastpart: -had | prespart: -having;

# Second forms, beside those of `verb` or `strong`.
class also-past(FORM) = other-past: FORM Vfin @PAST;                  # dived, dove
class also-participle(FORM) = other-pastpart: FORM Vpart @PAST-PART;   # proved, proven
class also(FORM) =                                                        # learned, learnt
    other-past: FORM Vfin @PAST | other-pastpart: FORM Vpart @PAST-PART;
class may-double =                                                        # traveled, travelled
    doubled-past: -ed "[lps] -> && / _ + e" Vfin @PAST
  | doubled-pastpart: -ed "[lps] -> && / _ + e" Vpart @PAST-PART
  | doubled-prespart: -ing "[lps] -> && / _ + i" Ving @PRES-PART;
