John n (pred='JOHN <>', pers=3, num=SING, gen=M);
Mary n (pred='MARY <>', num=SING, gen=F);
sees v (pred='SEE <SUBJ OBJ>', time=PRES, pers=3)
