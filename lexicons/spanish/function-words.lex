# Spanish function words. Model-written.

class forms(LA, LOS, LAS) =
    - @MASC @NUM(sg) | LA @FEM @NUM(sg) | LOS @MASC @NUM(pl) | LAS @FEM @NUM(pl);
class o-a -o = -o @MASC @NUM(sg) | -a @FEM @NUM(sg) | -os @MASC @NUM(pl) | -as @FEM @NUM(pl);
class os-as -os = -os @MASC @NUM(pl) | -as @FEM @NUM(pl);
class s-plural = - @NUM(sg) | -s @NUM(pl);

# Articles. Directly before a stressed "a", the feminine takes "el" and "un": el agua.
DETERMINER(LEMMA, TYPE) = (up spec det pred) = 'LEMMA', (up spec det det-type) = TYPE;
THE(G, N) = @DETERMINER(el, def), def = +, gend = G, num = N;
BEFORE-STRESSED-A = (up check stressed-a) =c +, ~(up check premodified);
el D { @THE(masc, sg) | @THE(fem, sg), @BEFORE-STRESSED-A } ((up check el) = +)
 | ARTICLE @THE(masc, sg) ((up check el) = +);
la D @THE(fem, sg) (~@BEFORE-STRESSED-A) | ARTICLE @THE(fem, sg);
los D @THE(masc, pl) | ARTICLE @THE(masc, pl);
las D @THE(fem, pl) | ARTICLE @THE(fem, pl);
lo ARTICLE @THE(masc, sg) (ntype = neuter);
INDEFINITE(G, N) = @DETERMINER(un, indef), gend = G, num = N, (up pred fn) ~= pro;
un D { @INDEFINITE(masc, sg) | @INDEFINITE(fem, sg), @BEFORE-STRESSED-A };
una D @INDEFINITE(fem, sg);
unos D @INDEFINITE(masc, pl);
unas D @INDEFINITE(fem, pl);
contraction: al = a + el ((up check fused) = +) | del = de + el ((up check fused) = +);

# Demonstratives and possessives
DEMONSTRATIVE = @DET(demon), def = +;
POINTING = pred = 'pro', pron-type = demon, pron-form = %stem, pers = 3, def = +;
este D forms(esta, estos, estas) @DEMONSTRATIVE | PRON forms(esta, estos, estas) @POINTING @MARK(Headless);
ese D forms(esa, esos, esas) @DEMONSTRATIVE | PRON forms(esa, esos, esas) @POINTING @MARK(Headless);
aquel D forms(aquella, aquellos, aquellas) @DEMONSTRATIVE
    | PRON forms(aquella, aquellos, aquellas) @POINTING @MARK(Headless);
éste PRON forms(ésta, éstos, éstas) @POINTING;
ése PRON forms(ésa, ésos, ésas) @POINTING;
aquél PRON forms(aquélla, aquéllos, aquéllas) @POINTING;
esto, eso, aquello, ello PRON @POINTING @MASC @NUM(sg) (ntype = neuter);
THEIR = (up spec poss pred) = 'pro', (up spec poss pers) = 3;
OWNED(P) = pred = '%stem<SUBJ>', atype = predicative, @WITH-SER, (up owner pers) = P;
mi D s-plural @POSSESSIVE(1, sg) (def = +);
tu D s-plural @POSSESSIVE(2, sg) (def = +);
su D s-plural @THEIR (def = +);
nuestro D o-a @POSSESSIVE(1, pl) (def = +) | POSS o-a @POSSESSIVE(1, pl) | A o-a @OWNED(1);
vuestro D o-a @POSSESSIVE(2, pl) (def = +) | POSS o-a @POSSESSIVE(2, pl) | A o-a @OWNED(2);
mío POSS o-a @POSSESSIVE(1, sg) | A o-a @OWNED(1);
tuyo POSS o-a @POSSESSIVE(2, sg) | A o-a @OWNED(2);
suyo POSS o-a @THEIR | A o-a @OWNED(3);

# Quantifiers
QUANTIFIES(LEMMA) = (up spec quant pred) = 'LEMMA';
QUANTIFIER = (up spec quant pred) = '%stem';
SOMEONE = pred = '%stem', pron-type = quant, pers = 3;
todo ALL o-a @QUANTIFIER | PRON @SOMEONE @MASC @NUM(sg) ((up check doubled) = +);
# todos sabemos; la mayoría de los niños saben
todos PRON os-as (pred = 'todo', pron-type = quant, (up check doubled) = +);
"la mayoría de", "la mayor parte de", "la mitad de", "el resto de" ALL @QUANTIFIER @NUM(pl);
mucho, poco, demasiado Q o-a @QUANTIFIER;
tanto Q o-a @QUANTIFIER (degree = equative) | SO-MANY o-a @QUANTIFIER (degree = equative);
varios, ambos Q os-as @QUANTIFIER;
bastante Q s-plural @QUANTIFIER;
más, menos Q @QUANTIFIER @COMPARATIVE;
"un poco de" D @QUANTIFIER @NUM(sg);
otro OTHER o-a ((up spec alt pred) = 'otro', (up spec det det-type) ~= indef);
demás OTHER @NUM(pl) ((up spec alt pred) = 'demás', def =c +);
cada D @DET(quant) { num = sg | num = pl, (up spec number) };
tal D @QUANTIFIER @NUM(sg);
tales D @QUANTIFIES(tal) @NUM(pl);
cualquier D @QUANTIFIER @NUM(sg);
algún D @QUANTIFIES(alguno) @NUM(sg) { @MASC | @FEM, @BEFORE-STRESSED-A };
alguna Q @QUANTIFIES(alguno) @FEM @NUM(sg);
algunos Q os-as @QUANTIFIES(alguno);
ningún Dneg @QUANTIFIES(ninguno) @NUM(sg) { @MASC | @FEM, @BEFORE-STRESSED-A };
ninguna Dneg @QUANTIFIES(ninguno) @FEM @NUM(sg) | PRONneg @SOMEONE @FEM @NUM(sg);
ninguno PRONneg @SOMEONE @MASC @NUM(sg);
uno PRON o-a @SOMEONE @MARK(Headless);
alguno, "cada uno", algo PRON @SOMEONE @MASC @NUM(sg);
"cada una" PRON @SOMEONE @FEM @NUM(sg);
cualquiera PRON @SOMEONE @NUM(sg);
alguien PRON @SOMEONE @HUMAN @NUM(sg);
nadie PRONneg @SOMEONE @HUMAN @NUM(sg);
nada PRONneg @SOMEONE @MASC @NUM(sg) (ntype = neuter) | NEVER @PRED @MARK(Rare);

# Personal pronouns
STRONG(P, N) = @PRONOUN(P, N), @HUMAN, def = +, (up check doubled) = +;
yo PRON @STRONG(1, sg) (case = nom);
tú PRON @STRONG(2, sg) (case = nom);
mí PRON @STRONG(1, sg) (case = obl);
ti PRON @STRONG(2, sg) (case = obl);
sí PRON @PRONOUN(3, sg) (case = obl, (up check doubled) = +);
él PRON @STRONG(3, sg) @MASC;
ella PRON @STRONG(3, sg) @FEM;
usted PRON @STRONG(3, sg);
nosotros PRON os-as @STRONG(1, pl);
vosotros PRON os-as @STRONG(2, pl);
ellos PRON os-as @STRONG(3, pl);
ustedes PRON @STRONG(3, pl);
mismo SELF o-a (emphatic = +);
WITH(P) = pred = 'con<OBJ>', pform = con, (up obj pred) = 'pro', (up obj pers) = P, (up obj num) = sg;
conmigo P-PRON @WITH(1);
contigo P-PRON @WITH(2);
consigo P-PRON @WITH(3);

# Clitics
me CL1 @PARTICIPANT(1, sg) | REFL1 @ONESELF(1, sg);
nos CL1 @PARTICIPANT(1, pl) | REFL1 @ONESELF(1, pl);
te CL2 @PARTICIPANT(2, sg) | REFL2 @ONESELF(2, sg);
os CL2 @PARTICIPANT(2, pl) | REFL2 @ONESELF(2, pl);
se SE { @REFLEXIVE(3) | @IMPERSONAL-SE }
 | SEdat { @DATIVE-AS(obj-th, 3) | @DATIVE-AS(affected, 3), @AFFECTED };
lo CLacc { @ACCUSATIVE(3, sg), (up obj gend) = masc
         | (up xcomp pred) = 'pro', @TAKES(np), @MARK(Rare) };
la CLacc @ACCUSATIVE(3, sg) ((up obj gend) = fem);
los CLacc @ACCUSATIVE(3, pl) ((up obj gend) = masc);
las CLacc @ACCUSATIVE(3, pl) ((up obj gend) = fem);
le CLdat { @DATIVE-CLITIC(3, sg) | @ACCUSATIVE(3, sg), (up obj human) = +, @MARK(Affected) };
les CLdat { @DATIVE-CLITIC(3, pl) | @ACCUSATIVE(3, pl), (up obj human) = +, @MARK(Affected) };

# The host keeps its stress, which may need an accent: dámelo. Note also sentémonos and sentaos.
clitics: -me, -te, -se, -nos, -os, -lo, -la, -los, -las, -le, -les
         CL1 CL2 REFL1 REFL2 SE SEdat CLacc CLdat ((up check joined) = +)
  | host V PERFinf PERFger PROGinf
  | "0 -> ! / # [^áéíóú+]* + [^+]* + _"
  | "0 -> ! / # [^áéíóú+]* [aeiou] [^aeiouáéíóú+]{1,} [iu]? [aeo] n? + _ [mtsnl]"
  | "á -> a" "é -> e" "í -> i" "ó -> o" "ú -> u" "e -> é / # d _ +"
  | "0 -> s / mo _ + nos" "0 -> d / [aei] _ + os";

# Negation
no NEG (neg = +, (up check neg) = no) | TAG @PRED | INTERJ @PRED;
nunca, jamás, tampoco, "nunca más" NEVER @PRED;
ni, "ni siquiera" NOR;
sí, no, también, tampoco POLAR @PRED;
"o no" OR-NOT @PRED;

# Prepositions. CHECK PLACE marks those that a verb of place or motion accepts.
PREP = @PREPOSITION, pform = %stem;
SPATIAL = @PREP, (up check place) = +;
LOCATING = @SPATIAL, (up check location) = +;
WITH-INFINITIVE = (up check clausal) = +;
a P @SPATIAL @WITH-INFINITIVE @CONTRACTS((up obj)) | K;
de P @SPATIAL @WITH-INFINITIVE @CONTRACTS((up obj)) | OF;
en P @LOCATING @WITH-INFINITIVE;
por P @SPATIAL @WITH-INFINITIVE | BY (pform = por);
para, hasta P @SPATIAL @WITH-INFINITIVE;
con, tras P @PREP @WITH-INFINITIVE;
sin P @PREP @WITH-INFINITIVE | WITHOUT @PREP;
desde, hacia, sobre, contra, ante P @SPATIAL;
bajo P @LOCATING;
entre P @SPATIAL ((up check nominative) = +);
según, como, excepto, salvo P @PREP ((up check nominative) = +);
durante, mediante, "desde hace" P @PREP;
"cerca de", "lejos de", "delante de", "detrás de", "encima de", "debajo de", "dentro de",
"fuera de", "al lado de", "enfrente de", "alrededor de", "junto a", "frente a", "a través de",
"en medio de", "a la derecha de", "a la izquierda de", "a lo largo de"
    P @LOCATING @CONTRACTS((up obj)) @MARK(Idiom);
"antes de", "después de", "además de", "a pesar de", "en vez de", "en lugar de", "acerca de",
"a causa de", "gracias a", "debido a", "a partir de", "respecto a", "a punto de", "a favor de",
"en contra de", "en cuanto a", "junto con"
    P @PREP @WITH-INFINITIVE @CONTRACTS((up obj)) @MARK(Idiom);
hace, hacía AGO @PREPOSITION (adv-type = time);
antes, después, "más tarde" LATER @ADV-TIME;

# Conjunctions, with the mood that each selects
que C (comp-form = que) | REL @RELATIVE (pers = 3) | RELinf;
a RELinf;
y, e CONJ (coord-form = y);
o, u CONJ (coord-form = o);
pero CONJ (coord-form = pero);
"sino que" CONJ (coord-form = pero);
sino CONJ (coord-form = pero) | BUT (coord-form = pero);
y, pero, pues, o, "así que" LINK @PRED;
tanto BOTH;
como AS;
SUBORDINATOR = pred = '%stem<COMP>';
porque, "ya que", "puesto que", "dado que", "así que", pues, "desde que", "mientras que", "por lo que",
"ahora que", "debido a que", "gracias a que"
    SUB @SUBORDINATOR ((up comp mood) = indicative);
"para que", "sin que", "antes de que", "antes que", "a menos que", "a no ser que", "con tal de que",
"en caso de que", "a fin de que", "como si" SUB @SUBORDINATOR ((up comp mood) = subjunctive);
aunque, como, "a pesar de que", "de modo que", "de manera que" SUB @SUBORDINATOR;
cuando, mientras, "hasta que", "después de que", "en cuanto", "siempre que", "cada vez que",
"tan pronto como", "una vez que", "cuanto más", "cuanto menos", "a medida que"
    SUB @SUBORDINATOR ((up comp tense) ~= fut);
si SUB @SUBORDINATOR
       ({ (up comp mood) = indicative, (up comp tense) ~= fut, (up comp tense) ~= cond
        | (up comp mood) = subjunctive, (up comp tense) = impf })
 | WHETHER (comp-form = si);
al SUBinf @SUBORDINATOR;

# Question words and relatives
ASKING = pred = 'pro', pron-type = int, pron-form = %stem;
qué PRONwh @ASKING @NUM(sg) (pers = 3) | Dwh @DET(int) | EXCL @PRED;
quién PRONwh @ASKING @HUMAN @NUM(sg) (pers = 3);
quiénes PRONwh @ASKING @HUMAN @NUM(pl) (pers = 3);
cuál PRONwh @ASKING @NUM(sg) (pers = 3);
cuáles PRONwh @ASKING @NUM(pl) (pers = 3);
cuánto PRONwh o-a @ASKING (pers = 3, ~[num =c sg, case =c nom])
     | Dwh o-a @DET(int) | ADVwh @ASKING (adv-type = degree);
dónde, adónde ADVwh @ASKING (adv-type = place, (up check place) = +);
cuándo ADVwh @ASKING (adv-type = time);
cómo, "qué tal" ADVwh @ASKING (adv-type = manner) | HOW @ASKING;
"por qué" WHY @ASKING @MARK(Idiom);
quien WHO @RELATIVE @NUM(sg) (pers = 3);
quienes WHO @RELATIVE @NUM(pl) (pers = 3);
"lo que", "lo cual" RELsum @RELATIVE @MASC @NUM(sg) (pers = 3);
cual WHICH @RELATIVE @NUM(sg);
cuales WHICH @RELATIVE @NUM(pl);
cuyo WHOSE o-a ((up spec poss pred) = 'pro', (up spec poss pron-type) = rel);
donde, adonde ADVrel @RELATIVE (adv-type = place, (up check place) = +);

# Degree and focus
muy, mucho, muchísimo, bastante, demasiado, poco, "un poco", algo DEG @PRED;
más, menos COMPAR @COMPARATIVE (degree-form = %stem) | ADVquant @PRED @COMPARATIVE (adv-type = degree);
tan COMPAR (degree = equative) | SO (degree = equative);
"igual de" COMPAR @COMPARATIVE;
mucho, muchísimo, poco, "un poco", bastante, demasiado ADVquant @PRED (adv-type = degree);
tanto ADVquant @PRED (degree = equative, adv-type = degree)
    | SO-MUCH @PRED (degree = equative, adv-type = degree);
que THAN (pred = 'que<OBL-COMPAR>', (up check degree) = comparative)
  | SO-THAT (pred = 'que<COMP>');
"de lo que" THAN-WHAT (pred = 'de<COMP>', (up check degree) = comparative);
lo HOW-MUCH @PRED;
como THAN (pred = 'como<OBL-COMPAR>', (up check degree) = equative);
casi, solo, sólo, solamente, incluso, también, justo FOCUS @PRED @MARK(Attachment);
quizá, quizás, "tal vez", ojalá, acaso, probablemente, posiblemente ADVmood @PRED;

# Titles, greetings and punctuation
don, doña, san, "Sr.", "Sra.", "Dr.", "Dra." TITLE @PRED;
sí, hola, adiós, gracias, "muchas gracias", "de nada", "por favor", perdón, vale, bueno, claro,
"buenos días", "buenas tardes", "buenas noches", "hasta luego", "hasta mañana", "hasta pronto",
"mucho gusto", "de acuerdo", "por supuesto", felicidades, oh, ah, ay, "lo siento", oye, oiga,
mira, perdona, perdone, disculpa, disculpe, encantado, encantada, enhorabuena, "buen provecho",
"buena suerte", "buen viaje", "feliz cumpleaños", "feliz Navidad", bienvenido, bienvenida,
bienvenidos, "claro que sí", "claro que no" INTERJ @PRED;
"por favor" PLEASE @PRED @MARK(Idiom);
verdad, vale, eh TAG @PRED;
"," COMMA;
";" SEMICOLON;
":" COLON;
"\"", "«", "»" QUOTE;
"." PERIOD;
"¿" OPEN-Q;
"?" CLOSE-Q;
"¡" OPEN-X;
"!" CLOSE-X;
