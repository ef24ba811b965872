# Entries whose frames belong to a few words each. Model-written.

# It took us an hour to get there.
take V strong(took, taken)
    (passive = -, @EXPLETIVE(it), @CLAUSE(inf),
     { pred = '%stem<COMP OBJ> SUBJ' | pred = '%stem<COMP OBJ OBJ-TH> SUBJ' }, @MARK(Argument));

appeal, plead V verb @OBL-CONTROL(to);
count, depend V verb @OBL-CONTROL(on);
wait, arrange V verb @OBL-CONTROL(for);

# room 5; the number seven
chapter, channel, figure, flight, gate, level, line, number, page, platform, room, route, section,
    size, table N @COUNT @NUM(sg) ((up check label) = +, (up app));

# There failed to be a quorum.
fail V verb @RAISING ((up subj ntype) = expletive);
