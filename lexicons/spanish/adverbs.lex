# Spanish adverbs. Model-written.

abiertamente, absolutamente, accidentalmente, activamente, adecuadamente, adrede,
alegremente, amablemente, ampliamente, aprisa, así, atentamente, automáticamente,
bien, brevemente, bruscamente, cariñosamente, claramente, completamente,
concretamente, considerablemente, correctamente, cortésmente, cómodamente,
cuidadosamente, deprisa, desesperadamente, despacio, detenidamente, difícilmente,
directamente, discretamente, dulcemente, duramente, económicamente, eficazmente,
elegantemente, enormemente, enteramente, especialmente, estrechamente, estupendamente,
exactamente, fácilmente, felizmente, firmemente, físicamente, formalmente,
fuertemente, furiosamente, generosamente, gradualmente, gratis, gratuitamente,
gravemente, honestamente, igualmente, independientemente, indirectamente,
individualmente, intensamente, íntimamente, legalmente, lentamente, libremente,
ligeramente, mal, maravillosamente, mutuamente, nerviosamente, oficialmente,
pacientemente, parcialmente, perfectamente, personalmente, plenamente, políticamente,
precisamente, profundamente, públicamente, rápidamente, repentinamente,
ruidosamente, secretamente, sencillamente, seriamente, severamente, silenciosamente,
sinceramente, suavemente, súbitamente, terriblemente, tiernamente, tímidamente,
torpemente, totalmente, tranquilamente, tristemente, valientemente, violentamente,
voluntariamente ADV @ADV-MANNER;

acaso, además, afortunadamente, aparentemente, aproximadamente, básicamente,
ciertamente, curiosamente, definitivamente, desafortunadamente, desgraciadamente,
efectivamente, entonces, esencialmente, evidentemente, exclusivamente, finalmente,
francamente, fundamentalmente, indudablemente, lamentablemente, lógicamente,
naturalmente, necesariamente, obviamente, originalmente, particularmente, posiblemente,
prácticamente, principalmente, probablemente, quizá, quizás, realmente, seguramente,
simplemente, sinceramente, sorprendentemente, supuestamente, únicamente, verdaderamente
    ADV @ADV-SENTENCE;

anualmente, aún, constantemente, continuamente, diariamente, frecuentemente,
generalmente, habitualmente, mensualmente, normalmente, nuevamente, ocasionalmente,
raramente, regularmente, semanalmente, siempre, todavía, usualmente, ya ADV @ADV-FREQUENCY;

actualmente, ahora, ahorita, anoche, antaño, anteayer, anteriormente,
antiguamente, ayer, enseguida, entonces, entretanto, eternamente, hoy,
inicialmente, inmediatamente, luego, mañana, posteriormente, previamente, primero,
pronto, próximamente, recientemente, recién, simultáneamente, tarde, temporalmente,
temprano, últimamente ADV @ADV-TIME;

antes, después ADV @ADV-TIME @COMPARATIVE;

abajo, acá, adelante, adentro, afuera, ahí, allá, allí, alrededor, aparte, aquí, arriba,
atrás, cerca, debajo, delante, dentro, detrás, encima, enfrente, fuera, lejos ADV @ADV-PLACE;

también, apenas, casi, solo, sólo, incluso ADV @ADV-SENTENCE;
fatal, fenomenal, genial, regular ADV @ADV-MANNER;
mejor, peor ADV @ADV-MANNER @COMPARATIVE;

# habla alto. After a copula these are adjectives, and agree.
alto, bajo, claro, duro, fuerte, lento, rápido ADV @ADV-MANNER ((up check adjectival) = +);

# Less frequent ones
adicionalmente, brutalmente, casualmente, ciegamente, científicamente, colectivamente, comúnmente,
    conjuntamente, consecuentemente, contrariamente, convenientemente, culturalmente, debidamente,
    deliberadamente, democráticamente, drásticamente, emocionalmente, erróneamente, específicamente,
    espontáneamente, estadísticamente, estrictamente, eventualmente, excepcionalmente, exitosamente,
    explícitamente, expresamente, extraordinariamente, extrañamente, fijamente, genéticamente,
    históricamente, ilegalmente, indefinidamente, inesperadamente, inevitablemente, infinitamente,
    injustamente, instantáneamente, intencionalmente, internacionalmente, internamente,
    irónicamente, justamente, largamente, levemente, literalmente, localmente, manualmente,
    masivamente, mayoritariamente, mayormente, mentalmente, meramente, moralmente, mundialmente,
    negativamente, notablemente, objetivamente, pacíficamente, paradójicamente, paralelamente,
    paulatinamente, periódicamente, permanentemente, popularmente, positivamente, potencialmente,
    predominantemente, preferentemente, presumiblemente, presuntamente, primeramente,
    profesionalmente, progresivamente, propiamente, puntualmente, puramente, radicalmente,
    razonablemente, repetidamente, respectivamente, rotundamente, seguidamente, sexualmente,
    significativamente, sistemáticamente, socialmente, sucesivamente, sustancialmente, teóricamente,
    tradicionalmente, técnicamente, típicamente, urgentemente, virtualmente, íntegramente
    ADV @ADV-MANNER;
altamente, excesivamente, extremadamente, increíblemente, relativamente, suficientemente, sumamente,
    tremendamente DEG @PRED;
