# English inflection.

class spelling =
    "y -> ie / [^aeiou] _ + s"                 # city, cities
  | "y -> i / [^aeiou] _ + e"                  # try, tried
  | "0 -> e / (s|x|z|ch|sh) + _ s"             # box, boxes
  | "e -> 0 / _ + e"                           # chase, chased
  | "e -> 0 / [^eioy] _ + ing"                 # chase, chasing
  | "ie -> y / _ + ing";                       # die, dying
class double = "[bdgklmnprtvz] -> && / _ + [ei]";     # stop, stopped
class oes = "0 -> e / o + _ s";                       # potato, potatoes

class noun : spelling = sg: - @NUM(sg) | pl: -s @NUM(pl);
class plural(PLURAL) : noun = pl: PLURAL;
class mass = - (num = sg, ntype = mass);

class adjective : spelling =
    - | comparative: -er (degree = comparative) | superlative: -est (degree = superlative);
class degrees(MORE, MOST) : adjective = comparative: MORE | superlative: MOST;

NOT-3SG = ~[(up subj pers) =c 3, (up subj num) =c sg];

class verb : spelling =
    base: - (vform = base)
  | pres: - (tense = pres, @NOT-3SG)
  | pres.3sg: -s (tense = pres, @AGR(3, sg))
  | past: -ed (tense = past)
  | pastpart: -ed (vform = pastpart)
  | prespart: -ing (vform = prespart);
class strong(PAST, PARTICIPLE) : verb = past: PAST | pastpart: PARTICIPLE;
class have -have : verb = pres.3sg: -has | past: -had | pastpart: -had;

PLURAL-OR-YOU = ~[(up subj num) =c sg, (up subj pers) ~= 2];

class be -be =
    -be (vform = base) | -been (vform = pastpart) | -being (vform = prespart)
  | -am (tense = pres, @AGR(1, sg))
  | -is (tense = pres, @AGR(3, sg))
  | -are (tense = pres, @PLURAL-OR-YOU)
  | -was (tense = past, (up subj num) = sg, (up subj pers) ~= 2)
  | -were (tense = past, @PLURAL-OR-YOU);
