# Spanish auxiliaries, copulas and modal verbs. Model-written.

class persons(TU, EL, NOSOTROS, VOSOTROS, ELLOS) =
    - @AGR(1, sg) | TU @AGR(2, sg) | EL @AGR(3, sg)
  | NOSOTROS @AGR(1, pl) | VOSOTROS @AGR(2, pl) | ELLOS @AGR(3, pl);
class imperfect =
    - @AGR(1, sg) | -s @AGR(2, sg) | - @AGR(3, sg) | -is @AGR(2, pl) | -n @AGR(3, pl)
  | -mos "a -> á / _ ba +" "e -> é / _ (ra|se) +" @AGR(1, pl);
class future -é =
    -é @AGR(1, sg) | -ás @AGR(2, sg) | -á @AGR(3, sg)
  | -emos @AGR(1, pl) | -éis @AGR(2, pl) | -án @AGR(3, pl);

# ha ladrado
PERF-AUX(T, M) = @TENSE-MOOD(T, M), perf = +;
he PERFfin persons(has, ha, hemos, habéis, han) @PERF-AUX(pres, indicative);
hube PERFfin persons(hubiste, hubo, hubimos, hubisteis, hubieron) @PERF-AUX(pret, indicative);
haya PERFfin persons(hayas, haya, hayamos, hayáis, hayan) @PERF-AUX(pres, subjunctive);
había PERFfin imperfect @PERF-AUX(impf, indicative);
habré PERFfin future @PERF-AUX(fut, indicative);
habría PERFfin imperfect @PERF-AUX(cond, indicative);
hubiera, hubiese PERFfin imperfect @PERF-AUX(impf, subjunctive);
haber PERFinf (perf = +);
habiendo PERFger (perf = +);

# está ladrando
PROG-AUX(T, M) = @TENSE-MOOD(T, M), prog = +;
estoy PROGfin persons(estás, está, estamos, estáis, están) @PROG-AUX(pres, indicative);
estuve PROGfin persons(estuviste, estuvo, estuvimos, estuvisteis, estuvieron) @PROG-AUX(pret, indicative);
esté PROGfin persons(estés, esté, estemos, estéis, estén) @PROG-AUX(pres, subjunctive);
estaba PROGfin imperfect @PROG-AUX(impf, indicative);
estaré PROGfin future @PROG-AUX(fut, indicative);
estaría PROGfin imperfect @PROG-AUX(cond, indicative);
estuviera, estuviese PROGfin imperfect @PROG-AUX(impf, subjunctive);
estar PROGinf (prog = +);
estado PROGpart (prog = +);

# fue perseguido
PASS-AUX(T, M) = @TENSE-MOOD(T, M), passive = +;
soy PASSfin persons(eres, es, somos, sois, son) @PASS-AUX(pres, indicative);
fui PASSfin persons(fuiste, fue, fuimos, fuisteis, fueron) @PASS-AUX(pret, indicative);
sea PASSfin persons(seas, sea, seamos, seáis, sean) @PASS-AUX(pres, subjunctive);
era PASSfin imperfect @PASS-AUX(impf, indicative);
seré PASSfin future @PASS-AUX(fut, indicative);
sería PASSfin imperfect @PASS-AUX(cond, indicative);
fuera, fuese PASSfin imperfect @PASS-AUX(impf, subjunctive);
ser PASSinf (passive = +);
siendo PASSger (passive = +);
sido PASSpart (passive = +);

# "ser" identifies and describes; it places only events. "estar" gives states and places.
EVENT(X) = { (X pron-type) =c null, (X pers) =c 3
           | (X pred fn) in_c {fiesta reunión boda concierto clase examen partido cena comida cita
                               conferencia accidente viaje función entrevista curso problema} };
# *es médicos; *Ana es profesor; but Ana es un genio
DISAGREES = ~(up xcomp coord-form),
    { (up xcomp num) =c pl, (up subj num) =c sg, (up subj pron-type) ~= demon
    | (up xcomp check inflected), ~(up xcomp spec),
      { (up xcomp num) =c sg, (up subj num) =c pl
      | (up xcomp gend) =c masc, (up subj gend) =c fem
      | (up xcomp gend) =c fem, (up subj gend) =c masc } };
# son las tres; es lunes; es tarde
TELLS-TIME(KIND) = pred = 'ser<XCOMP> SUBJ', @TAKES(KIND), @ACTIVE,
    (up subj pron-type) = expletive, (up subj pers) = 3, ~(up subj pred);
ser V ser @CLAUSAL-SUBJECT
    { @LINKING, ~(up xcomp check resultative), (up xcomp check copula) ~= estar
    | @LINKING-NP, ~@DISAGREES
    | @CLOSED-LINK(clause), (up subj pron-type) ~= null, ~(up subj anim)
    | @CLOSED-LINK(pp), ~[(up xcomp check location), ~@EVENT((up subj))]
    | @CLOSED-LINK(adv), ~[(up xcomp adv-type) =c place, ~@EVENT((up subj))],
      (up xcomp pred fn) ~= bien
    | @TELLS-TIME(hour) | @TELLS-TIME(np), (up xcomp check time) =c +, (up subj num) = sg
    | @TELLS-TIME(adv), (up xcomp adv-type) = time, (up subj num) = sg
    | pred = '%stem<COMP> SUBJ', @EXPLETIVE, (up comp comp-form) = que, ~(up adjunct),
      @ACTIVE, @MARK(Rare) };
estar V estar @CLAUSAL-SUBJECT
    { @LINKING, (up xcomp check copula) ~= ser | @CLOSED-LINK(pp)
    | @CLOSED-LINK(adv), (up xcomp adv-type) in {place manner}
    | @INTRANS, ~(up subj check form), (up check copular) = +, @MARK(Rare) };

# hay gatos; hay que ladrar
EXISTS = { pred = 'haber<OBJ> SUBJ', (up check existential) = +, (up check plain-obj) = +
         | pred = 'haber<XCOMP> SUBJ', @TAKES(que), (up xcomp subj pred) = 'pro' },
    @EXPLETIVE, @ACTIVE;
hay V @EXISTS @FINITE(pres, indicative, 3, sg);
había V @EXISTS @FINITE(impf, indicative, 3, sg);
hubo V @EXISTS @FINITE(pret, indicative, 3, sg);
habrá V @EXISTS @FINITE(fut, indicative, 3, sg);
habría V @EXISTS @FINITE(cond, indicative, 3, sg);
haya V @EXISTS @FINITE(pres, subjunctive, 3, sg);
hubiera, hubiese V @EXISTS @FINITE(impf, subjunctive, 3, sg);
haber V @EXISTS @INFINITIVE;
habiendo V @EXISTS @GERUND;
habido V @EXISTS @PARTICIPLE(masc, sg);

# The word between a verb and its infinitive: empieza a, trata de, tiene que.
a, de, en, con, por, que MARKER @TAKES(%stem);

# quisiera un café: a polite conditional
quisiera V imperfect @TENSE-MOOD(cond, indicative)
    ((up check vform) = fin,
     { pred = 'querer<SUBJ OBJ>', @ACTIVE
     | pred = 'querer<SUBJ XCOMP>', @SHARED(subj, inf), @CLIMBING(@ACTIVE) });

# vámonos
vamos V @IMPERATIVE(1, pl) @SE(@ACTIVE) @NO-XCOMP
    { pred = 'ir<SUBJ>' | pred = 'ir<SUBJ OBL>', @PLACE-OBL };
