# Words that are not listed: names, numbers, and guesses from the ending.

# Nothing says whether a name is a person's, so it may be an object with or without "a".
unknown: capitalised NAME @NAME @ANIMATE ((up check unlisted) = +);
unknown: "1" DIGITS @PRED @NUM(sg);
unknown: "1[0-9]{3}|20[0-9]{2}" DIGITS @PRED ((up check year) = +);
unknown: "(?!(1|1[0-9]{3}|20[0-9]{2})$)[0-9]+([.,:][0-9]+)*" DIGITS @CARDINAL;

GUESSED-VERB = { @INTRANS | @TRANS };
guess: -mente ADV @ADV-MANNER;
guess: ".*[^s]" N @COUNT-MASS @NUM(sg) | A @ADJ @NUM(sg) @MARK(Attachment);
guess: "(?P<stem>.+)s" N @COUNT @NUM(pl) | A @ADJ @NUM(pl) @MARK(Attachment);
guess: ".+[aei]r" V @GUESSED-VERB @INFINITIVE;
guess: ".+(ando|iendo)" V @GUESSED-VERB @GERUND;
guess: ".+[ai]do" V @GUESSED-VERB @PARTICIPLE(masc, sg);
guess: ".+o" V @GUESSED-VERB @FINITE(pres, indicative, 1, sg);
guess: ".+[ae]s" V @GUESSED-VERB @FINITE(pres, indicative, 2, sg);
guess: ".+[ae]" V @GUESSED-VERB @FINITE(pres, indicative, 3, sg);
guess: ".+[aei]mos" V @GUESSED-VERB @FINITE(pres, indicative, 1, pl);
guess: ".+[ae]n" V @GUESSED-VERB @FINITE(pres, indicative, 3, pl);
guess: ".+[éí]" V @GUESSED-VERB @FINITE(pret, indicative, 1, sg);
guess: ".+ó" V @GUESSED-VERB @FINITE(pret, indicative, 3, sg);
guess: ".+(aron|ieron)" V @GUESSED-VERB @FINITE(pret, indicative, 3, pl);
guess: ".+rá" V @GUESSED-VERB @FINITE(fut, indicative, 3, sg);
