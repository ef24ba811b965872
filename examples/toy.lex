dogs n (pred = 'dog', num = pl);
bark v (pred = 'bark<SUBJ>', (up subj num) = pl);
barks v (pred = 'bark<SUBJ>', (up subj num) = sg);
