# English nouns, verbs, adjectives and adverbs. Model-written.

Abrams, Browne, Chiang, John, Mary, London, "New York" NAME @NAME;

apple, ball, bird, book, box, boy, car, cat, city, day, dog, door, friend, garden, girl, house,
letter, park, story, student, table, teacher, telescope, tree, window N noun @NOUN;
potato, tomato N noun oes @NOUN;
bread, milk, music, water N mass @NOUN;
child N plural(children) @NOUN;
man N plural(men) @NOUN;
mouse N plural(mice) @NOUN;
sheep N plural(sheep) @NOUN;
woman N plural(women) @NOUN;

arrive, bark, cry, die, laugh, live, smile, walk, work V verb @INTRANS;
carry, chase, help, like, love V verb @TRANS;
open, play, study, watch V verb @OPT-TRANS;
stop V verb double @OPT-TRANS;
try, want V verb { @TRANS | @CONTROL };
believe V verb { @TRANS | @SAYING };
hand, show V verb { @DITRANS | @TRANS-OBL(to) };
have V have @TRANS;
buy V strong(bought, bought) @TRANS;
come V strong(came, come) @INTRANS;
devour V verb @TRANS;
drink V strong(drank, drunk) @OPT-TRANS;
eat V strong(ate, eaten) @OPT-TRANS;
find V strong(found, found) @TRANS;
give V strong(gave, given) { @DITRANS | @TRANS-OBL(to) };
go V strong(went, gone) oes @INTRANS;
know V strong(knew, known) { @TRANS | @SAYING };
read V strong(read, read) @OPT-TRANS;
run V strong(ran, run) double @INTRANS;
say V strong(said, said) @SAYING;
see V strong(saw, seen) @TRANS;
sing V strong(sang, sung) @OPT-TRANS;
sleep V strong(slept, slept) @INTRANS;
think V strong(thought, thought) @SAYING;
write V strong(wrote, written) @OPT-TRANS;

black, fierce, happy, large, new, old, small, tall, white, young A adjective @ADJECTIVE;
big, red, sad A adjective double @ADJECTIVE;
good A degrees(better, best) @ADJECTIVE;
bad A degrees(worse, worst) @ADJECTIVE;
beautiful, interesting A @ADJECTIVE;

always, here, however, loudly, never, now, often, quickly, slowly, there, today, yesterday,
"at once", "of course", "from time to time" ADV @PRED;
