# Spanish nouns, verbs, adjectives and adverbs. Model-written.

ANIMATE = anim = +;

Juan, Pedro NAME @NAME @MASC @ANIMATE;
Ana, María NAME @NAME @FEM @ANIMATE;
Madrid, "Buenos Aires" NAME @NAME;

amigo, chico, gato, hermano, niño, perro, profesor N gender @NOUN @ANIMATE;
estudiante N number @NOUN @ANIMATE;
joven N number stress @NOUN @ANIMATE;
hombre, padre, pájaro, ratón N number @NOUN @MASC @ANIMATE;
madre, mujer N number @NOUN @FEM @ANIMATE;
árbol, coche, día, jardín, libro, país, parque, telescopio N number @NOUN @MASC;
examen N number stress @NOUN @MASC;
canción, carta, casa, ciudad, flor, luz, manzana, mesa, puerta N number @NOUN @FEM;
pan, pescado, vino N number @NOUN @MASC (ntype = mass);
carne, leche, música N mass @NOUN @FEM;

caminar, ladrar, llegar, trabajar V ar @INTRANS;
amar, buscar, comprar, mirar V ar @TRANS;
cantar, estudiar, hablar V ar @OPT-TRANS;
empezar V ar ie @OPT-TRANS;
pensar V ar ie { @INTRANS | @SAYING };
encontrar V ar ue @TRANS;
jugar V ar ue @INTRANS;
enviar V ar accent { @TRANS | @TRANS-OBL(a) };
correr V er @INTRANS;
beber, comer, leer V er @OPT-TRANS;
creer V er @SAYING;
coger V er @TRANS;
conocer V er zc @TRANS;
perder V er ie @TRANS;
volver V er ue participle(vuelto) @INTRANS;
vivir V ir @INTRANS;
abrir V ir participle(abierto) @TRANS;
escribir V ir participle(escrito) @OPT-TRANS;
construir V ir y @TRANS;
dormir V ir ue-u @INTRANS;
pedir, perseguir, seguir V ir i @TRANS;
sentir V ir ie-i @TRANS;
conducir, traducir V ducir @OPT-TRANS;
dar V dar { @TRANS | @TRANS-OBL(a) };
decir V decir { @TRANS | @SAYING };
estar V estar @INTRANS ((up adjunct));
hacer V hacer @TRANS;
ir V ir-voy @INTRANS;
mantener, tener V tener @TRANS;
poder V poder @CONTROL;
poner V poner @TRANS;
querer V querer { @TRANS | @CONTROL };
saber V saber { @TRANS | @SAYING };
salir V salir @INTRANS;
traer V traer @TRANS;
venir V venir @INTRANS;
ver V ver @TRANS;

alto, blanco, bonito, bueno, español, inglés, negro, nuevo, pequeño, rojo,
viejo A gender @ADJECTIVE;
azul, feliz, grande, inteligente, verde A number @ADJECTIVE;
joven A number stress @ADJECTIVE;

ahora, allí, aquí, ayer, bien, hoy, mucho, rápidamente, siempre,
"a menudo", "a veces", "de repente", "de vez en cuando", "por supuesto", "sin embargo" ADV @PRED;
