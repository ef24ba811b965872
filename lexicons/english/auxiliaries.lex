# English auxiliaries, the copula and modals, with their contractions. Model-written.

AUXILIARY(A, T) = tense = T, mood = indicative, (up check aux) = A;
CONTRACTED = (up check contracted) = +;
NEGATED = neg = +;

AM = @AUXILIARY(be, pres), @AGR(1, sg);
IS = @AUXILIARY(be, pres), @AGR(3, sg);
PLURAL-OR-YOU = ~[(up subj num) =c sg, (up subj pers) ~= 2];
ARE = @AUXILIARY(be, pres), @PLURAL-OR-YOU;
WAS = @AUXILIARY(be, past), (up subj num) = sg, (up subj pers) ~= 2;

# The second alternative is "if I were".
WERE = (up check aux) = be, tense = past,
    { mood = indicative, @PLURAL-OR-YOU
    | mood = subjunctive, (up subj num) =c sg, (up subj pers) ~= 2, (up check irrealis) =c + };

# These can start a condition: had it rained, should it rain.
CONDITIONAL = (up check conditional) = +;

am "BE[fin]" @AM;
"'m" "BE[fin]" @AM @CONTRACTED;
is "BE[fin]" @IS;
"'s" "BE[fin]" @IS @CONTRACTED;
"isn't" "BE[fin]" @IS @NEGATED;
are "BE[fin]" @ARE;
"'re" "BE[fin]" @ARE @CONTRACTED;
"aren't" "BE[fin]" @NEGATED { @ARE | @AM, (up check inverted) =c + };
was "BE[fin]" @WAS;
"wasn't" "BE[fin]" @WAS @NEGATED;
were "BE[fin]" @WERE @CONDITIONAL;
"weren't" "BE[fin]" @WERE @NEGATED;
be "BE[base]";
been "BE[perf]";
being "BE[ing]";

HAS = @AUXILIARY(have, pres), @AGR(3, sg);
HAVE = @AUXILIARY(have, pres), @NOT-3SG;
HAD = @AUXILIARY(have, past);

has "HAVE[fin]" @HAS;
"'s" "HAVE[fin]" @HAS @CONTRACTED;
"hasn't" "HAVE[fin]" @HAS @NEGATED;
have "HAVE[fin]" @HAVE | "HAVE[base]";
"'ve" "HAVE[fin]" @HAVE @CONTRACTED | "HAVE[base]" @CONTRACTED;
"haven't" "HAVE[fin]" @HAVE @NEGATED;
had "HAVE[fin]" @HAD @CONDITIONAL;
"'d" "HAVE[fin]" @HAD @CONTRACTED;
"hadn't" "HAVE[fin]" @HAD @NEGATED;
having "HAVE[ing]";

does DO @AUXILIARY(do, pres) @AGR(3, sg);
"doesn't" DO @AUXILIARY(do, pres) @AGR(3, sg) @NEGATED;
do DO @AUXILIARY(do, pres) @NOT-3SG | DO-IMP (emphatic = +);
"don't" DO @AUXILIARY(do, pres) @NOT-3SG @NEGATED | DO-IMP @NEGATED;
"do not" DO-IMP @NEGATED ((up subj pron-type) = null);
did DO @AUXILIARY(do, past);
"didn't" DO @AUXILIARY(do, past) @NEGATED;
"let's" LETS (@NULL-PRONOUN((up subj)), @AGR(1, pl));

MODAL(M, T) = pred = 'M<XCOMP> SUBJ', (up xcomp subj) = (up subj), tense = T, mood = indicative,
    (up check aux) = M;

can MODAL @MODAL(can, pres);
"can't", cannot MODAL @MODAL(can, pres) @NEGATED;
could MODAL @MODAL(could, pres);
"couldn't" MODAL @MODAL(could, pres) @NEGATED;
will MODAL @MODAL(will, fut);
"'ll" MODAL @MODAL(will, fut) @CONTRACTED;
"won't" MODAL @MODAL(will, fut) @NEGATED;
would MODAL @MODAL(would, pres);
"'d" MODAL @MODAL(would, pres) @CONTRACTED;
"wouldn't" MODAL @MODAL(would, pres) @NEGATED;
shall MODAL @MODAL(shall, fut);
"shan't" MODAL @MODAL(shall, fut) @NEGATED;
should MODAL @MODAL(should, pres) @CONDITIONAL;
"shouldn't" MODAL @MODAL(should, pres) @NEGATED;
may MODAL @MODAL(may, pres);
might MODAL @MODAL(might, pres);
"mightn't" MODAL @MODAL(might, pres) @NEGATED;
must MODAL @MODAL(must, pres);
"mustn't" MODAL @MODAL(must, pres) @NEGATED;
ought MODAL @MODAL(ought, pres) { (up check takes-to) = + | neg =c + };
"oughtn't" MODAL @MODAL(ought, pres) @NEGATED ((up check takes-to) = +);
"had better", "'d better" MODAL @MODAL(better, pres) ((up check uninverted) = +, @MARK(Fixed));
"would rather", "'d rather" MODAL @MODAL(rather, pres) ((up check uninverted) = +, @MARK(Fixed));

# "Need" and "dare" are modals only in negations and questions.
NON-ASSERTIVE = ~[~(up neg), clause-type ~= int];
need MODAL @MODAL(need, pres) @NON-ASSERTIVE;
"needn't" MODAL @MODAL(need, pres) @NEGATED;
dare MODAL @MODAL(dare, pres) @NON-ASSERTIVE;

# is going to rain; used to sing; has got to go; is supposed to help; is about to start
going Ving @PRES-PART (pred = 'go<XCOMP> SUBJ', passive = -, @CONTROLLED(subj, to));
used Vfin @PAST (pred = 'use<XCOMP> SUBJ', passive = -, @CONTROLLED(subj, to));
use Vbase @BASE (pred = 'use<XCOMP> SUBJ', passive = -, @CONTROLLED(subj, to), tense =c past);
about A @ADJ-RAISING;

# got fed; had it mended
get V strong(got, got) double also-participle(gotten)
    { @SUBJECT-RAISING(passive) | @OBJECT-RAISING(passive), passive = - };
have V have @OBJECT-RAISING(passive) (passive = -);
want, need V verb @OBJECT-RAISING(passive) (passive = -);
