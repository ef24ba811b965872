# Spanish verbs: the simple tenses, the imperative, the infinitive, the gerund and the participle.
# The templates that the cells call are in grammars/spanish/frames.gram.

PRESENT(P, N) = @FINITE(pres, indicative, P, N);
PRETERITE(P, N) = @FINITE(pret, indicative, P, N);
IMPERFECT(P, N) = @FINITE(impf, indicative, P, N);
FUTURE(P, N) = @FINITE(fut, indicative, P, N);
CONDITIONAL(P, N) = @FINITE(cond, indicative, P, N);
PRES-SUBJ(P, N) = @FINITE(pres, subjunctive, P, N);
PAST-SUBJ(P, N) = @FINITE(impf, subjunctive, P, N);

class participles =
    part.fem: part-a "o + -> 0" @PARTICIPLE(fem, sg) | part.pl: part-s @PARTICIPLE(masc, pl)
  | part.fem.pl: part.fem-s @PARTICIPLE(fem, pl);

# The stems, as in sentir and tener: strong (sient-e), weak (sint-ió), strong1 (teng-o),
# weak1 (teng-amos), preterite (tuv-ieron) and future (tendr-é).
class er -er : participles =
    "c -> z / [^z] _ + [aáo]" | "g -> j / _ + [aáo]" | "gu -> g / _ + [aáo]"
  | "i -> y / ([aeo]|[^gq]u) + _ [eéó]" | "i -> í / [aeo] + _ (ste|mos|do)"
  | "i -> 0 / (ñ|ll) + _ [eéó]"
  | stem strong: - | stem weak: - | stem strong1: strong | stem weak1: weak
  | stem preterite: weak | stem future: -er
  | inf: -er @INFINITIVE | ger: weak-iendo @GERUND | part: -ido @PARTICIPLE(masc, sg)
  | imp.2sg: strong-e @IMPERATIVE(2, sg)
  | imp.2pl: -ed @IMPERATIVE(2, pl)
  | pres.1sg: strong1-o @PRESENT(1, sg) | pres.2sg: strong-es @PRESENT(2, sg)
  | pres.3sg: strong-e @PRESENT(3, sg) | pres.1pl: -emos @PRESENT(1, pl)
  | pres.2pl: -éis @PRESENT(2, pl) | pres.3pl: strong-en @PRESENT(3, pl)
  | pret.1sg: -í @PRETERITE(1, sg) | pret.2sg: -iste @PRETERITE(2, sg)
  | pret.3sg: preterite-ió @PRETERITE(3, sg) | pret.1pl: -imos @PRETERITE(1, pl)
  | pret.2pl: -isteis @PRETERITE(2, pl) | pret.3pl: preterite-ieron @PRETERITE(3, pl)
  | impf.1sg: -ía @IMPERFECT(1, sg) | impf.2sg: -ías @IMPERFECT(2, sg)
  | impf.3sg: -ía @IMPERFECT(3, sg) | impf.1pl: -íamos @IMPERFECT(1, pl)
  | impf.2pl: -íais @IMPERFECT(2, pl) | impf.3pl: -ían @IMPERFECT(3, pl)
  | fut.1sg: future-é @FUTURE(1, sg) | fut.2sg: future-ás @FUTURE(2, sg)
  | fut.3sg: future-á @FUTURE(3, sg) | fut.1pl: future-emos @FUTURE(1, pl)
  | fut.2pl: future-éis @FUTURE(2, pl) | fut.3pl: future-án @FUTURE(3, pl)
  | cond.1sg: future-ía @CONDITIONAL(1, sg) | cond.2sg: future-ías @CONDITIONAL(2, sg)
  | cond.3sg: future-ía @CONDITIONAL(3, sg) | cond.1pl: future-íamos @CONDITIONAL(1, pl)
  | cond.2pl: future-íais @CONDITIONAL(2, pl) | cond.3pl: future-ían @CONDITIONAL(3, pl)
  | subj.1sg: strong1-a @PRES-SUBJ(1, sg) | subj.2sg: strong1-as @PRES-SUBJ(2, sg)
  | subj.3sg: strong1-a @PRES-SUBJ(3, sg) | subj.1pl: weak1-amos @PRES-SUBJ(1, pl)
  | subj.2pl: weak1-áis @PRES-SUBJ(2, pl) | subj.3pl: strong1-an @PRES-SUBJ(3, pl)
  | ra.1sg: preterite-iera @PAST-SUBJ(1, sg) | ra.2sg: preterite-ieras @PAST-SUBJ(2, sg)
  | ra.3sg: preterite-iera @PAST-SUBJ(3, sg) | ra.1pl: preterite-iéramos @PAST-SUBJ(1, pl)
  | ra.2pl: preterite-ierais @PAST-SUBJ(2, pl) | ra.3pl: preterite-ieran @PAST-SUBJ(3, pl)
  | se.1sg: preterite-iese @PAST-SUBJ(1, sg) | se.2sg: preterite-ieses @PAST-SUBJ(2, sg)
  | se.3sg: preterite-iese @PAST-SUBJ(3, sg) | se.1pl: preterite-iésemos @PAST-SUBJ(1, pl)
  | se.2pl: preterite-ieseis @PAST-SUBJ(2, pl) | se.3pl: preterite-iesen @PAST-SUBJ(3, pl);

class third -ir : er =
    stem future: -ir | inf: -ir | imp.2pl: -id | pres.1pl: -imos | pres.2pl: -ís;

# The third conjugation, and the verb "ir" itself: the rules supply its missing stem.
class ir -ir : third =
    stem strong1: strong "^$ -> vay" | stem weak1: weak "^$ -> vay"
  | stem preterite: weak "^$ -> fu"
  | imp.2sg: strong-e "0 -> v / # _ +" | ger: weak-iendo "i -> y / # + _"
  | pres.1sg: strong1-o "ay + o -> oy / # v _"
  | pres.1pl: -imos "+ i -> va / # _" | pres.2pl: -ís "+ í -> vai / # _"
  | "+ e -> va / # _"                                                       # vas
  | "+ ía -> íba / # _ mos" | "+ ía -> iba / # _"                           # íbamos, iba
  | "+ [ií] -> fui / # _ (ste|mos|#)"                                       # fui
  | "+ i[óe] -> e / # fu _" | "+ ié -> é / # fu _";                         # fue, fuéramos

class ar -ar : participles =
    "c -> qu / _ + [eé]" | "gu -> gü / _ + [eé]" | "g -> gu / _ + [eé]" | "z -> c / _ + [eé]"
  | stem strong: - | stem weak: - | stem strong1: strong | stem weak1: weak
  | stem preterite: weak | stem future: -ar
  | inf: -ar @INFINITIVE | ger: -ando @GERUND | part: -ado @PARTICIPLE(masc, sg)
  | imp.2sg: strong-a @IMPERATIVE(2, sg)
  | imp.2pl: -ad @IMPERATIVE(2, pl)
  | pres.1sg: strong1-o @PRESENT(1, sg) | pres.2sg: strong-as @PRESENT(2, sg)
  | pres.3sg: strong-a @PRESENT(3, sg) | pres.1pl: -amos @PRESENT(1, pl)
  | pres.2pl: -áis @PRESENT(2, pl) | pres.3pl: strong-an @PRESENT(3, pl)
  | pret.1sg: -é @PRETERITE(1, sg) | pret.2sg: -aste @PRETERITE(2, sg)
  | pret.3sg: -ó @PRETERITE(3, sg) | pret.1pl: -amos @PRETERITE(1, pl)
  | pret.2pl: -asteis @PRETERITE(2, pl) | pret.3pl: -aron @PRETERITE(3, pl)
  | impf.1sg: -aba @IMPERFECT(1, sg) | impf.2sg: -abas @IMPERFECT(2, sg)
  | impf.3sg: -aba @IMPERFECT(3, sg) | impf.1pl: -ábamos @IMPERFECT(1, pl)
  | impf.2pl: -abais @IMPERFECT(2, pl) | impf.3pl: -aban @IMPERFECT(3, pl)
  | fut.1sg: future-é @FUTURE(1, sg) | fut.2sg: future-ás @FUTURE(2, sg)
  | fut.3sg: future-á @FUTURE(3, sg) | fut.1pl: future-emos @FUTURE(1, pl)
  | fut.2pl: future-éis @FUTURE(2, pl) | fut.3pl: future-án @FUTURE(3, pl)
  | cond.1sg: future-ía @CONDITIONAL(1, sg) | cond.2sg: future-ías @CONDITIONAL(2, sg)
  | cond.3sg: future-ía @CONDITIONAL(3, sg) | cond.1pl: future-íamos @CONDITIONAL(1, pl)
  | cond.2pl: future-íais @CONDITIONAL(2, pl) | cond.3pl: future-ían @CONDITIONAL(3, pl)
  | subj.1sg: strong1-e @PRES-SUBJ(1, sg) | subj.2sg: strong1-es @PRES-SUBJ(2, sg)
  | subj.3sg: strong1-e @PRES-SUBJ(3, sg) | subj.1pl: weak1-emos @PRES-SUBJ(1, pl)
  | subj.2pl: weak1-éis @PRES-SUBJ(2, pl) | subj.3pl: strong1-en @PRES-SUBJ(3, pl)
  | ra.1sg: preterite-ara @PAST-SUBJ(1, sg) | ra.2sg: preterite-aras @PAST-SUBJ(2, sg)
  | ra.3sg: preterite-ara @PAST-SUBJ(3, sg) | ra.1pl: preterite-áramos @PAST-SUBJ(1, pl)
  | ra.2pl: preterite-arais @PAST-SUBJ(2, pl) | ra.3pl: preterite-aran @PAST-SUBJ(3, pl)
  | se.1sg: preterite-ase @PAST-SUBJ(1, sg) | se.2sg: preterite-ases @PAST-SUBJ(2, sg)
  | se.3sg: preterite-ase @PAST-SUBJ(3, sg) | se.1pl: preterite-ásemos @PAST-SUBJ(1, pl)
  | se.2pl: preterite-aseis @PAST-SUBJ(2, pl) | se.3pl: preterite-asen @PAST-SUBJ(3, pl);

# Stem changes, named after the conjugation: pensar V ar ie.
class ie = stem strong: - "e -> ie / _ [^aeiou]* #";                          # pensar
class ue = stem strong: - "[ou] -> ue / _ [^aeiou]* #";                       # contar, jugar
class i = stem strong: weak | stem weak: - "e -> i / _ [^aeiou]* u? #";       # pedir, seguir
class ie-i : ie = stem weak: - "e -> i / _ [^aeiou]* #";                      # sentir
class ue-u : ue = stem weak: - "o -> u / _ [^aeiou]* #";                      # dormir
class i-ie = stem strong: - "i -> ie / _ r #";                                # adquirir
class hue = stem strong: - "o -> hue / # _";                                  # oler
class gue = stem strong: - "o -> üe / g _";                                   # avergonzar
class accent = stem strong: - "i -> í / _ [^aeiou]* #"                       # enviar, prohibir
                              "u -> ú / _ [^aeiouí]* #";                      # actuar, reunir
class zc = stem strong1: - "c -> zc / _ #" | stem weak1: strong1;             # conocer
class y = stem strong: -y | stem weak1: strong;                               # construir
class g = stem strong1: -g | stem weak1: strong1                              # tengo, tengamos
        | "+ -> 0 / g _ [aáo]";                                               # this g stays hard
class participle(PARTICIPLE) = part: PARTICIPLE;                              # escrito
class also-participle(OTHER) =                                                # freído, frito
    other: OTHER @PARTICIPLE(masc, sg) | other.fem: OTHER-a "o + -> 0" @PARTICIPLE(fem, sg)
  | other.pl: OTHER-s @PARTICIPLE(masc, pl) | other.fem.pl: other.fem-s @PARTICIPLE(fem, pl);

# Spellings with an accent that is no longer written: dió, fué, rió.
class old-1sg(FIRST) = old.1sg: FIRST @PRETERITE(1, sg);
class old-3sg(THIRD) = old.3sg: THIRD @PRETERITE(3, sg);

# tuve, tuvo
class strong-preterite =
    pret.1sg: preterite-e | pret.2sg: preterite-iste | pret.3sg: preterite-o
  | pret.1pl: preterite-imos | pret.2pl: preterite-isteis | pret.3pl: preterite-ieron
  | "i -> 0 / j + _ [eé][rs]";

# Irregular families. Each serves its compounds too: mantener V tener.
class tener -tener : er ie g strong-preterite =
    stem preterite: -tuv | stem future: -tendr | imp.2sg: -ten "e -> é / . + t _";
class venir -venir : third ie-i g strong-preterite =
    stem preterite: -vin | stem future: -vendr | imp.2sg: -ven "e -> é / . + v _";
class poner -poner : er g strong-preterite =
    stem preterite: -pus | stem future: -pondr | part: -puesto | imp.2sg: -pon "o -> ó / . + p _";
class salir -salir : third g = stem future: -saldr | imp.2sg: -sal;
class valer -valer : er g = stem future: -valdr;
class hacer -acer : er g strong-preterite =                                   # also satisfacer
    stem strong1: -ag | stem preterite: -ic | stem future: -ar | part: -echo | imp.2sg: -az;
class decir -decir : third i g strong-preterite =
    stem strong1: -dig | stem preterite: -dij | stem future: -dir | part: -dicho
  | imp.2sg: -dice "dice -> di / # + _";
class bendecir -decir : decir = stem future: -decir | part: -decido;
class ducir -ducir : third zc strong-preterite = stem preterite: -duj;
class traer -traer : er g strong-preterite = stem strong1: -traig | stem preterite: -traj;
class caer -caer : er g = stem strong1: -caig;
class oír -oír : third g =
    stem strong: -oy | stem weak: -o | stem strong1: -oig | stem future: -oir
  | inf: -oír | imp.2pl: -oíd | pres.1pl: -oímos | pres.2pl: -oís;
class eír -eír : third =                                                      # reír, freír
    stem strong: -í | stem weak: -i | stem future: -eir | inf: -eír | part: -eído | imp.2pl: -eíd
  | pres.1pl: -eímos | pres.2pl: -eís
  | pret.1sg: -eí | pret.2sg: -eíste | pret.1pl: -eímos | pret.2pl: -eísteis
  | impf.1sg: -eía | impf.2sg: -eías | impf.3sg: -eía
  | impf.1pl: -eíamos | impf.2pl: -eíais | impf.3pl: -eían
  | "+ ió -> o / # f?ri _" | "+ á -> a / # f?ri _" | "i + i -> i";
class caber -caber : er g strong-preterite =
    stem strong1: -quep | stem preterite: -cup | stem future: -cabr;
class poder -poder : er ue strong-preterite =
    stem preterite: -pud | stem future: -podr | ger: -pudiendo;
class querer -querer : er ie strong-preterite = stem preterite: -quis | stem future: -querr;
class saber -saber : er g strong-preterite =
    stem strong1: -sep | stem preterite: -sup | stem future: -sabr | pres.1sg: -sé;

class ver -ver : er g =
    stem strong1: -ve | part: -visto | pres.2pl: -veis | pret.1sg: -vi | pret.3sg: -vio
  | impf.1sg: strong1-ía | impf.2sg: strong1-ías | impf.3sg: strong1-ía
  | impf.1pl: strong1-íamos | impf.2pl: strong1-íais | impf.3pl: strong1-ían;

class prever -ver : ver =
    pres.2sg: -vés | pres.3sg: -vé | pres.2pl: -véis | pres.3pl: -vén | imp.2sg: -vé
  | pret.1sg: -ví | pret.3sg: -vió;

class ie-past =
    ra.1sg: preterite-iera | ra.2sg: preterite-ieras | ra.3sg: preterite-iera
  | ra.1pl: preterite-iéramos | ra.2pl: preterite-ierais | ra.3pl: preterite-ieran
  | se.1sg: preterite-iese | se.2sg: preterite-ieses | se.3sg: preterite-iese
  | se.1pl: preterite-iésemos | se.2pl: preterite-ieseis | se.3pl: preterite-iesen;

class dar -dar : ar ie-past =
    pres.1sg: -doy | pres.2pl: -dais | subj.1sg: -dé | subj.3sg: -dé | subj.2pl: -deis
  | pret.1sg: -di | pret.2sg: -diste | pret.3sg: -dio
  | pret.1pl: -dimos | pret.2pl: -disteis | pret.3pl: -dieron;

class andar -andar : ar ie-past strong-preterite = stem preterite: -anduv;

class estar -estar : ar ie-past strong-preterite =
    stem preterite: -estuv | imp.2sg: -está
  | pres.1sg: -estoy | pres.2sg: -estás | pres.3sg: -está
  | pres.3pl: -están
  | subj.1sg: -esté | subj.2sg: -estés | subj.3sg: -esté
  | subj.3pl: -estén;

class ser -ser : er g =
    part.fem: ! | part.pl: ! | part.fem.pl: !
  | stem strong1: -se | stem preterite: -fu | imp.2sg: -sé
  | pres.1sg: -soy | pres.2sg: -eres | pres.3sg: -es
  | pres.1pl: -somos | pres.2pl: -sois | pres.3pl: -son
  | pret.1sg: -fui | pret.2sg: -fuiste | pret.3sg: -fue | pret.1pl: -fuimos | pret.2pl: -fuisteis
  | old.1sg: -fuí @PRETERITE(1, sg) | old.3sg: -fué @PRETERITE(3, sg)
  | impf.1sg: -era | impf.2sg: -eras | impf.3sg: -era
  | impf.1pl: -éramos | impf.2pl: -erais | impf.3pl: -eran
  | "i -> 0 / # fu + _ [eé]";

# The auxiliary. Existential "hay" is an entry of its own.
class haber -haber : er g strong-preterite =
    stem strong1: -hay | stem preterite: -hub | stem future: -habr | imp.2sg: ! | imp.2pl: !
  | part.fem: ! | part.pl: ! | part.fem.pl: !
  | pres.1sg: -he | pres.2sg: -has | pres.3sg: -ha | pres.1pl: -hemos | pres.3pl: -han;
