# Spanish verbs: the simple tenses, the infinitive, the gerund and the participle.

FINITE(T, M, P, N) = tense = T, mood = M, @AGR(P, N);
PRES(P, N) = @FINITE(pres, indicative, P, N);
PRET(P, N) = @FINITE(past, indicative, P, N), aspect = perfective;
IMPF(P, N) = @FINITE(past, indicative, P, N), aspect = imperfective;
FUT(P, N) = @FINITE(fut, indicative, P, N);
COND(P, N) = @FINITE(cond, indicative, P, N);
SUBJ(P, N) = @FINITE(pres, subjunctive, P, N);
PAST-SUBJ(P, N) = @FINITE(past, subjunctive, P, N);

# The stems, as in sentir and tener: strong (sient-e), weak (sint-ió), strong1 (teng-o),
# weak1 (teng-amos), preterite (tuv-ieron) and future (tendr-é).
class er -er =
    "c -> z / [^z] _ + [aáo]" | "g -> j / _ + [aáo]" | "gu -> g / _ + [aáo]"
  | "i -> y / ([aeo]|[^gq]u) + _ [eéó]" | "i -> í / [aeo] + _ (ste|mos|do)"
  | "i -> 0 / (ñ|ll) + _ [eéó]"
  | stem strong: - | stem weak: - | stem strong1: strong | stem weak1: weak
  | stem preterite: weak | stem future: -er
  | inf: -er (vform = inf) | ger: weak-iendo (vform = ger) | part: -ido (vform = part)
  | imp.2sg: strong-e (mood = imperative, @AGR(2, sg))
  | imp.2pl: -ed (mood = imperative, @AGR(2, pl))
  | pres.1sg: strong1-o @PRES(1, sg) | pres.2sg: strong-es @PRES(2, sg)
  | pres.3sg: strong-e @PRES(3, sg) | pres.1pl: -emos @PRES(1, pl)
  | pres.2pl: -éis @PRES(2, pl) | pres.3pl: strong-en @PRES(3, pl)
  | pret.1sg: -í @PRET(1, sg) | pret.2sg: -iste @PRET(2, sg)
  | pret.3sg: preterite-ió @PRET(3, sg) | pret.1pl: -imos @PRET(1, pl)
  | pret.2pl: -isteis @PRET(2, pl) | pret.3pl: preterite-ieron @PRET(3, pl)
  | impf.1sg: -ía @IMPF(1, sg) | impf.2sg: -ías @IMPF(2, sg)
  | impf.3sg: -ía @IMPF(3, sg) | impf.1pl: -íamos @IMPF(1, pl)
  | impf.2pl: -íais @IMPF(2, pl) | impf.3pl: -ían @IMPF(3, pl)
  | fut.1sg: future-é @FUT(1, sg) | fut.2sg: future-ás @FUT(2, sg)
  | fut.3sg: future-á @FUT(3, sg) | fut.1pl: future-emos @FUT(1, pl)
  | fut.2pl: future-éis @FUT(2, pl) | fut.3pl: future-án @FUT(3, pl)
  | cond.1sg: future-ía @COND(1, sg) | cond.2sg: future-ías @COND(2, sg)
  | cond.3sg: future-ía @COND(3, sg) | cond.1pl: future-íamos @COND(1, pl)
  | cond.2pl: future-íais @COND(2, pl) | cond.3pl: future-ían @COND(3, pl)
  | subj.1sg: strong1-a @SUBJ(1, sg) | subj.2sg: strong1-as @SUBJ(2, sg)
  | subj.3sg: strong1-a @SUBJ(3, sg) | subj.1pl: weak1-amos @SUBJ(1, pl)
  | subj.2pl: weak1-áis @SUBJ(2, pl) | subj.3pl: strong1-an @SUBJ(3, pl)
  | ra.1sg: preterite-iera @PAST-SUBJ(1, sg) | ra.2sg: preterite-ieras @PAST-SUBJ(2, sg)
  | ra.3sg: preterite-iera @PAST-SUBJ(3, sg) | ra.1pl: preterite-iéramos @PAST-SUBJ(1, pl)
  | ra.2pl: preterite-ierais @PAST-SUBJ(2, pl) | ra.3pl: preterite-ieran @PAST-SUBJ(3, pl)
  | se.1sg: preterite-iese @PAST-SUBJ(1, sg) | se.2sg: preterite-ieses @PAST-SUBJ(2, sg)
  | se.3sg: preterite-iese @PAST-SUBJ(3, sg) | se.1pl: preterite-iésemos @PAST-SUBJ(1, pl)
  | se.2pl: preterite-ieseis @PAST-SUBJ(2, pl) | se.3pl: preterite-iesen @PAST-SUBJ(3, pl);

class ir -ir : er =
    stem future: -ir | inf: -ir | imp.2pl: -id | pres.1pl: -imos | pres.2pl: -ís;

class ar -ar =
    "c -> qu / _ + [eé]" | "gu -> gü / _ + [eé]" | "g -> gu / _ + [eé]" | "z -> c / _ + [eé]"
  | stem strong: - | stem weak: - | stem strong1: strong | stem weak1: weak
  | stem preterite: weak | stem future: -ar
  | inf: -ar (vform = inf) | ger: -ando (vform = ger) | part: -ado (vform = part)
  | imp.2sg: strong-a (mood = imperative, @AGR(2, sg))
  | imp.2pl: -ad (mood = imperative, @AGR(2, pl))
  | pres.1sg: strong1-o @PRES(1, sg) | pres.2sg: strong-as @PRES(2, sg)
  | pres.3sg: strong-a @PRES(3, sg) | pres.1pl: -amos @PRES(1, pl)
  | pres.2pl: -áis @PRES(2, pl) | pres.3pl: strong-an @PRES(3, pl)
  | pret.1sg: -é @PRET(1, sg) | pret.2sg: -aste @PRET(2, sg)
  | pret.3sg: -ó @PRET(3, sg) | pret.1pl: -amos @PRET(1, pl)
  | pret.2pl: -asteis @PRET(2, pl) | pret.3pl: -aron @PRET(3, pl)
  | impf.1sg: -aba @IMPF(1, sg) | impf.2sg: -abas @IMPF(2, sg)
  | impf.3sg: -aba @IMPF(3, sg) | impf.1pl: -ábamos @IMPF(1, pl)
  | impf.2pl: -abais @IMPF(2, pl) | impf.3pl: -aban @IMPF(3, pl)
  | fut.1sg: future-é @FUT(1, sg) | fut.2sg: future-ás @FUT(2, sg)
  | fut.3sg: future-á @FUT(3, sg) | fut.1pl: future-emos @FUT(1, pl)
  | fut.2pl: future-éis @FUT(2, pl) | fut.3pl: future-án @FUT(3, pl)
  | cond.1sg: future-ía @COND(1, sg) | cond.2sg: future-ías @COND(2, sg)
  | cond.3sg: future-ía @COND(3, sg) | cond.1pl: future-íamos @COND(1, pl)
  | cond.2pl: future-íais @COND(2, pl) | cond.3pl: future-ían @COND(3, pl)
  | subj.1sg: strong1-e @SUBJ(1, sg) | subj.2sg: strong1-es @SUBJ(2, sg)
  | subj.3sg: strong1-e @SUBJ(3, sg) | subj.1pl: weak1-emos @SUBJ(1, pl)
  | subj.2pl: weak1-éis @SUBJ(2, pl) | subj.3pl: strong1-en @SUBJ(3, pl)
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
class accent = stem strong: - "i -> í / _ #" "u -> ú / _ #";                  # enviar, actuar
class zc = stem strong1: - "c -> zc / _ #" | stem weak1: strong1;             # conocer
class y = stem strong: -y | stem weak1: strong;                               # construir
class g = stem strong1: -g | stem weak1: strong1                              # tengo, tengamos
        | "+ -> 0 / g _ [aáo]";                                               # this g stays hard
class participle(PARTICIPLE) = part: PARTICIPLE;                              # escrito

# tuve, tuvo
class strong-preterite =
    pret.1sg: preterite-e | pret.2sg: preterite-iste | pret.3sg: preterite-o
  | pret.1pl: preterite-imos | pret.2pl: preterite-isteis | pret.3pl: preterite-ieron
  | "i -> 0 / j + _ [eé][rs]";

# Irregular families. Each serves its compounds too: mantener V tener.
class tener -tener : er ie g strong-preterite =
    stem preterite: -tuv | stem future: -tendr | imp.2sg: -ten "e -> é / . + t _";
class venir -venir : ir ie-i g strong-preterite =
    stem preterite: -vin | stem future: -vendr | imp.2sg: -ven "e -> é / . + v _";
class poner -poner : er g strong-preterite =
    stem preterite: -pus | stem future: -pondr | part: -puesto | imp.2sg: -pon "o -> ó / . + p _";
class salir -salir : ir g = stem future: -saldr | imp.2sg: -sal;
class hacer -hacer : er g strong-preterite =
    stem strong1: -hag | stem preterite: -hic | stem future: -har | part: -hecho | imp.2sg: -haz;
class decir -decir : ir i g strong-preterite =
    stem strong1: -dig | stem preterite: -dij | stem future: -dir | part: -dicho | imp.2sg: -di;
class ducir -ducir : ir zc strong-preterite = stem preterite: -duj;
class traer -traer : er g strong-preterite = stem strong1: -traig | stem preterite: -traj;
class poder -poder : er ue strong-preterite =
    stem preterite: -pud | stem future: -podr | ger: -pudiendo;
class querer -querer : er ie strong-preterite = stem preterite: -quis | stem future: -querr;
class saber -saber : er g strong-preterite =
    stem strong1: -sep | stem preterite: -sup | stem future: -sabr | pres.1sg: -sé;

class ver -ver : er g =
    stem strong1: -ve | part: -visto | pres.2pl: -veis | pret.1sg: -vi | pret.3sg: -vio
  | impf.1sg: strong1-ía | impf.2sg: strong1-ías | impf.3sg: strong1-ía
  | impf.1pl: strong1-íamos | impf.2pl: strong1-íais | impf.3pl: strong1-ían;

class ie-past =
    ra.1sg: preterite-iera | ra.2sg: preterite-ieras | ra.3sg: preterite-iera
  | ra.1pl: preterite-iéramos | ra.2pl: preterite-ierais | ra.3pl: preterite-ieran
  | se.1sg: preterite-iese | se.2sg: preterite-ieses | se.3sg: preterite-iese
  | se.1pl: preterite-iésemos | se.2pl: preterite-ieseis | se.3pl: preterite-iesen;

class dar -dar : ar ie-past =
    pres.1sg: -doy | pres.2pl: -dais | subj.1sg: -dé | subj.3sg: -dé | subj.2pl: -deis
  | pret.1sg: -di | pret.2sg: -diste | pret.3sg: -dio
  | pret.1pl: -dimos | pret.2pl: -disteis | pret.3pl: -dieron;

class estar -estar : ar ie-past strong-preterite =
    stem preterite: -estuv | imp.2sg: -está
  | pres.1sg: -estoy | pres.2sg: -estás | pres.3sg: -está
  | pres.3pl: -están
  | subj.1sg: -esté | subj.2sg: -estés | subj.3sg: -esté
  | subj.3pl: -estén;

# ser and ir share their past.
class fui =
    pret.1sg: preterite-i | pret.2sg: preterite-iste | pret.3sg: preterite-e
  | pret.1pl: preterite-imos | pret.2pl: preterite-isteis | pret.3pl: preterite-eron
  | "i -> 0 / # fu + _ [eé]";

class ser -ser : er g fui =
    stem strong1: -se | stem preterite: -fu | imp.2sg: -sé
  | pres.1sg: -soy | pres.2sg: -eres | pres.3sg: -es
  | pres.1pl: -somos | pres.2pl: -sois | pres.3pl: -son
  | impf.1sg: -era | impf.2sg: -eras | impf.3sg: -era
  | impf.1pl: -éramos | impf.2pl: -erais | impf.3pl: -eran;

class ir-voy -ir : ir g fui =
    stem strong1: -vay | stem preterite: -fu | imp.2sg: -ve | ger: -yendo
  | pres.1sg: -voy | pres.2sg: -vas | pres.3sg: -va
  | pres.1pl: -vamos | pres.2pl: -vais | pres.3pl: -van
  | impf.1sg: -iba | impf.2sg: -ibas | impf.3sg: -iba
  | impf.1pl: -íbamos | impf.2pl: -ibais | impf.3pl: -iban;
