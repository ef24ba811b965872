# Further Spanish words and valency frames. Model-written.

ladrador A gender @ADJ;
persecución N number @COUNT @FEM;

# tardó una hora en llegar; te apuesto un café a que llueve
tardar V ar @ACTIVE { @TRANS-NOPASS | pred = '%stem<SUBJ OBJ XCOMP>', @SHARED(subj, en) };
apostar V ar ue { @TRANS-OBL(a) | @TRANS-OBL(por) | @DITRANS };

# me parece raro; me resulta difícil
LINKING-DATIVE = { pred = '%stem<OBJ-TH XCOMP> SUBJ', @SHARED(subj, adj)
                 | pred = '%stem<OBJ-TH XCOMP> SUBJ', { @TAKES(np) | @TAKES(adv) } },
    @CLAUSAL-SUBJECT, @ACTIVE;
parecer V er zc @LINKING-DATIVE;
resultar V ar @LINKING-DATIVE;
