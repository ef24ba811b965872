# Words that the lexicon does not list: names, figures and, on request, guesses from the ending.

unknown: capitalised NAME @NAME;

unknown: "1" DIGITS @CARDINAL(sg);
unknown: "(?!1$)[0-9]+([.,][0-9]+)*" DIGITS @CARDINAL(pl);
unknown: "[12]?[0-9]|3[01]" DAY-NUMBER @PRED;
unknown: "1[0-9]{3}|20[0-9]{2}" YEAR @CALENDAR-WORD;
unknown: "[0-9]+(st|nd|rd|th)" ORDINAL @PRED;
unknown: "[0-9]+(st|nd|rd|th)" A @ADJ (degree = ordinal);
unknown: "[0-9]{1,2}:[0-9]{2}" CLOCK-DIGITS @PRED;
unknown: "[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}" NUMERIC-DATE @CALENDAR-WORD;

GUESSED-VERB = { @INTRANS | @TRANS };
guess: "[a-z]+ly" ADV @ADV-MANNER;
guess: "[a-z]+(ous|ful|less|ive|able|ible|al|ic|ish|[^l]y)" A @ADJ @POSITIVE;
guess: "(?P<stem>[a-z]+)ed" Vfin @GUESSED-VERB @PAST;
guess: "(?P<stem>[a-z]+)ed" Vpart @GUESSED-VERB @PAST-PART;
guess: "(?P<stem>[a-z]+)ing" Ving @GUESSED-VERB @PRES-PART;
guess: "(?P<stem>[a-z]*[a-rt-z])s" Vfin @GUESSED-VERB @PRES-3SG;
guess: "(?P<stem>[a-z]*[a-rt-z])s" N @COUNT @NUM(pl);
guess: "(?![a-z]*([^s]s|ed|ing|ly)$)[a-z]+" Vbase @GUESSED-VERB @BASE;
guess: "(?![a-z]*([^s]s|ed|ing|ly)$)[a-z]+" Vfin @GUESSED-VERB @PRES-OTHER;
guess: "(?![a-z]*([^su]s|ed|ly)$)[a-z]+" N @COUNT-MASS @NUM(sg);
unknown: "[\x22\u201c\u201d]" QUOTE;
