NUM(N) = num = N;
class noun = sg: - @NUM(sg) | pl: -s @NUM(pl);
cat, dog n noun (pred = '%stem');
and conj @NUM(pl);
may v (pred = 'may<XCOMP>SUBJ', (up xcomp subj) = (up subj));
sleep v (pred = 'sleep<SUBJ>', ~(up obj));
sleeps v (pred = 'sleep<SUBJ>', (up subj num) =c sg);
"at night" adv (pred = 'at-night');
unknown: capitalised n (pred = '%stem', num = sg);
