# English function words. Model-written.

the D @DET(def);
a, an D @DET(indef) @NUM(sg);
this, that D @DET(demon) @NUM(sg);
these, those D @DET(demon) @NUM(pl);
every, each D @DET(quant) @NUM(sg);
many, several D @DET(quant) @NUM(pl);
some, no D @DET(quant);
my D @POSSESSIVE(1, sg);
our D @POSSESSIVE(1, pl);
your D ((up spec poss pred) = 'pro', (up spec poss pers) = 2);
his, her, its D @POSSESSIVE(3, sg);
their D @POSSESSIVE(3, pl);

I PRON @PRONOUN(1, sg) (case = nom);
me PRON @PRONOUN(1, sg) (case = acc);
we PRON @PRONOUN(1, pl) (case = nom);
us PRON @PRONOUN(1, pl) (case = acc);
you PRON (pred = 'pro', pron-type = pers, pron-form = you, pers = 2);
he, she PRON @PRONOUN(3, sg) (case = nom);
him, her PRON @PRONOUN(3, sg) (case = acc);
it PRON @PRONOUN(3, sg);
they PRON @PRONOUN(3, pl) (case = nom);
them PRON @PRONOUN(3, pl) (case = acc);

that, which, who REL @RELATIVE;
that C (comp-form = that);
to TO;
"," COMMA;
be COP be @COPULA;

after, at, before, behind, by, for, from, in, near, of, on, to, under, with, without,
"in front of", "next to" P @PREPOSITION (pform = %stem);
