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
