# The words of van Eijck's fragment; see grammars/fragment/main.gram.

NUM(N) = (up agr num) = N;
PERS(P) = (up agr pers) = P;
GEND(G) = (up agr gend) = G;
NOUN = pred = '%stem', @PERS(3);
PRO(T, P) = pred = 'pro', pron-type = T, pron-form = %stem, @PERS(P);
QUANT = (up spec quant pred) = '%stem';
INTRANS = pred = '%stem<SUBJ>', tense = pres;
TRANS = pred = '%stem<SUBJ OBJ>', tense = pres;
SUBJ-AGR(P, N) = (up subj agr pers) = P, (up subj agr num) = N;
THIRD-SG = @SUBJ-AGR(3, sg);
NOT-THIRD-SG = { @SUBJ-AGR(1, sg) | @SUBJ-AGR(2, sg) | (up subj agr num) = pl };

class noun = sg: - @NUM(sg) | pl: -s @NUM(pl);
class plural(PL) : noun = pl: PL;
class verb = - @NOT-THIRD-SG | -s @THIRD-SG | "y -> ie / [^aeiou] _ + s";

Ann, Mary NAME @NOUN @NUM(sg) @GEND(fem);
Bill, Johnny NAME @NOUN @NUM(sg) @GEND(masc);

I PRON @PRO(pers, 1) @NUM(sg) (case = nom);
me PRON @PRO(pers, 1) @NUM(sg) (case = acc);
we PRON @PRO(pers, 1) @NUM(pl) (case = nom);
us PRON @PRO(pers, 1) @NUM(pl) (case = acc);
you PRON @PRO(pers, 2);

# These need an index, joined or apart: he1, he 1.
he INDEXED @PRO(pers, 3) @NUM(sg) @GEND(masc) (case = nom);
him INDEXED @PRO(pers, 3) @NUM(sg) @GEND(masc) (case = acc);
she INDEXED @PRO(pers, 3) @NUM(sg) @GEND(fem) (case = nom);
her INDEXED @PRO(pers, 3) @NUM(sg) @GEND(fem) (case = acc);
it INDEXED @PRO(pers, 3) @NUM(sg) @GEND(neut);
they INDEXED @PRO(pers, 3) @NUM(pl) (case = nom);
them INDEXED @PRO(pers, 3) @NUM(pl) (case = acc);
unknown: "[0-9]+" INDEX (index = %stem);

JOINED(FORM, N) = pred = 'pro', pron-type = pers, pron-form = FORM, index = %stem, @PERS(3), @NUM(N);
unknown: "[Hh]e(?P<stem>[0-9]+)" PRON @JOINED(he, sg) @GEND(masc) (case = nom);
unknown: "[Hh]im(?P<stem>[0-9]+)" PRON @JOINED(him, sg) @GEND(masc) (case = acc);
unknown: "[Ss]he(?P<stem>[0-9]+)" PRON @JOINED(she, sg) @GEND(fem) (case = nom);
unknown: "[Hh]er(?P<stem>[0-9]+)" PRON @JOINED(her, sg) @GEND(fem) (case = acc);
unknown: "[Ii]t(?P<stem>[0-9]+)" PRON @JOINED(it, sg) @GEND(neut);
unknown: "[Tt]hey(?P<stem>[0-9]+)" PRON @JOINED(they, pl) (case = nom);
unknown: "[Tt]hem(?P<stem>[0-9]+)" PRON @JOINED(them, pl) (case = acc);

myself REFL @PRO(refl, 1) @NUM(sg);
ourselves REFL @PRO(refl, 1) @NUM(pl);
yourself REFL @PRO(refl, 2) @NUM(sg);
yourselves REFL @PRO(refl, 2) @NUM(pl);
himself REFL @PRO(refl, 3) @NUM(sg) @GEND(masc);
herself REFL @PRO(refl, 3) @NUM(sg) @GEND(fem);
itself REFL @PRO(refl, 3) @NUM(sg) @GEND(neut);
themselves REFL @PRO(refl, 3) @NUM(pl);

every D @QUANT @NUM(sg);
all, most D @QUANT @NUM(pl);
some, no D @QUANT;
the D ((up spec det pred) = '%stem');

# "less than" is always plural. After the other two, the numeral gives the number.
"less than" LESS @QUANT @NUM(pl);
"more than", exactly COMPARISON @QUANT ((up agr num) = (up spec number num));
CARDINAL(N) = (up spec number pred) = '%stem', (up spec number num) = N;
unknown: "0*1" NUMERAL @CARDINAL(sg);
unknown: "(?!0*1$)[0-9]+" NUMERAL @CARDINAL(pl);

old, young, other A (pred = '%stem');

man N plural(men) @NOUN @GEND(masc);
woman N plural(women) @NOUN @GEND(fem);
boy N noun @NOUN @GEND(masc);
person N noun @NOUN;
thing, house, cat N noun @NOUN @GEND(neut);
mouse N plural(mice) @NOUN @GEND(neut);

laugh, cry, curse, smile IV verb @INTRANS;
love, respect, hate, own TV verb @TRANS;

that THAT ((up topic-rel pred) = 'pro', (up topic-rel pron-type) = rel);
if IF (comp-form = if);
then THEN;
"." PERIOD;
";" SEMICOLON;
