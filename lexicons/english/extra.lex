# Entries whose frames belong to a few words each. Model-written.

# It took us an hour to get there.
take V strong(took, taken)
    (passive = -, @EXPLETIVE(it), @CLAUSE(inf),
     { pred = '%stem<COMP OBJ> SUBJ' | pred = '%stem<COMP OBJ OBJ-TH> SUBJ', @MARK(Fixed) },
     @MARK(Argument));

# She strikes me as honest.
strike V strong(struck, struck) (pred = '%stem<OBJ XCOMP> SUBJ', passive = -, @CONTROLLED(subj, as));

# We left it to Kim to decide.
leave V strong(left, left)
    (pred = '%stem<SUBJ OBL XCOMP> OBJ', passive = -, (up obj ntype) = expletive, (up obj pron-form) = it,
     @MARKED-BY(to), (up xcomp subj) = (up obl obj), @KIND((up xcomp), to), @TAKES-CLAUSE);

# We appealed to Kim to stay.
appeal V verb @OBL-CONTROL(to);
plead V verb { @INTRANS | @OBL(for) | @OBL-CONTROL(with) };
count, depend V verb @OBL-CONTROL(on);
wait, arrange V verb @OBL-CONTROL(for);

# room 5; the number seven
chapter, channel, figure, flight, gate, level, line, number, page, platform, room, route, section,
    size, table N @COUNT @NUM(sg) ((up check label) = +, (up app));

# Particle verbs with a clause, a verb phrase or two objects
find V strong(found, found) @PARTICLE(out) { @INTRANS | @TRANS | @THAT | @WH | @OBL(about) };
figure, point, work V verb @PARTICLE(out) { @THAT | @WH };
turn V verb @PARTICLE(out) { @IMPERSONAL-THAT | @RAISING | @LINKING };
make V strong(made, made) @PARTICLE(sure) { @THAT | @CONTROL | @OBL(of) };
keep V strong(kept, kept) @PARTICLE(on) @ING;
carry V verb @PARTICLE(on) @ING;
go V strong(went, gone) oes @PARTICLE(on) { @ING | @CONTROL };
end V verb @PARTICLE("up") { @ING | @LINKING };
give V strong(gave, given) { @PARTICLE("up"), @ING | @PARTICLE(back), @TWO-OBJECTS };

# There failed to be a quorum.
fail V verb @RAISING ((up subj ntype) = expletive);

# It won't take long.
take V strong(took, taken) @INTRANS @PARTICLE(long);
