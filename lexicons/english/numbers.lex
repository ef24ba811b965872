# English numerals, and the words of dates and times. Model-written.

one UNIT @CARDINAL(sg);
two, three, four, five, six, seven, eight, nine UNIT @CARDINAL(pl);
zero, ten, eleven, twelve, thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen
    TEEN @CARDINAL(pl);
twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety TENS @CARDINAL(pl);
hundred HUNDRED @CARDINAL(pl);
dozen, thousand, million, billion, trillion SCALE @CARDINAL(pl);
hundreds, thousands, millions, dozens QPRON @QUANTIFIER @NUM(pl);

first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh, twelfth,
    thirteenth, fourteenth, fifteenth, sixteenth, seventeenth, eighteenth, nineteenth, twentieth,
    twenty-first, twenty-second, twenty-third, twenty-fourth, twenty-fifth, twenty-sixth,
    twenty-seventh, twenty-eighth, twenty-ninth, thirtieth, thirty-first
    ORDINAL @PRED | A @ADJ (degree = ordinal);
first, last, next ADV @ADV-TIME (@MARK(OddPosition));

Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday,
    "Mon.", "Tue.", "Tues.", "Wed.", "Thu.", "Thurs.", "Fri.", "Sat.", "Sun." DAY @CALENDAR-WORD
    ((up check weekday) = +);
Mondays, Tuesdays, Wednesdays, Thursdays, Fridays, Saturdays, Sundays N @COUNT @TIME @NUM(pl);
January, February, March, April, May, June, July, August, September, October, November, December,
    "Jan.", "Feb.", "Mar.", "Apr.", "Aug.", "Sep.", "Sept.", "Oct.", "Nov.", "Dec." MONTH @CALENDAR-WORD;
yesterday, today, tomorrow DEICTIC-DAY @PRED;
yesterday, today, tomorrow, tonight PRON @CALENDAR-WORD (@MARK(Headless), case ~= acc);

"o'clock" OCLOCK;
"a.m.", "p.m.", am, pm, AM, PM MERIDIEM (meridiem = %stem);
"half past", "quarter past", "a quarter past", "quarter to", "a quarter to" FRACTION-PAST @PRED;
"$", "£", "€" CURRENCY @NOUN (ntype = common);
"%", percent, "per cent" PERCENT @NOUN (ntype = common);
