# Spanish verbs and their frames. Model-written.

# Regular verbs in -ar
abandonar, abordar, abrazar, abrigar, acosar, activar, actualizar, administrar, admirar,
adoptar, adornar, afectar, afeitar, afrontar, agitar, alabar, aliviar, almacenar,
anotar, anular, aplastar, aplazar, apreciar, archivar, arrestar, asaltar, asar,
asesinar, asesorar, atrapar, atropellar, bautizar, bloquear, calificar, cancelar,
capacitar, capturar, castigar, citar, clasificar, clavar, coleccionar, colorear,
compensar, completar, conquistar, contaminar, contemplar, contratar, controlar,
convocar, crear, criticar, cultivar, decepcionar, decorar, derribar, derrotar,
desactivar, descargar, desempeñar, desenchufar, designar, desmontar, desnudar,
desperdiciar, despreciar, destapar, destrozar, detallar, detectar, diagnosticar,
diseñar, editar, educar, ejecutar, elaborar, eliminar, empacar, empaquetar, emplear,
encabezar, enchufar, encuadernar, engañar, entrevistar, envidiar, equilibrar, estimular,
estrenar, examinar, experimentar, explorar, exportar, fabricar, facturar, filmar,
financiar, fomentar, formular, fundar, generar, gestionar, golpear, grabar, heredar,
hornear, ilustrar, imitar, impactar, implementar, inaugurar, inspeccionar, insultar,
interpretar, interrogar, justificar, juzgar, licuar, localizar, maltratar, manipular,
maquillar, marcar, masticar, matar, modificar, multar, notificar, orientar, patear,
pelar, perfumar, perjudicar, pesar, premiar, presenciar, procesar, programar,
pronunciar, publicar, pulsar, rayar, recortar, redactar, reformar, regañar, registrar,
regular, rellenar, repasar, representar, rescatar, respaldar, respetar, restaurar,
sacrificar, sancionar, secuestrar, seleccionar, sellar, simular, sintetizar, sobrepasar,
solucionar, sujetar, superar, traicionar, transportar, trazar, usar, utilizar, vacunar,
valorar, vigilar, violar, visitar V ar @TRANS;
abarcar, durar V ar @TRANS-NOPASS;
abundar, acampar, agonizar, ayunar, bostezar, brillar, bromear, brotar, bucear,
cabalgar, caducar, chillar, circular, cojear, delirar, desfilar, disimular, escasear,
estallar, estornudar, evolucionar, flotar, fracasar, funcionar, gatear, gotear, llorar,
madrugar, madurar, naufragar, navegar, parpadear, patinar, predominar, progresar,
prosperar, reaccionar, regatear, reinar, remar, resucitar, roncar, sangrar, sollozar,
suspirar, tiritar, triunfar, veranear, vibrar, zumbar V ar @INTRANS;
abusar, trabajar V ar { @INTRANS | @OBL(de) };
acabar V ar { @UNACCUSATIVE | @TRANS | @OBL(con) | @CONTROL-P(por) | @RAISING-P(de), @CLIMBING
    | @ING | @LINKING | @INTRANS, @SE | @TRANS, @SE | @DATIVE, @SE };
acariciar, agarrar, alquilar, aplicar, aportar, asignar, atar, besar, causar, cepillar,
contagiar, dictar, donar, entregar, estrechar, facilitar, frotar, lavar, narrar,
otorgar, peinar, pisar, prestar, proporcionar, rascar, recetar, regalar, relatar,
rentar, reprochar, reservar, revisar, suministrar V ar { @TRANS | @DITRANS };
acelerar, adelgazar, aguantar, aparcar, atacar, aumentar, bailar, cavar, cazar, cenar,
chupar, copiar, desayunar, descansar, despegar, dibujar, dominar, empatar, empeorar,
engordar, ensayar, escalar, estacionar, exagerar, explotar, finalizar, firmar, frenar,
girar, improvisar, manejar, meditar, mejorar, operar, pescar, planchar, practicar,
reciclar, recitar, respirar, saludar, silbar, soplar, sudar, vomitar V ar { @INTRANS | @TRANS };
aceptar V ar { @INTRANS | @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL };
acercar V ar { @TRANS | @TRANS-LOC | @DITRANS | @INTRANS, @SE | @LOC, @SE | @DATIVE, @SE
    | @CONTROL-P(a), @SE };
aclarar, confirmar, revelar V ar { @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT };
acompañar V ar { @TRANS | @TRANS-LOC | @OBJ-CONTROL-P(a) };
aconsejar V ar { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL };
acortar, acumular, agachar, agravar, ahogar, alargar, alterar, alzar, apagar, arrugar, arruinar,
atascar, bañar, borrar, calmar, celebrar, complicar, congelar, conservar, dañar, debilitar,
derramar, derrumbar, desanimar, desarrollar, desatar, desconectar, descongelar, desesperar,
deslizar, despejar, despistar, doblar, duchar, elevar, enredar, ensuciar, espantar, estirar,
estresar, estropear, evaporar, formar, hinchar, iluminar, incendiar, inclinar, iniciar,
intensificar, inundar, jubilar, levantar, marear, organizar, oxidar, prolongar, rasgar, realizar,
rebajar, reflejar, relajar, retrasar, tranquilizar, voltear V ar { @TRANS | @INTRANS, @SE };
agotar V ar { @TRANS-STATE | @INTRANS, @SE };
acostumbrar V ar { @TRANS | @TRANS-OBL(a) | @OBJ-CONTROL-P(a) | @INTRANS, @SE | @OBL(a), @SE
    | @CONTROL-P(a), @SE | @OBL-THAT(a), @SE };
acusar V ar { @TRANS | @TRANS-OBL(de) | @OBJ-CONTROL-P(de) };
adaptar V ar { @TRANS | @TRANS-OBL(a) | @INTRANS, @SE | @OBL(a), @SE };
adelantar, callar, entrenar, pasear, pinchar V ar { @INTRANS | @TRANS | @INTRANS, @SE };
adivinar, averiguar, calcular, determinar, ignorar, observar, verificar V ar { @TRANS | @THAT
    | @WH };
adorar, amar, planear, planificar, rechazar V ar { @TRANS | @CONTROL };
aferrar V ar @OBL(a) @SE;
afirmar V ar { @TRANS | @THAT | @CONTROL | @QUOTING };
agradar, apasionar, desagradar, disgustar, encantar, gustar, repugnar V ar @PSYCH;
agregar V ar { @TRANS | @DITRANS | @THAT };
agrietar, arrodillar, atragantar, comportar, desmayar, desplomar, emborrachar,
equivocar, esfumar, fugar, marchitar, nublar, portar, rebelar, sonrojar, suicidar V ar @INTRANS @SE;
ahorrar, arrancar, cobrar, cocinar, comprar, limpiar, perdonar, pintar, restar V ar { @INTRANS
    | @TRANS | @DITRANS };
ajustar, aproximar, incorporar V ar { @TRANS | @TRANS-OBL(a) | @OBL(a), @SE };
alcanzar V ar { @TRANS | @CONTROL-P(a) };
alegar, argumentar, constatar, denunciar, estimar, mencionar, murmurar, precisar,
proclamar, reiterar, replicar, reportar, señalar, subrayar V ar { @TRANS | @THAT };
alegrar, cansar V ar { @TRANS-STATE | @PSYCH | @INTRANS, @SE | @OBL(de), @SE | @CONTROL-P(de),
    @SE | @OBL-THAT(de), @SE };
alejar V ar { @TRANS | @TRANS-OBL(de) | @INTRANS, @SE | @LOC, @SE };
alimentar, aprovechar, beneficiar, vengar V ar { @TRANS | @OBL(de), @SE };
alojar, asomar, desplazar, hospedar, tumbar V ar { @TRANS | @INTRANS, @SE | @LOC, @SE };
amenazar V ar { @TRANS | @OBL(con) | @TRANS-OBL(con) | @CONTROL-P(con) };
analizar V ar { @TRANS | @WH };
animar V ar { @TRANS | @OBJ-CONTROL-P(a) | @INTRANS, @SE | @CONTROL-P(a), @SE };
anunciar, comentar V ar { @TRANS | @DITRANS | @THAT | @OBJ-THAT };
apartar V ar { @TRANS | @TRANS-OBL(de) | @INTRANS, @SE };
apelar V ar @OBL(a);
apellidar V ar @LINKING-NP @SE;
apoderar, burlar V ar @OBL(de) @SE;
apoyar V ar { @TRANS | @TRANS-LOC | @OBL(en), @SE };
apresurar V ar { @INTRANS, @SE | @CONTROL-P(a), @SE };
apuntar V ar { @INTRANS | @TRANS | @INTRANS, @SE | @OBL(a), @SE };
arrastrar, arrojar, cargar, depositar, plantar V ar { @TRANS | @TRANS-LOC };
arreglar, cortar, curar, lastimar, manchar, mojar, ocultar, preparar, retirar, secar,
tapar V ar { @TRANS | @DITRANS | @INTRANS, @SE };
arriesgar V ar { @TRANS | @CONTROL-P(a), @SE | @OBL-THAT(a), @SE };
asegurar V ar { @TRANS | @THAT | @OBJ-THAT | @CONTROL | @OBL(de), @SE | @CONTROL-P(de), @SE
    | @OBL-THAT(de), @SE };
asociar, combinar, comparar, intercambiar V ar { @TRANS | @TRANS-OBL(con) };
asombrar, entusiasmar, extrañar, indignar, inquietar, irritar V ar { @TRANS | @PSYCH | @INTRANS,
    @SE };
emocionar V ar { @TRANS-STATE | @PSYCH | @INTRANS, @SE };
aspirar V ar { @OBL(a) | @CONTROL-P(a) };
asustar V ar { @TRANS-STATE | @PSYCH | @INTRANS, @SE | @OBL(de), @SE };
atentar V ar @OBL(contra);
aterrizar, avanzar, caminar, desembarcar, emigrar, ingresar, nadar, penetrar, reposar,
vagar, viajar V ar { @INTRANS | @LOC };
autorizar, impulsar, incitar, motivar, retar V ar { @TRANS | @OBJ-CONTROL-P(a) };
avisar V ar { @TRANS | @TRANS-OBL(de) | @THAT | @OBJ-THAT };
ayudar V ar { @INTRANS | @TRANS | @CONTROL-P(a) | @OBJ-CONTROL-P(a) };
bajar V ar { @INTRANS | @TRANS | @LOC | @TRANS-LOC | @DITRANS | @CONTROL-P(a) | @INTRANS, @SE
    | @LOC, @SE };
basar, centrar, integrar V ar { @TRANS | @TRANS-OBL(en) | @OBL(en), @SE };
bastar V ar { @INTRANS | @DATIVE | @PSYCH };
brindar V ar { @TRANS | @DITRANS | @OBL(por) };
buscar, solicitar V ar { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @CONTROL };
cambiar V ar { @INTRANS | @TRANS | @DITRANS | @OBL(de) | @TRANS-OBL(por) | @INTRANS, @SE
    | @OBL(de), @SE };
cantar, pagar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE };
caracterizar V ar { @TRANS | @INTRANS, @SE | @OBL(por), @SE };
juntar V ar { @TRANS | @TRANS-OBL(con) | @INTRANS, @SE | @OBL(con), @SE };
casar V ar { @TRANS-STATE | @TRANS-OBL(con) | @INTRANS, @SE | @OBL(con), @SE };
cesar V ar { @INTRANS | @CONTROL-P(de) };
charlar V ar { @INTRANS | @OBL(con) | @OBL(de) };
chocar V ar { @INTRANS | @OBL(con) | @OBL(contra) };
colaborar V ar { @INTRANS | @OBL(con) | @OBL(en) };
colocar, lanzar V ar { @TRANS | @TRANS-LOC | @DITRANS | @LOC, @SE };
comunicar V ar { @TRANS | @DITRANS | @THAT | @OBJ-THAT | @INTRANS, @SE | @OBL(con), @SE };
concentrar, matricular V ar { @TRANS | @INTRANS, @SE | @OBL(en), @SE };
condenar, invitar, obligar V ar { @TRANS | @TRANS-OBL(a) | @OBJ-CONTROL-P(a) };
conectar V ar { @TRANS | @OBL(con) | @TRANS-OBL(con) | @INTRANS, @SE };
conformar V ar { @INTRANS, @SE | @OBL(con), @SE | @CONTROL-P(con), @SE };
considerar V ar { @TRANS | @THAT | @OBJ-PRED | @OBJ-PRED-NP | @LINKING, @SE | @LINKING-NP, @SE };
constar, derivar, gozar V ar @OBL(de);
consultar V ar { @TRANS | @DITRANS | @OBJ-WH };
contactar, contrastar V ar @OBL(con);
contentar V ar @OBL(con) @SE;
contestar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(a) | @THAT | @OBJ-THAT
    | @QUOTING };
conversar, cooperar V ar { @INTRANS | @OBL(con) };
cruzar V ar { @INTRANS | @TRANS | @OBL(con), @SE };
cuidar V ar { @TRANS | @OBL(de) | @INTRANS, @SE };
culpar, felicitar, reemplazar V ar { @TRANS | @TRANS-OBL(por) };
declarar V ar { @TRANS | @THAT | @CONTROL | @OBJ-PRED | @OBJ-PRED-NP | @LINKING, @SE
    | @QUOTING };
dedicar V ar { @TRANS | @DITRANS | @OBL(a), @SE | @CONTROL-P(a), @SE };
dejar V ar { @TRANS | @TRANS-LOC | @DITRANS | @THAT-SUBJUNCTIVE | @RAISING-P(de), @CLIMBING
    | @OBJ-BARE | @OBJ-ING | @OBJ-PRED | @TRANS, @SE | @CONTROL, @SE };
denominar V ar { @TRANS | @OBJ-PRED-NP | @LINKING-NP, @SE };
descartar, tolerar V ar { @TRANS | @THAT-SUBJUNCTIVE };
desear V ar { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @CONTROL, @CLIMBING };
destacar V ar { @INTRANS | @TRANS | @THAT };
destinar, vincular V ar { @TRANS | @TRANS-OBL(a) };
detestar, evitar, odiar, soportar V ar { @TRANS | @THAT-SUBJUNCTIVE | @CONTROL };
diferenciar, librar V ar { @TRANS | @TRANS-OBL(de) | @OBL(de), @SE };
disculpar V ar { @TRANS | @INTRANS, @SE | @OBL(con), @SE | @OBL(por), @SE };
disfrazar, divorciar, recuperar V ar { @TRANS | @INTRANS, @SE | @OBL(de), @SE };
disfrutar V ar { @INTRANS | @TRANS | @OBL(de) | @CONTROL-P(de) };
disparar, fallar, rezar V ar { @INTRANS | @TRANS | @DATIVE };
dotar, expulsar, liberar, privar, rodear V ar { @TRANS | @TRANS-OBL(de) };
dudar V ar { @INTRANS | @OBL(de) | @THAT-SUBJUNCTIVE | @WH | @CONTROL-P(en) | @OBL-THAT(de) };
echar V ar { @TRANS | @TRANS-LOC | @DITRANS | @CONTROL-P(a) | @LOC, @SE | @CONTROL-P(a), @SE };
empeñar V ar { @OBL(en), @SE | @CONTROL-P(en), @SE | @OBL-THAT(en), @SE };
empujar V ar { @INTRANS | @TRANS | @OBJ-CONTROL-P(a) };
enamorar V ar { @INTRANS, @SE | @OBL(de), @SE };
encargar V ar { @TRANS | @DITRANS | @OBJ-THAT-SUBJUNCTIVE | @OBL(de), @SE | @CONTROL-P(de), @SE
    | @OBL-THAT(de), @SE };
enfadar, enojar V ar { @TRANS-STATE | @INTRANS, @SE | @OBL(con), @SE };
enfermar, resbalar V ar { @INTRANS | @INTRANS, @SE };
enfrentar V ar { @TRANS | @OBL(a), @SE | @OBL(con), @SE };
enseñar V ar { @INTRANS | @TRANS | @DITRANS | @OBJ-THAT | @OBJ-WH | @OBJ-CONTROL-P(a) };
enterar V ar { @INTRANS, @SE | @OBL(de), @SE | @OBL-THAT(de), @SE };
entrar V ar { @INTRANS | @LOC | @CONTROL-P(a) };
escapar V ar { @INTRANS | @LOC | @INTRANS, @SE | @LOC, @SE | @DATIVE, @SE };
escuchar V ar { @INTRANS | @TRANS | @THAT | @WH | @OBJ-BARE | @OBJ-ING };
especializar V ar @OBL(en) @SE;
esperar V ar { @INTRANS | @TRANS | @THAT, (up comp tense) in_c {fut cond} | @THAT-SUBJUNCTIVE
    | @CONTROL, @CLIMBING | @CONTROL-P(a) | @OBL-THAT(a) };
estudiar, investigar V ar { @INTRANS | @TRANS | @WH };
explicar V ar { @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT | @OBJ-WH | @WH, @SE | @QUOTING
};
expresar V ar { @TRANS | @DITRANS | @THAT | @INTRANS, @SE };
faltar V ar { @INTRANS | @DATIVE | @OBL(a) | @PSYCH };
fascinar, fastidiar, impresionar V ar { @TRANS | @PSYCH };
figurar V ar { @INTRANS | @LOC | @THAT, @SE };
fijar V ar { @TRANS | @INTRANS, @SE | @OBL(en), @SE | @OBL-THAT(en), @SE };
fumar, tragar V ar { @INTRANS | @TRANS | @TRANS, @SE };
ganar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE | @TRANS, @SE };
garantizar, susurrar V ar { @TRANS | @THAT | @OBJ-THAT };
gastar V ar { @TRANS | @TRANS-OBL(en) | @TRANS, @SE };
granizar, lloviznar, relampaguear V ar @WEATHER;
gritar V ar { @INTRANS | @TRANS | @DATIVE | @THAT | @OBJ-THAT | @OBJ-THAT-SUBJUNCTIVE
    | @QUOTING };
guardar, sacar V ar { @TRANS | @TRANS-LOC | @DITRANS };
habitar V ar @LOC;
hablar V ar { @INTRANS | @TRANS | @DATIVE | @OBL(con) | @OBL(de) | @OBL(sobre) | @CONTROL-P(de)
    | @OBL-THAT(de) };
hallar V ar { @TRANS | @LOC, @SE | @LINKING, @SE };
hartar V ar { @TRANS-STATE | @INTRANS, @SE | @OBL(de), @SE | @CONTROL-P(de), @SE };
identificar V ar { @TRANS | @OBL(con), @SE };
ilusionar V ar { @PSYCH | @INTRANS, @SE };
imaginar V ar { @TRANS | @THAT | @WH | @OBJ-ING | @TRANS, @SE | @THAT, @SE | @WH, @SE };
implicar, significar V ar { @TRANS-NOPASS | @THAT };
importar, picar V ar { @INTRANS | @TRANS | @PSYCH };
indicar V ar { @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT | @OBJ-WH };
informar V ar { @TRANS | @OBL(de) | @OBL(sobre) | @TRANS-OBL(de) | @THAT | @OBJ-THAT
    | @OBL-THAT(de) };
inspirar V ar { @TRANS | @DITRANS | @OBL(en), @SE };
instalar, trasladar V ar { @TRANS | @TRANS-LOC | @INTRANS, @SE | @LOC, @SE };
intentar, lograr, necesitar, procurar V ar { @TRANS | @THAT-SUBJUNCTIVE | @CONTROL, @CLIMBING };
interesar V ar { @TRANS-STATE | @PSYCH | @OBL(por), @SE };
inventar V ar { @TRANS | @TRANS, @SE };
jurar V ar { @TRANS | @THAT | @OBJ-THAT | @CONTROL | @PROMISE };
ladrar, sobrar, telefonear V ar { @INTRANS | @DATIVE };
lamentar V ar { @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL };
limitar V ar { @TRANS | @OBL(con) | @TRANS-OBL(a) | @OBL(a), @SE | @CONTROL-P(a), @SE };
llamar V ar { @INTRANS | @TRANS | @OBJ-PRED | @OBJ-PRED-NP | @LINKING-NP, @SE };
llegar V ar { @INTRANS | @LOC | @DATIVE | @RAISING-P(a), @CLIMBING | @LINKING };
llenar V ar { @TRANS | @TRANS-OBL(con) | @TRANS-OBL(de) | @INTRANS, @SE | @OBL(de), @SE };
llevar V ar { @TRANS | @TRANS-LOC | @DITRANS | @OBJ-CONTROL-P(a) | @OBJ-PRED | @TRANS, @SE
    | @INTRANS, @SE | @OBL(con), @SE };
luchar V ar { @INTRANS | @OBL(con) | @OBL(contra) | @OBL(por) | @CONTROL-P(por) };
mandar V ar { @INTRANS | @TRANS | @TRANS-LOC | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE
    | @OBJ-CONTROL | @OBJ-CONTROL-P(a) };
marchar V ar { @INTRANS | @LOC | @INTRANS, @SE | @LOC, @SE };
mezclar V ar { @TRANS | @TRANS-OBL(con) | @INTRANS, @SE };
mirar V ar { @INTRANS | @TRANS | @WH | @OBJ-BARE };
molestar V ar { @INTRANS | @TRANS | @PSYCH | @INTRANS, @SE | @CONTROL-P(en), @SE };
montar V ar { @INTRANS | @TRANS | @OBL(en) };
mudar V ar { @INTRANS, @SE | @LOC, @SE };
multiplicar V ar { @TRANS | @TRANS-OBL(por) | @INTRANS, @SE };
negociar V ar { @INTRANS | @TRANS | @OBL(con) };
nombrar V ar { @TRANS | @OBJ-PRED-NP };
notar V ar { @TRANS | @THAT | @WH | @OBJ-PRED };
ocupar V ar { @TRANS | @OBL(de), @SE | @CONTROL-P(de), @SE | @OBL-THAT(de), @SE };
olvidar V ar { @TRANS | @THAT | @WH | @CONTROL | @INTRANS, @SE | @PSYCH, @SE | @OBL(de), @SE
    | @CONTROL-P(de), @SE | @OBL-THAT(de), @SE };
opinar V ar { @INTRANS | @TRANS | @OBL(de) | @OBL(sobre) | @THAT };
optar V ar { @OBL(por) | @CONTROL-P(por) };
ordenar V ar { @TRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL | @INTRANS, @SE };
osar V ar @CONTROL;
parar V ar { @INTRANS | @TRANS | @RAISING-P(de) | @INTRANS, @SE | @CONTROL-P(a), @SE };
participar V ar { @INTRANS | @OBL(en) };
pasar V ar { @UNACCUSATIVE | @TRANS | @LOC | @DITRANS | @DATIVE | @CONTROL-P(a) | @TRANS, @SE
    | @DATIVE, @SE };
pegar, robar V ar { @TRANS | @DITRANS | @DATIVE };
pelear V ar { @INTRANS | @OBL(con) | @INTRANS, @SE | @OBL(con), @SE };
percatar V ar { @OBL(de), @SE | @OBL-THAT(de), @SE };
pillar V ar { @TRANS | @OBJ-ING };
plantear V ar { @TRANS | @DITRANS | @WH, @SE };
preguntar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(por) | @WH | @OBJ-WH | @WH,
    @SE | @QUOTING };
preocupar V ar { @TRANS-STATE | @PSYCH | @INTRANS, @SE | @OBL(de), @SE | @OBL(por), @SE
    | @CONTROL-P(por), @SE };
presentar V ar { @TRANS | @DITRANS | @INTRANS, @SE | @OBL(a), @SE };
protestar V ar { @INTRANS | @OBL(contra) };
provocar, reclamar V ar { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE };
quedar V ar { @INTRANS | @LOC | @DATIVE | @OBL(con) | @CONTROL-P(en) | @OBL-THAT(en)
    | @LINKING | @INTRANS, @SE | @LOC, @SE | @OBL(con), @SE | @CONTROL-P(a), @SE | @ING, @SE
    | @LINKING, @SE | @SUITS };
quejar V ar { @INTRANS, @SE | @OBL(de), @SE | @CONTROL-P(de), @SE | @OBL-THAT(de), @SE };
quemar V ar { @INTRANS | @TRANS | @DITRANS | @INTRANS, @SE | @DATIVE, @SE };
quitar V ar { @TRANS | @DITRANS | @TRANS, @SE };
reflexionar V ar { @INTRANS | @OBL(sobre) };
regresar V ar { @INTRANS | @TRANS | @LOC | @CONTROL-P(a) };
relacionar V ar { @TRANS | @TRANS-OBL(con) | @OBL(con), @SE };
renunciar V ar { @INTRANS | @OBL(a) | @CONTROL-P(a) };
reparar V ar { @TRANS | @DITRANS | @OBL(en) };
resignar V ar { @OBL(a), @SE | @CONTROL-P(a), @SE };
resultar V ar { @RAISING | @LINKING | @LINKING-NP | @IMPERSONAL-THAT };
saltar V ar { @INTRANS | @TRANS | @LOC | @TRANS, @SE };
salvar V ar { @TRANS | @DITRANS | @TRANS-OBL(de) | @INTRANS, @SE };
separar V ar { @TRANS | @TRANS-OBL(de) | @INTRANS, @SE | @OBL(de), @SE };
sospechar V ar { @INTRANS | @TRANS | @OBL(de) | @THAT };
sumar V ar { @INTRANS | @TRANS | @DITRANS | @OBL(a), @SE };
suplicar V ar { @TRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE };
tardar, vacilar V ar { @INTRANS | @CONTROL-P(en) };
terminar V ar { @UNACCUSATIVE | @TRANS | @OBL(con) | @CONTROL-P(de), @CLIMBING | @ING
    | @LINKING | @INTRANS, @SE };
tirar V ar { @INTRANS | @TRANS | @TRANS-LOC | @DITRANS | @OBL(de) | @LOC, @SE };
tocar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE | @PSYCH };
tomar V ar { @TRANS | @DITRANS | @TRANS-OBL(por) | @TRANS, @SE };
transformar V ar { @TRANS | @TRANS-OBL(en) | @INTRANS, @SE | @OBL(en), @SE };
tratar V ar { @TRANS | @OBL(de) | @OBL(sobre) | @CONTROL-P(de), @CLIMBING | @OBL-THAT(de)
    | @OBL(de), @SE };
trepar V ar { @INTRANS | @TRANS | @LOC };
ubicar V ar { @TRANS | @TRANS-LOC | @LOC, @SE };
velar V ar @OBL(por);
votar V ar { @INTRANS | @TRANS | @OBL(por) };

# Regular verbs in -er
acceder V er { @OBL(a) | @CONTROL-P(a) };
acoger, cometer, ejercer, lamer, poseer, preceder, recoger, recorrer V er @TRANS;
aprender V er { @INTRANS | @TRANS | @THAT | @WH | @CONTROL-P(a), @CLIMBING | @TRANS, @SE };
arder, emerger, toser V er @INTRANS;
atrever V er @CONTROL-P(a) @SE;
barrer, coser, suspender, tejer, vencer V er { @INTRANS | @TRANS };
beber, comer V er { @INTRANS | @TRANS | @TRANS, @SE };
ceder, vender V er { @INTRANS | @TRANS | @DITRANS };
coger, conceder V er { @TRANS | @DITRANS };
comprender V er { @INTRANS | @TRANS | @THAT | @THAT-SUBJUNCTIVE | @WH };
comprometer V er { @TRANS | @INTRANS, @SE | @OBL(con), @SE | @CONTROL-P(a), @SE };
convencer V er { @TRANS | @TRANS-OBL(de) | @OBJ-CONTROL-P(de) | @OBL-THAT(de), @SE };
correr V er { @INTRANS | @TRANS | @LOC | @CONTROL-P(a) };
corresponder V er { @DATIVE | @OBL(a) };
creer V er { @INTRANS | @TRANS | @OBL(en) | @THAT | @CONTROL | @OBJ-PRED | @TRANS, @SE | @THAT, @SE
    | @LINKING, @SE | @LINKING-NP, @SE };
deber V er { @TRANS | @DITRANS | @RAISING, @CLIMBING | @RAISING-P(de), @CLIMBING | @OBL(a), @SE
    | @OBL-THAT(a), @SE };
depender V er { @OBL(de) | @OBL-THAT(de) };
encoger, ofender, prender V er { @TRANS | @INTRANS, @SE };
escoger V er { @INTRANS | @TRANS | @CONTROL };
esconder V er { @TRANS | @TRANS-LOC | @INTRANS, @SE | @LOC, @SE };
leer V er { @INTRANS | @TRANS | @DITRANS | @THAT | @TRANS, @SE };
meter V er { @TRANS | @TRANS-LOC | @DITRANS | @LOC, @SE | @OBL(con), @SE };
pretender V er { @TRANS | @THAT-SUBJUNCTIVE | @CONTROL, @CLIMBING };
proceder V er { @OBL(de) | @CONTROL-P(a) };
prometer V er { @TRANS | @DITRANS | @THAT | @OBJ-THAT | @CONTROL | @PROMISE };
proteger V er { @TRANS | @TRANS-OBL(de) | @INTRANS, @SE | @OBL(de), @SE };
responder V er { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(a) | @THAT | @OBJ-THAT
    | @QUOTING };
retroceder V er { @INTRANS | @LOC };
someter V er { @TRANS | @TRANS-OBL(a) | @OBL(a), @SE };
sorprender V er { @TRANS | @OBJ-ING | @PSYCH | @INTRANS, @SE | @OBL(de), @SE | @OBL-THAT(de), @SE };
suceder V er { @INTRANS | @TRANS | @DATIVE | @IMPERSONAL-THAT };
temer V er { @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL | @THAT, @SE };

# Regular verbs in -ir
aburrir V ir { @TRANS-STATE | @PSYCH | @INTRANS, @SE | @OBL(de), @SE | @CONTROL-P(de), @SE };
acudir V ir { @INTRANS | @LOC | @CONTROL-P(a) };
admitir V ir { @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL };
agredir, batir, combatir, definir, difundir, emitir, exhibir, invadir, presidir,
resumir, sacudir, suprimir V ir @TRANS;
aludir, recurrir V ir @OBL(a);
añadir V ir { @TRANS | @DITRANS | @THAT | @QUOTING };
aplaudir, consumir, debatir V ir { @INTRANS | @TRANS };
asistir, sobrevivir V ir { @INTRANS | @OBL(a) };
asumir, percibir V ir { @TRANS | @THAT };
coincidir V ir { @INTRANS | @OBL(con) | @OBL(en) | @OBL-THAT(en) };
compartir V ir { @TRANS | @TRANS-OBL(con) };
confundir V ir { @TRANS | @TRANS-OBL(con) | @INTRANS, @SE };
consistir V ir { @OBL(en) | @CONTROL-P(en) | @OBL-THAT(en) };
convivir V ir @OBL(con);
cumplir V ir { @INTRANS | @TRANS | @OBL(con) | @INTRANS, @SE };
decidir V ir { @INTRANS | @TRANS | @THAT | @THAT-SUBJUNCTIVE | @WH | @CONTROL, @CLIMBING
    | @INTRANS, @SE | @OBL(por), @SE | @CONTROL-P(a), @SE };
dimitir, existir, latir, mugir, persistir, rugir, surgir, transcurrir V ir @INTRANS;
dirigir V ir { @TRANS | @DITRANS | @LOC, @SE | @OBL(a), @SE };
discutir V ir { @INTRANS | @TRANS | @OBL(con) | @OBL(de) | @OBL(sobre) | @WH };
distinguir V ir { @TRANS | @TRANS-OBL(de) | @OBL(de), @SE };
disuadir V ir { @TRANS | @OBJ-CONTROL-P(de) };
dividir V ir { @TRANS | @TRANS-OBL(en) | @TRANS-OBL(por) | @INTRANS, @SE | @OBL(en), @SE };
exigir V ir { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @CONTROL
    | @OBJ-CONTROL };
extinguir, fundir, hundir, interrumpir V ir { @TRANS | @INTRANS, @SE };
fingir V ir { @TRANS | @THAT | @CONTROL };
insistir V ir { @INTRANS | @OBL(en) | @CONTROL-P(en) | @OBL-THAT(en) };
ocurrir V ir { @INTRANS | @DATIVE | @IMPERSONAL-THAT | @PSYCH, @SE };
partir V ir { @INTRANS | @TRANS | @LOC | @TRANS-OBL(en) | @INTRANS, @SE };
permitir V ir { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL
    | @CONTROL, @SE };
prescindir V ir @OBL(de);
presumir V ir { @OBL(de) | @CONTROL-P(de) };
recibir V ir { @TRANS | @TRANS-OBL(de) };
repartir, transmitir V ir { @TRANS | @DITRANS };
residir V ir @LOC;
resistir V ir { @INTRANS | @TRANS | @CONTROL-P(a), @SE };
subir V ir { @INTRANS | @TRANS | @LOC | @TRANS-LOC | @DITRANS | @CONTROL-P(a) | @INTRANS, @SE
    | @LOC, @SE };
sufrir V ir { @INTRANS | @TRANS | @OBL(de) };
unir V ir { @TRANS | @TRANS-OBL(a) | @TRANS-OBL(con) | @INTRANS, @SE | @OBL(a), @SE };
urgir V ir @PSYCH;
vivir V ir { @INTRANS | @TRANS | @LOC | @LINKING };

# Verbs with a stem change or an irregular participle
abrir V ir participle(abierto) { @INTRANS | @TRANS | @DITRANS | @DATIVE | @INTRANS, @SE };
acertar V ar ie { @INTRANS | @TRANS | @CONTROL-P(a) };
acordar V ar ue { @TRANS | @THAT | @CONTROL | @INTRANS, @SE | @OBL(de), @SE | @WH, @SE
    | @CONTROL-P(de), @SE | @OBL-THAT(de), @SE };
acostar V ar ue { @TRANS-STATE | @INTRANS, @SE | @LOC, @SE };
actuar, aullar, esquiar, maullar V ar accent @INTRANS;
adormecer, desvanecer V er zc @INTRANS @SE;
adquirir V ir i-ie @TRANS;
advertir V ir ie-i { @TRANS | @DITRANS | @TRANS-OBL(de) | @THAT | @OBJ-THAT
    | @OBJ-THAT-SUBJUNCTIVE };
agradecer V er zc { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE };
aislar, ampliar, efectuar, espiar, evaluar, fotografiar, guiar, rehusar V ar accent @TRANS;
almorzar, aprobar, rodar V ar ue { @INTRANS | @TRANS };
amanecer V er zc { @INTRANS | @WEATHER | @LINKING };
anochecer, atardecer V er zc @WEATHER;
aparecer V er zc { @INTRANS | @LOC };
apetecer V er zc @PSYCH;
apostar V ar ue { @INTRANS | @TRANS | @OBL(por) | @THAT };
apretar V ar ie { @TRANS | @DITRANS };
arrepentir V ir ie-i { @INTRANS, @SE | @OBL(de), @SE | @CONTROL-P(de), @SE | @OBL-THAT(de), @SE };
ascender V er ie { @INTRANS | @LOC | @OBL(a) };
asentir V ir ie-i @INTRANS;
atender V er ie { @INTRANS | @TRANS | @OBL(a) };
atravesar, encerrar, enterrar, regar, sembrar, tentar V ar ie @TRANS;
atribuir V ir y { @TRANS | @DITRANS };
avergonzar V ar gue { @TRANS | @PSYCH | @INTRANS, @SE | @OBL(de), @SE | @CONTROL-P(de), @SE
    | @OBL-THAT(de), @SE };
averiar, criar, desviar, enfriar, graduar, vaciar V ar accent { @TRANS | @INTRANS, @SE };
calentar, quebrar V ar ie { @TRANS | @INTRANS, @SE };
carecer V er zc @OBL(de);
cerrar V ar ie { @INTRANS | @TRANS | @DITRANS | @INTRANS, @SE };
cocer, mover V er ue { @TRANS | @INTRANS, @SE };
colgar V ar ue { @TRANS | @TRANS-LOC };
comenzar V ar ie { @UNACCUSATIVE | @TRANS | @RAISING-P(a), @CLIMBING };
competir V ir i { @INTRANS | @OBL(con) };
comprobar V ar ue { @TRANS | @THAT | @WH };
concebir, corregir, medir, perseguir, teñir V ir i @TRANS;
concluir V ir y { @INTRANS | @TRANS | @THAT };
confesar V ar ie { @TRANS | @DITRANS | @THAT | @OBJ-THAT | @INTRANS, @SE };
confiar V ar accent { @TRANS | @DITRANS | @OBL(en) | @CONTROL-P(en) | @OBL-THAT(en) };
conmover, moler, promover, remover V er ue @TRANS;
conocer, desconocer, favorecer, fortalecer V er zc @TRANS;
conseguir V ir i { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @CONTROL, @CLIMBING };
consentir V ir ie-i { @TRANS | @THAT-SUBJUNCTIVE };
consolar, descolgar, reforzar, tostar V ar ue @TRANS;
constituir V ir y @TRANS-NOPASS;
construir, destruir, distribuir, reconstruir V ir y @TRANS;
contar V ar ue { @INTRANS | @TRANS | @DITRANS | @OBL(con) | @THAT | @WH | @OBJ-THAT | @OBJ-WH
    | @CONTROL-P(con) | @OBL-THAT(con) };
continuar V ar accent { @INTRANS | @TRANS | @ING, @CLIMBING | @LINKING };
contribuir V ir y { @OBL(a) | @CONTROL-P(a) | @OBL-THAT(a) };
convertir V ir ie-i { @TRANS | @TRANS-OBL(en) | @OBL(en), @SE };
costar V ar ue { @TRANS-NOPASS | @DITRANS | @PSYCH };
crecer V er zc { @INTRANS | @DATIVE };
cubrir V ir participle(cubierto) { @TRANS | @TRANS-OBL(con) | @TRANS-OBL(de) | @OBL(de), @SE };
defender V er ie { @TRANS | @TRANS-OBL(de) | @INTRANS, @SE | @OBL(de), @SE };
demostrar V ar ue { @TRANS | @DITRANS | @THAT | @OBJ-THAT };
derretir, rendir V ir i { @TRANS | @INTRANS, @SE };
desafiar V ar accent { @TRANS | @OBJ-CONTROL-P(a) };
desaparecer, enloquecer, envejecer, fallecer, florecer, oscurecer, perecer, prevalecer,
resplandecer V er zc @INTRANS;
descender V er ie { @INTRANS | @LOC };
desconfiar V ar accent @OBL(de);
describir V ir participle(descrito) { @TRANS | @DITRANS | @WH };
descubrir V ir participle(descubierto) { @TRANS | @THAT | @WH };
despedir V ir i { @TRANS | @TRANS-OBL(de) | @INTRANS, @SE | @OBL(de), @SE };
despertar, helar V ar ie { @INTRANS | @TRANS | @INTRANS, @SE };
devolver V er ue participle(devuelto) { @TRANS | @DITRANS };
diferir V ir ie-i @OBL(de);
disminuir V ir y { @INTRANS | @TRANS };
disolver V er ue participle(disuelto) { @TRANS | @INTRANS, @SE };
divertir V ir ie-i { @TRANS | @PSYCH | @INTRANS, @SE };
doler V er ue { @INTRANS | @PSYCH };
dormir V ir ue-u { @INTRANS | @TRANS-STATE | @INTRANS, @SE };
elegir V ir i { @INTRANS | @TRANS | @WH | @CONTROL | @OBJ-PRED-NP };
empezar V ar ie { @UNACCUSATIVE | @TRANS | @CONTROL-P(por) | @RAISING-P(a), @CLIMBING | @ING };
encender, extender V er ie { @TRANS | @INTRANS, @SE };
encontrar V ar ue { @TRANS | @OBJ-ING | @OBJ-PRED | @TRANS, @SE | @LOC, @SE | @OBL(con), @SE
    | @LINKING, @SE };
entender V er ie { @INTRANS | @TRANS | @THAT | @THAT-SUBJUNCTIVE | @WH };
entristecer V er zc { @TRANS | @PSYCH | @INTRANS, @SE };
enviar V ar accent { @TRANS | @TRANS-LOC | @DITRANS | @OBJ-CONTROL-P(a) };
envolver V er ue participle(envuelto) @TRANS;
escribir V ir participle(escrito) { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(sobre) | @THAT
    | @OBJ-THAT };
esforzar V ar ue { @INTRANS, @SE | @CONTROL-P(en), @SE | @CONTROL-P(por), @SE };
establecer V er zc { @TRANS | @THAT };
excluir V ir y { @TRANS | @TRANS-OBL(de) };
fiar V ar accent @OBL(de) @SE;
fluir V ir y @INTRANS;
forzar V ar ue { @TRANS | @OBJ-CONTROL-P(a) };
fregar, gobernar, merendar, reventar V ar ie { @INTRANS | @TRANS };
gemir V ir i @INTRANS;
herir V ir ie-i { @TRANS | @INTRANS, @SE };
hervir V ir ie-i { @INTRANS | @TRANS };
huir V ir y { @INTRANS | @LOC | @OBL(de) };
impedir V ir i { @TRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL };
imprimir V ir also-participle(impreso) @TRANS;
incluir V ir y { @TRANS | @TRANS-OBL(en) };
influir V ir y { @INTRANS | @OBL(en) };
inscribir V ir participle(inscrito) { @TRANS | @INTRANS, @SE | @OBL(en), @SE };
insinuar V ar accent { @TRANS | @THAT };
intuir V ir y { @TRANS | @THAT };
invertir V ir ie-i { @INTRANS | @TRANS | @OBL(en) | @TRANS-OBL(en) };
jugar V ar ue { @INTRANS | @TRANS | @OBL(a) | @CONTROL-P(a) | @TRANS, @SE };
llover V er ue @WEATHER;
lucir V ir zc { @TRANS | @LINKING };
manifestar V ar ie { @TRANS | @THAT | @INTRANS, @SE };
mentir V ir ie-i { @INTRANS | @DATIVE };
merecer V er zc { @TRANS-NOPASS | @THAT-SUBJUNCTIVE | @CONTROL | @TRANS, @SE };
morder V er ue { @INTRANS | @TRANS | @DITRANS };
morir V ir ue-u participle(muerto) { @INTRANS | @OBL(de) | @LINKING | @INTRANS, @SE | @DATIVE, @SE
    | @OBL(de), @SE };
mostrar V ar ue { @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT | @OBJ-WH | @LINKING, @SE };
nacer V er zc { @INTRANS | @LINKING };
negar V ar ie { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @CONTROL | @OBL(a), @SE | @CONTROL-P(a), @SE
    | @OBL-THAT(a), @SE };
nevar V ar ie @WEATHER;
obedecer V er zc { @INTRANS | @TRANS | @OBL(a) };
ofrecer V er zc { @TRANS | @DITRANS | @CONTROL | @CONTROL-P(a), @SE };
oler V er hue { @INTRANS | @TRANS | @OBL(a) };
padecer V er zc { @TRANS | @OBL(de) };
parecer V er zc { @RAISING | @LINKING | @LINKING-NP | @IMPERSONAL-THAT | @OBL(a), @SE
    | @INTRANS, @SE };
pedir V ir i { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @CONTROL
    | @OBJ-CONTROL };
pensar V ar ie { @INTRANS | @TRANS | @OBL(en) | @THAT | @WH | @CONTROL, @CLIMBING
    | @CONTROL-P(en) };
perder V er ie { @INTRANS | @TRANS | @INTRANS, @SE | @TRANS, @SE | @DATIVE, @SE };
permanecer V er zc { @LOC | @LINKING };
pertenecer V er zc { @DATIVE | @OBL(a) };
preferir V ir ie-i { @TRANS | @THAT-SUBJUNCTIVE | @CONTROL, @CLIMBING };
presentir V ir ie-i { @TRANS | @THAT };
probar V ar ue { @TRANS | @THAT | @TRANS, @SE };
prohibir V ir accent { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE
    | @OBJ-CONTROL };
proseguir, reñir V ir i { @INTRANS | @TRANS };
proveer V er also-participle(provisto) @TRANS;
pudrir V ir participle(podrido) { @TRANS | @INTRANS, @SE };
recomendar V ar ie { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL };
reconocer V er zc { @TRANS | @THAT | @CONTROL };
recordar V ar ue { @INTRANS | @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT | @OBJ-THAT-SUBJUNCTIVE
    | @OBJ-WH | @CONTROL };
referir V ir ie-i { @OBL(a), @SE | @OBL-THAT(a), @SE };
relucir V ir zc @INTRANS;
renovar, soltar V ar ue { @TRANS | @INTRANS, @SE };
repetir V ir i { @TRANS | @DITRANS | @THAT | @OBJ-THAT | @INTRANS, @SE };
requerir V ir ie-i { @TRANS-NOPASS | @THAT-SUBJUNCTIVE };
resfriar V ar accent @INTRANS @SE;
resolver V er ue participle(resuelto) { @TRANS | @CONTROL | @INTRANS, @SE };
reunir V ir accent { @TRANS | @INTRANS, @SE | @OBL(con), @SE };
revolver V er ue participle(revuelto) { @TRANS | @INTRANS, @SE };
rogar V ar ue { @TRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL };
romper V er participle(roto) { @TRANS | @DITRANS | @OBL(con) | @INTRANS, @SE | @DATIVE, @SE };
seguir V ir i { @INTRANS | @TRANS | @LOC | @ING, @CLIMBING | @LINKING };
sentar V ar ie { @TRANS-STATE | @INTRANS, @SE | @LOC, @SE | @CONTROL-P(a), @SE | @SUITS };
sentir V ir ie-i { @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL | @OBJ-BARE | @LINKING, @SE
    | @LINKING-NP, @SE };
servir V ir i { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(de) | @OBL(para) };
situar V ar accent { @TRANS | @TRANS-LOC | @LOC, @SE };
soler V er ue @RAISING @CLIMBING;
sonar V ar ue { @INTRANS | @OBL(a) | @LINKING };
soñar V ar ue { @INTRANS | @TRANS | @OBL(con) | @THAT | @CONTROL-P(con) | @OBL-THAT(con) };
sugerir V ir ie-i { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL };
sustituir V ir y { @TRANS | @TRANS-OBL(por) };
temblar V ar ie { @INTRANS | @DATIVE };
tender V er ie { @TRANS | @TRANS-LOC | @OBL(a) | @CONTROL-P(a) };
torcer V er ue { @TRANS | @DITRANS | @INTRANS, @SE };
transferir V ir ie-i { @TRANS | @DITRANS };
tronar V ar ue @WEATHER;
tropezar V ar ie { @INTRANS | @OBL(con) };
variar V ar accent { @INTRANS | @TRANS };
verter V er ie { @TRANS | @TRANS-LOC };
vestir V ir i { @TRANS | @INTRANS, @SE | @OBL(de), @SE };
volar V ar ue { @INTRANS | @LOC };
volver V er ue participle(vuelto) { @INTRANS | @LOC | @RAISING-P(a), @CLIMBING | @LINKING
    | @OBJ-PRED | @LOC, @SE | @LINKING, @SE | @LINKING-NP, @SE };
yacer V er zc @LOC;

# Irregular verbs
abstener V tener @CONTROL-P(de) @SE;
andar V andar { @INTRANS | @LOC | @ING, @CLIMBING | @LINKING };
atener V tener @OBL(a) @SE;
atraer V traer { @TRANS | @PSYCH };
bendecir, maldecir V bendecir @TRANS;
caber V caber { @INTRANS | @LOC };
caer V caer { @INTRANS | @LOC | @LINKING | @INTRANS, @SE | @LOC, @SE | @DATIVE, @SE | @SUITS
};
componer V poner { @TRANS | @OBL(de), @SE };
conducir V ducir { @INTRANS | @TRANS | @TRANS-LOC };
contener V tener @TRANS-NOPASS;
contradecir V decir @TRANS;
contraer V traer @TRANS;
convenir V venir @PSYCH;
dar V dar old-1sg(dí) old-3sg(dió) { @TRANS | @DITRANS | @OBL(con) };
decir V decir { @TRANS | @DITRANS | @THAT | @THAT-SUBJUNCTIVE | @WH | @OBJ-THAT
    | @OBJ-THAT-SUBJUNCTIVE | @OBJ-WH | @CONTROL | @QUOTING };
deducir V ducir { @TRANS | @THAT };
deshacer V hacer { @TRANS | @INTRANS, @SE | @OBL(de), @SE };
detener V tener { @TRANS | @INTRANS, @SE | @CONTROL-P(a), @SE };
disponer V poner { @OBL(de) | @CONTROL-P(a), @SE };
distraer V traer { @TRANS | @INTRANS, @SE };
entretener V tener { @TRANS | @INTRANS, @SE };
equivaler V valer @OBL(a);
exponer V poner { @TRANS | @DITRANS | @TRANS-OBL(a) | @OBL(a), @SE };
extraer V traer { @TRANS | @DITRANS | @TRANS-OBL(de) };
freír V eír also-participle(frito) @TRANS;
hacer V hacer { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-BARE | @OBJ-PRED | @OBJ-PRED-NP
    | @LINKING, @SE | @LINKING-NP, @SE };
imponer V poner { @TRANS | @DITRANS };
inducir V ducir { @TRANS | @OBJ-CONTROL-P(a) };
intervenir V venir { @INTRANS | @OBL(en) };
introducir V ducir { @TRANS | @TRANS-LOC };
ir V ir old-1sg(fuí) old-3sg(fué) { @LOC | @RAISING-P(a), @CLIMBING | @ING, @CLIMBING | @LINKING
    | @INTRANS, @SE | @LOC, @SE | @DATIVE, @SE | @CONTROL-P(a), @SE | @INTRANS | @SUITS };
mantener V tener { @TRANS | @OBJ-PRED | @LINKING, @SE };
obtener V tener { @TRANS | @TRANS-OBL(de) };
oír V oír { @INTRANS | @TRANS | @THAT | @WH | @OBJ-BARE | @OBJ-ING };
oponer V poner { @OBL(a), @SE | @OBL-THAT(a), @SE };
poder V poder { @INTRANS | @RAISING, @CLIMBING };
poner V poner { @TRANS | @TRANS-LOC | @DITRANS | @OBJ-PRED | @TRANS, @SE | @LOC, @SE
    | @CONTROL-P(a), @SE | @LINKING, @SE };
predecir V decir { @TRANS | @THAT };
prever V prever { @TRANS | @THAT | @CONTROL };
producir V ducir { @TRANS | @DITRANS | @INTRANS, @SE };
proponer V poner { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @CONTROL
    | @OBJ-CONTROL | @CONTROL, @SE };
provenir V venir @OBL(de);
querer V querer { @TRANS | @THAT-SUBJUNCTIVE | @CONTROL, @CLIMBING };
reducir V ducir { @TRANS | @TRANS-OBL(a) | @INTRANS, @SE };
reír V eír old-3sg(rió) { @INTRANS | @INTRANS, @SE | @OBL(de), @SE };
reproducir V ducir { @TRANS | @INTRANS, @SE };
retener V tener @TRANS;
saber V saber { @INTRANS | @TRANS | @OBL(a) | @OBL(de) | @THAT | @WH | @CONTROL, @CLIMBING
    | @TRANS, @SE };
salir V salir { @INTRANS | @LOC | @DATIVE | @CONTROL-P(a) | @ING | @LINKING | @LOC, @SE
    | @SUITS };
satisfacer V hacer @TRANS;
seducir V ducir @TRANS;
sonreír V eír { @INTRANS | @DATIVE };
sostener V tener { @TRANS | @THAT | @INTRANS, @SE };
suponer V poner { @TRANS-NOPASS | @THAT };
tener V tener { @TRANS-NOPASS | @RAISING-P(que), @CLIMBING | @OBJ-PRED };
traducir V ducir { @INTRANS | @TRANS | @DITRANS | @TRANS-OBL(a) };
traer V traer { @TRANS | @TRANS-LOC | @DITRANS };
valer V valer { @INTRANS | @TRANS-NOPASS };
venir V venir { @INTRANS | @LOC | @CONTROL-P(a) | @ING, @CLIMBING | @LINKING | @LOC, @SE
    | @SUITS };
ver V ver old-1sg(ví) old-3sg(vió) { @INTRANS | @TRANS | @THAT | @WH | @OBJ-BARE | @OBJ-ING
    | @OBJ-PRED | @LINKING, @SE };
