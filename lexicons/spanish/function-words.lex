# Spanish function words. Model-written.

class forms(LA, LOS, LAS) =
    - @MASC @NUM(sg) | LA @FEM @NUM(sg) | LOS @MASC @NUM(pl) | LAS @FEM @NUM(pl);

el D forms(la, los, las) @DET(def);
un D forms(una, unos, unas) @DET(indef);
este D forms(esta, estos, estas) @DET(demon);
ese D forms(esa, esos, esas) @DET(demon);
mucho, poco D gender @DET(quant);
cada D @DET(quant) @NUM(sg);
mi D number @POSSESSIVE(1, sg);
tu D number @POSSESSIVE(2, sg);
nuestro D gender @POSSESSIVE(1, pl);
su D number ((up spec poss pred) = 'pro', (up spec poss pers) = 3);

# After "a" or a preposition, but never a bare object.
STRONG(P, N) = @PRONOUN(P, N), anim = +;

yo PRON @PRONOUN(1, sg) (case = nom);
tú PRON @PRONOUN(2, sg) (case = nom);
mí PRON @PRONOUN(1, sg) (case = obl);
ti PRON @PRONOUN(2, sg) (case = obl);
él PRON @STRONG(3, sg) @MASC;
ella PRON @STRONG(3, sg) @FEM;
usted PRON @STRONG(3, sg);
nosotros PRON @STRONG(1, pl) @MASC;
nosotras PRON @STRONG(1, pl) @FEM;
vosotros PRON @STRONG(2, pl) @MASC;
vosotras PRON @STRONG(2, pl) @FEM;
ellos PRON @STRONG(3, pl) @MASC;
ellas PRON @STRONG(3, pl) @FEM;
ustedes PRON @STRONG(3, pl);

que REL @RELATIVE;
que C (comp-form = que);
no NEG @PRED;
a K;
"," COMMA;
ser COP ser @COPULA;
estar COP estar @COPULA;

# "a" before a person marks an object or a recipient, and so is no adjunct.
a P @PREPOSITION (pform = a, { (obl up) | ~(obl up), (up obj anim) ~= + });
con, de, desde, en, hacia, para, por, sin, sobre,
"cerca de", "delante de" P @PREPOSITION (pform = %stem);
