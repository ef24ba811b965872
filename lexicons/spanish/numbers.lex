# Spanish numerals, hours, days and months. Model-written.

CARDINAL = @PRED, num = pl;
dos, tres, cuatro, cinco, seis, siete, ocho, nueve UNIT @CARDINAL;
un, uno ONE @PRED @MASC;
una ONE @PRED @FEM | ONE-OCLOCK @PRED @NUM(sg);
cero, diez, once, doce, trece, catorce, quince, dieciséis, diecisiete, dieciocho, diecinueve,
veinte, veintidós, veintitrés, veinticuatro, veinticinco, veintiséis, veintisiete, veintiocho,
veintinueve TEENS @CARDINAL;
veintiún, veintiuno TEENS @CARDINAL @MASC;
veintiuna TEENS @CARDINAL @FEM;
treinta, cuarenta, cincuenta, sesenta, setenta, ochenta, noventa TENS @CARDINAL;
class hundreds -os = -os @MASC | -as @FEM;
cien, ciento HUNDREDS @CARDINAL;
doscientos, trescientos, cuatrocientos, quinientos, seiscientos, setecientos, ochocientos,
novecientos HUNDREDS hundreds @CARDINAL;
mil THOUSAND @CARDINAL;
y AND;
"más de", "menos de", unos, unas, "cerca de", "alrededor de" APPROX @PRED;

HOUR-OF(N) = pred = 'hora', pers = 3, num = N, @FEM, @TIME, @MARK(Idiom);
la CLOCK @HOUR-OF(sg);
las CLOCK @HOUR-OF(pl);
y, menos MINUTES (minutes = %stem);
cuarto, media FRACTION @PRED;
"en punto" SHARP @PRED;

lunes, martes, miércoles, jueves, viernes N invariant @COUNT @MASC @TIME;
sábado, domingo N number @COUNT @MASC @TIME;
enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre,
diciembre N @COUNT @MASC @NUM(sg) ((up check month) = +);

"por ciento", "%" PERCENT @NOUN @MASC @NUM(sg);
"miles de", "cientos de", "decenas de", "millones de" D @QUANTIFIER @NUM(pl);
medio D @QUANTIFIER @MASC @NUM(sg);
media D @QUANTIFIES(medio) @FEM @NUM(sg);
