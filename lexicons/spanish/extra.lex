# Further Spanish words and valency frames. Model-written.

ladrador A gender @ADJ;
persecución N number @COUNT @FEM;

# tardó una hora en llegar; te apuesto un café a que llueve
tardar V ar @ACTIVE { @TRANS-NOPASS | pred = '%stem<SUBJ OBJ XCOMP>', @SHARED(subj, en) };
apostar V ar ue { @TRANS-OBL(a) | @TRANS-OBL(por) | @DITRANS };

# me parece raro; me resulta difícil
LINKING-DATIVE = { pred = '%stem<OBJ-TH XCOMP> SUBJ', @SHARED(subj, adj)
                 | pred = '%stem<OBJ-TH XCOMP> SUBJ', @TAKES(np), (up subj pred) | @SUITS },
    @CLAUSAL-SUBJECT, @ACTIVE;
# me cae bien; te queda mal
SUITS = pred = '%stem<OBJ-TH XCOMP> SUBJ', @TAKES(adv), (up xcomp adv-type) = manner,
    (up subj pred), @ACTIVE;
parecer V er zc @LINKING-DATIVE;
resultar V ar @LINKING-DATIVE;

# Verbs with fixed words after them
cuenta, falta, igual, "la pena", "de menos", "en cuenta", "a cabo" FIXED
    (idiom = %stem, (up check idiomatic) =c +);
dar V dar @IDIOM(cuenta) { @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@OBL-THAT(de)) };
dar V dar @IDIOM(igual) { @PSYCH | @INTRANS, @CLAUSAL-SUBJECT };
hacer V hacer @IDIOM(falta) { @PSYCH | @INTRANS, @CLAUSAL-SUBJECT };
valer V valer @IDIOM("la pena") @INTRANS @CLAUSAL-SUBJECT;
merecer V er zc @IDIOM("la pena") @INTRANS @CLAUSAL-SUBJECT;
echar V ar @IDIOM("de menos") @TRANS;
tener V tener @IDIOM("en cuenta") { @TRANS | @THAT };
llevar V ar @IDIOM("a cabo") @TRANS;

# hace frío; hace dos años que vivo aquí
hacer V hacer @EXPLETIVE @ACTIVE @NO-XCOMP ((up check plain-obj) = +)
    { pred = 'hacer<OBJ> SUBJ', (up obj pred fn) in_c {frío calor sol viento tiempo día grado}
    | pred = 'hacer<OBJ COMP> SUBJ', (up obj check time) =c +, @ASSERTED };

# me da miedo volar
dar V dar @ACTIVE @NO-XCOMP @CLAUSAL-SUBJECT
    (pred = 'dar<SUBJ OBJ OBJ-TH>', (up obj-th check clitic) =c +, ~(up subj ntype),
     { (up subj check form) =c inf | (up subj mood) =c subjunctive });

# llevo dos años estudiando
llevar V ar @ACTIVE (pred = 'llevar<SUBJ OBJ XCOMP>', @SHARED(subj, ger),
                     (up obj check time) =c +, (up check plain-obj) = +);

# puede que llueva
poder V poder @EXPLETIVE @WISHED @ACTIVE @NO-XCOMP (pred = 'poder<COMP> SUBJ');

# The news, the shops and the house
accionista, activista, analista, economista, manifestante, migrante, peatón, portavoz, rehén N
number @COUNT @HUMAN;
abonado, acusado, detenido, inversor, mandatario, refugiado, sospechoso N gender @COUNT @HUMAN;
aduana, afición, alcaldía, aspirina, cafetera, calabaza, candidatura, carnicería, chuleta, coliflor,
cucharada, cumbre, discoteca, epidemia, espinaca, exportación, frutería, gamba, gasolinera,
importación, inundación, inyección, lavandería, matrícula, pandemia, pastelería, peluquería,
pescadería, recepción, redacción, rotonda, sequía, tableta, tetera, tostada, urgencia, zapatería N
number @COUNT @FEM;
alergia, canela, ciudadanía, diversión, ecología, inflación, limonada, navidad, ortografía,
pronunciación, sanidad, sidra, vainilla N number @COUNT-MASS @FEM;
acuario, adjetivo, aparcamiento, atasco, bañador, billón, bombón, cargador, catarro, champiñón,
churro, descenso, despertador, flan, guisante, inodoro, lavabo, maletín, mango, monedero, máster,
pasatiempo, portátil, recreo, sustantivo, tercio, vaquero, videojuego, zoo, ático N number @COUNT
    @MASC;
bistec, chalet, email N number s @COUNT @MASC;
aburrimiento, atletismo, cacao, cansancio, champán, ciclismo, gazpacho, jarabe, medioambiente, paro,
reciclaje, senderismo, vocabulario, voleibol, wifi, yoga N singular @MASS @MASC;
alérgico, asombroso, casero, castaño, maleducado, nativo, pelirrojo, rizado, templado, vegetariano A
adjective @ADJ;
agobiado, deprimido A adjective @ADJ @WITH-ESTAR;
bilingüe, exigente, obediente A common @ADJ;
adjuntar, botar, checar, cosechar, deletrear, disputar, evacuar, festejar, jalar, liderar,
memorizar, ordeñar, paralizar, patrocinar, promocionar, protagonizar, teclear V ar @TRANS;
chatear, platicar V ar { @INTRANS | @OBL(con) };
apurar V ar { @TRANS | @SE(@INTRANS) };
reenviar V ar accent { @TRANS | @DITRANS };
prevenir V venir @TRANS;
