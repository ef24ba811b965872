# English function words. Model-written.

# ---- Determiners and quantifiers

SG-COUNT = num = sg, (up check count) = +;
ADVERBIAL = (up check adverbial) = +;
UNIVERSAL = (up check universal) = +, (up check negatable) = +;

the D @DET(def) | THE;
a, an D @DET(indef) @SG-COUNT (ntype ~= gerund) | ONE-ARTICLE;
another D @DET(indef) (num = sg);
this, that D @DET(demon) @NUM(sg) @ADVERBIAL;
these, those D @DET(demon) @NUM(pl) @ADVERBIAL;
every D @QUANTIFIER @SG-COUNT @ADVERBIAL @UNIVERSAL;
each, either, neither D @QUANTIFIER @SG-COUNT @ADVERBIAL;
all D @QUANTIFIER @ADVERBIAL @UNIVERSAL (~[num =c sg, (up check count) =c +, ~(up check time)]);
both D @QUANTIFIER @NUM(pl);
some D @QUANTIFIER @ADVERBIAL;
any D @QUANTIFIER @ADVERBIAL @UNIVERSAL;
no D @QUANTIFIER ((up check negative) = +, (up check universal) = +);
whatever, whichever D @QUANTIFIER;
all PREDET ((up spec predet pred) = '%stem', ~(up spec quant), (up spec det det-type) ~= indef);
both PREDET ((up spec predet pred) = '%stem', ~(up spec quant), num = pl);
half, twice, quite PREDET ((up spec predet pred) = '%stem', ~(up spec quant));
such SUCH @PRED;
same A @ADJ (degree = equative);
own, other, only A @ADJ-ATTRIBUTIVE;
"the other day", "the other night" ADV @ADV-TIME (@MARK(Fixed));
next, last NEXT @PRED | A @ADJ (degree = ordinal);
"what a", "what an" WHAT-A ((up spec det pred) = 'what a', (up spec det det-type) = excl);

many, few Q @PRED @NUM(pl);
several, "a few", "a couple of", "quite a few" Q @PRED @NUM(pl) (degree = positive);
much, little, "a little" Q @PRED @NUM(sg) ((up check count) = -);
"a lot of", "lots of", "plenty of", enough Q @PRED @BARE-NOUN ((up check partitive) = +, @MARK(Fixed));
more, "some more", "any more", "no more" Q @PRED @COMPARATIVE @BARE-NOUN;
fewer Q @PRED @COMPARATIVE @NUM(pl);
less Q @PRED @COMPARATIVE @NUM(sg) ((up check count) = -);
most, least, fewest Q @PRED @SUPERLATIVE @BARE-NOUN ((up check partitive) = +);

all, some, any, most, half, enough, "a lot", lots, plenty PART
    @QUANTIFIER (pred = 'pro', ntype = pronoun, pers = 3, (up check negatable) = +);
each, either, neither, another QPRON @QUANTIFIER @NUM(sg);
both QPRON @QUANTIFIER @NUM(pl);
none QPRON @QUANTIFIER;
all, both, each FLOAT @PRED;
almost, nearly, about, around, approximately, roughly, exactly, over, "at least", "at most",
    "more than", "less than", "fewer than", "up to", "all but", practically, virtually
    APPROX @PRED (@MARK(Fixed));
"'s", "'" POSS;

# ---- Pronouns

I PRON @PERSONAL-AS(1, sg, nom) (human = +);
me PRON @PERSONAL-AS(1, sg, acc) (human = +);
we PRON @PERSONAL-AS(1, pl, nom);
us PRON @PERSONAL-AS(1, pl, acc);
you PRON @PERSONAL(2);
he PRON @PERSONAL-AS(3, sg, nom) @MASC;
him PRON @PERSONAL-AS(3, sg, acc) @MASC;
she PRON @PERSONAL-AS(3, sg, nom) @FEM;
her PRON @PERSONAL-AS(3, sg, acc) @FEM;
it PRON @PERSONAL(3) (num = sg, gend = neut, human = -, @MARK(Referential))
 | PRON @EXPLETIVE-PRONOUN (num = sg);
there PRON @EXPLETIVE-PRONOUN;
they PRON @PERSONAL-AS(3, pl, nom);
them PRON @PERSONAL-AS(3, pl, acc);
this, that PRON @OTHER-PRONOUN(demon) (pers = 3, num = sg, human = -);
these, those PRON @OTHER-PRONOUN(demon) (pers = 3, num = pl);
those THOSE @OTHER-PRONOUN(demon) (pers = 3, num = pl);
"each other", "one another" PRON @OTHER-PRONOUN(recip) (pers = 3, case ~= nom, @MARK(Fixed));
mine, ours PRON @POSSESSED(1);
yours PRON @POSSESSED(2);
his, hers, theirs PRON @POSSESSED(3);

my PRONposs @POSSESSOR(1) @NUM(sg);
our PRONposs @POSSESSOR(1) @NUM(pl);
your PRONposs @POSSESSOR(2);
his PRONposs @POSSESSOR(3) @NUM(sg) @MASC;
her PRONposs @POSSESSOR(3) @NUM(sg) @FEM;
its PRONposs @POSSESSOR(3) @NUM(sg);
their PRONposs @POSSESSOR(3) @NUM(pl);

myself REFL @REFLEXIVE(1, sg);
ourselves REFL @REFLEXIVE(1, pl);
yourself REFL @REFLEXIVE(2, sg);
yourselves REFL @REFLEXIVE(2, pl);
himself REFL @REFLEXIVE(3, sg) @MASC;
herself REFL @REFLEXIVE(3, sg) @FEM;
itself REFL @REFLEXIVE(3, sg) (gend = neut, human = -);
themselves REFL @REFLEXIVE(3, pl);

INDEFINITE(H) = @OTHER-PRONOUN(indef), pers = 3, num = sg, human = H;
someone, somebody, anyone, anybody, nobody, "no one" INDEF @INDEFINITE(+);
everyone, everybody INDEF @INDEFINITE(+) ((up check negatable) = +);
something, anything, nothing INDEF @INDEFINITE(-);
everything INDEF @INDEFINITE(-) ((up check negatable) = +);
else ELSE @PRED;
one N noun @COUNT @ANIMATE (~[num =c sg, ~(up spec det), ~(up spec quant), ~(up spec poss)]);
other N noun @COUNT @ANIMATE (num ~= sg) | N singular @COUNT @ANIMATE ((up spec det));

# ---- Question words and relative words

WH-PRONOUN(T) = @OTHER-PRONOUN(T), pers = 3;
who PRONwh @WH-PRONOUN(int) | REL @WH-PRONOUN(rel) (human = +);
whom PRONwh @WH-PRONOUN(int) (case = acc) | REL @WH-PRONOUN(rel) (human = +, case = acc);
what PRONwh @WH-PRONOUN(int) (human = -) | Dwh @DET(int);
which PRONwh @WH-PRONOUN(int) | Dwh @DET(int) | REL @WH-PRONOUN(rel) (human = -);
that REL @WH-PRONOUN(rel);
whose WHOSE @WH-PRONOUN(poss);
what, whatever, whoever, whichever FREE @WH-PRONOUN(free) @NUM(sg);
where WH-ADVERB @ADV-PLACE ((up check predicate) = +) | ADVrel @ADV-PLACE ((up check predicate) = +);
where PRONwh @WH-PRONOUN(int) ((up check source) =c +);    # Where are you from?
wherever ADVrel @ADV-PLACE;
when WH-ADVERB @ADV-TIME ((up check predicate) = +) | ADVrel @ADV-TIME (@MARK(OddPosition));
why WH-ADVERB @ADV-SENTENCE | ADVrel @ADV-SENTENCE (@MARK(OddPosition));
how WH-ADVERB @ADV-MANNER ((up check predicate) = +) | HOW @PRED;
"how long", "how far" WH-ADVERB @ADV-TIME ((up check predicate) = +, @MARK(Fixed));
"what about", "how about" WHAT-ABOUT @PREPOSITION;
"why not" WHY-NOT (pred = 'why');

# ---- Complementisers and conjunctions

that C (comp-form = that);
whether, if WHETHER (comp-form = %stem, clause-type = int);
"or not" OR-NOT;
for FOR (comp-form = for);
to TO;
as AS;
of OF;
with WITH;
than, as THAN (pred = '%stem<OBL-COMPAR>', pform = %stem);
"in order", "so as" IN-ORDER (pred = '%stem<COMP>', @MARK(Fixed));

SUBORDINATOR = pred = '%stem<COMP>';
because, since, before, after, as, till, whereas, "so that", "now that", "in case", "as soon as",
    "as long as", "even though", provided, "provided that", wherever, "by the time", "every time"
    SUBORD @SUBORDINATOR;
when, whenever, while, although, though, unless, until, once SUBORD @SUBORDINATOR ((up check reduced) = +);
if, "as if", "as though" SUBORD @SUBORDINATOR ((up check reduced) = +, (up comp check irrealis) = +);

and CONJ (coord-form = and) | AND;
or, but, yet CONJ (coord-form = %stem);
so, then CONJ (coord-form = %stem, (up tense), (up clause-type));
"and then" CONJ (coord-form = and, (up vform), @MARK(OddPosition));
nor CONJ (coord-form = nor, precoord-form =c neither);
"as well as" CONJ (coord-form = and, @MARK(Fixed));
"but also" CONJ (coord-form = and, precoord-form =c not-only, @MARK(Fixed));
both PRECONJ (precoord-form = both, coord-form = and);
either PRECONJ (precoord-form = either, coord-form = or);
neither PRECONJ (precoord-form = neither, coord-form = nor);
"not only" PRECONJ (precoord-form = not-only, coord-form = and);

# ---- Prepositions and particles

above, across, against, along, alongside, among, amongst, around, at, behind, below, beneath, beside,
    between, beyond, by, in, inside, into, near, on, onto, opposite, outside, over, past,
    round, through, throughout, to, toward, towards, under, underneath, upon, via, with, within
    P @PLACE-PREPOSITION;
from P @PLACE-PREPOSITION ((up obj check source) = +);

# Before a pronoun these need a verb that selects them: fell off it, but not "turned off it".
down, off, out, up P @PLACE-PREPOSITION (~[(up obj pron-type) =c pers, ~(up check selected)]);
"in front of", "next to", "out of", "on top of", "close to", "away from", "far from", "ahead of"
    P @PLACE-PREPOSITION (@MARK(Fixed));
about, after, as, before, besides, concerning, despite, during, except, for, including, like, of,
    per, regarding, since, till, unlike, until, without P @OTHER-PREPOSITION;
"according to", "apart from", "as for", "because of", "due to", "except for", "in spite of",
    "instead of", "on behalf of", "prior to", "rather than", "such as", "thanks to", "along with"
    P @OTHER-PREPOSITION (@MARK(Fixed));
right, just, straight, back, only, even, shortly, directly ADVprep @PRED;
ago AGO @PREPOSITION (adv-type = time);
later, earlier AGO @PREPOSITION (adv-type = time, (up obj spec), @MARK(Fixed));

about, across, ahead, along, apart, around, aside, away, back, behind, by, down, forward, in, off,
    on, out, over, round, sure, through, together, up,
    long PRT (prt-form =c %stem, @MARK(Fixed));
around, down, in, off, on, out, over, up, behind, below, above
    ADV @ADV-PLACE (@MARK(OddPosition));
before, since ADV @ADV-TIME (@MARK(OddPosition));

# Nouns that need no determiner after a preposition of place: at school, in bed.
bed, breakfast, camp, church, class, college, court, dawn, dinner, foot, hand, holiday, home,
    hospital, jail, lunch, midnight, night, noon, prison, sale, school, sea, stage, television,
    town, university, vacation Nbare @NOUN (ntype = bare, num = sg, @MARK(BareNoun));

# ---- Negation, degree and focus

not NEG (neg = +);
never, rarely, seldom, hardly, scarcely, "only then", little ADVneg @ADV-FREQUENCY;
so SO ((up check polarity) = +);
neither, nor SO ((up check polarity) = -);
too ADVtoo @ADV-SENTENCE;
either ADVeither @ADV-SENTENCE;
much ADVeither @ADV-MANNER;
"at all" ADV @ADV-MANNER (@MARK(Fixed));
"as well" ADVtoo @ADV-SENTENCE (@MARK(Fixed));

very, quite, rather, pretty, really, extremely, somewhat, highly, incredibly, terribly, awfully,
    amazingly, enormously, exceptionally, genuinely, hugely, immensely, mildly, moderately,
    reasonably, remarkably, ridiculously, sufficiently, unusually, utterly, wonderfully,
    relatively, almost, nearly, absolutely, "a bit", "a little" DEG @PRED (degree = positive);
more, less DEG @PRED (degree = comparative);
most, least DEG @PRED (degree = superlative);
as DEG @PRED (degree = equative);
too DEG @PRED (degree = excessive);
so DEG @PRED (degree = result);
enough ENOUGH @PRED (degree = sufficient);
much, far, even, slightly, no, any, twice, half, just, "a lot", "a bit", "a little" DIFFERENTIAL @PRED;
only, even, just, especially, particularly FOCUS @PRED;
only, even, just, merely, also, really, almost, nearly, quite, rather ADV @ADVERB(focus);
also ADV @ADV-SENTENCE (@MARK(OddPosition));
much ADV @ADV-MANNER (@MARK(OddPosition), (up degree));
more, less ADV @ADV-MANNER @COMPARATIVE (@MARK(OddPosition));
most ADV @ADV-MANNER @SUPERLATIVE (@MARK(OddPosition));
"a lot", "a little", "a bit", enough, so ADV @ADV-MANNER (@MARK(Headless));

# ---- Titles, interjections and punctuation

"Mr.", "Mrs.", "Ms.", "Dr.", "Prof.", "St.", Mr, Mrs, Ms, Dr, Miss, Professor, Doctor, President,
    Sir, Lady, Lord, King, Queen, Captain, Uncle, Aunt TITLE @PRED;
please PLEASE @PRED;
yes, no, oh, ah, well, hello, hi, hey, goodbye, bye, okay, OK, please, sorry, thanks, wow, welcome,
    congratulations, "thank you", "thank you very much", "excuse me", "good morning",
    "good afternoon", "good evening", "good night", "good luck", "happy birthday" INTJ @PRED;

"," COMMA;
"(" OPEN-BRACKET;
")" CLOSE-BRACKET;
"." PERIOD;
"?" QUESTION-MARK;
"!" EXCLAMATION-MARK;
";" SEMICOLON;
":" COLON;
"-" HYPHEN;
