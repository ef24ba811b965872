# Spanish adverbs of several words. Model-written.

"a caballo", "a ciegas", "a escondidas", "a fondo", "a gusto", "a mano", "a medias",
"a oscuras", "a pie", "a propósito", "a solas", "a toda prisa", "al revés",
"cara a cara", "con cuidado", "de acuerdo", "de golpe", "de memoria", "de pie",
"de prisa", "de rodillas", "de verdad", "en secreto", "en serio", "en silencio",
"en vano", "en voz alta", "en voz baja", "paso a paso", "poco a poco", "por completo",
"el uno al otro", "unos a otros", "a la fuerza", "por casualidad", "más o menos",
"por escrito", "sin parar", "sin querer" ADV @ADV-MANNER;

"a lo mejor", "al contrario", "al fin", "al parecer", "de hecho", "de todas formas",
"de todas maneras", "de todos modos", "desde luego", "en cambio", "en efecto", "en fin",
"en general", "en primer lugar", "en realidad", "en resumen", "no obstante",
"por cierto", "por desgracia", "por ejemplo", "por eso", "por fin", "por lo tanto",
"por lo visto", "por otra parte", "por otro lado", "por suerte", "por supuesto",
"no solo", "no sólo", "al menos", "por lo menos", "sobre todo",
"por tanto", "por último", "sin duda", "sin embargo", "tal vez" ADV @ADV-SENTENCE;

"a diario", "a menudo", "a veces", "con frecuencia", "de nuevo", "de vez en cuando",
"otra vez", "por lo general", "rara vez", "una y otra vez" ADV @ADV-FREQUENCY;

"a continuación", "a la vez", "a tiempo", "ahora mismo", "al final", "al mismo tiempo",
"al principio", "antes de ayer", "cuanto antes", "de día", "de inmediato",
"de madrugada", "de momento", "de noche", "de pronto", "de repente", "en seguida",
"hoy en día", "hoy mismo", "mientras tanto", "para siempre", "pasado mañana",
"por ahora", "por primera vez", "tarde o temprano" ADV @ADV-TIME;

"a la derecha", "a la izquierda", "a bordo",
"al aire libre", "al lado", "allí mismo", "aquí mismo", "en todas partes",
"más allá", "por todas partes", "todo recto" ADV @ADV-PLACE;
