# Spanish verbs and their frames. Model-written.

# Regular verbs in -ar
abandonar, abordar, abrazar, abrigar, acosar, activar, actualizar, administrar, admirar, adoptar,
adornar, afectar, afeitar, afrontar, agitar, alabar, aliviar, almacenar, anotar, anular, aplastar,
aplazar, apreciar, archivar, arrestar, asaltar, asar, asesinar, asesorar, atrapar, atropellar,
bautizar, bloquear, calificar, cancelar, capacitar, capturar, castigar, citar, clasificar, clavar,
coleccionar, colorear, compensar, completar, conquistar, contaminar, contemplar, contratar,
controlar, convocar, crear, criticar, cultivar, decepcionar, decorar, derribar, derrotar,
desactivar, descargar, desempeñar, desenchufar, designar, desmontar, desnudar, desperdiciar,
despreciar, destapar, destrozar, detallar, detectar, diagnosticar, diseñar, editar, educar,
ejecutar, elaborar, eliminar, empacar, empaquetar, emplear, encabezar, enchufar, encuadernar,
engañar, entrevistar, envidiar, equilibrar, estimular, estrenar, examinar, experimentar, explorar,
exportar, fabricar, facturar, filmar, financiar, fomentar, formular, fundar, generar, gestionar,
golpear, grabar, heredar, hornear, ilustrar, imitar, impactar, implementar, inaugurar, inspeccionar,
insultar, interpretar, interrogar, justificar, juzgar, licuar, localizar, maltratar, manipular,
maquillar, marcar, masticar, matar, modificar, multar, notificar, orientar, patear, pelar, perfumar,
perjudicar, pesar, premiar, presenciar, procesar, programar, pronunciar, publicar, pulsar, rayar,
recortar, redactar, reformar, regañar, registrar, regular, rellenar, repasar, representar, rescatar,
respaldar, respetar, restaurar, sacrificar, sancionar, secuestrar, seleccionar, sellar, simular,
sintetizar, sobrepasar, solucionar, sujetar, superar, traicionar, transportar, trazar, usar,
utilizar, vacunar, valorar, vigilar, violar, visitar V ar @TRANS;
abarcar, durar V ar @TRANS-NOPASS;
abundar, acampar, agonizar, ayunar, bostezar, brillar, bromear, brotar, bucear, cabalgar, caducar,
chillar, circular, cojear, delirar, desfilar, disimular, escasear, estallar, estornudar,
evolucionar, flotar, fracasar, funcionar, gatear, gotear, llorar, madrugar, madurar, naufragar,
navegar, parpadear, patinar, predominar, progresar, prosperar, reaccionar, regatear, reinar, remar,
resucitar, roncar, sangrar, sollozar, suspirar, tiritar, triunfar, veranear, vibrar, zumbar V ar
    @INTRANS;
abusar, trabajar V ar { @INTRANS | @OBL(de) };
acabar V ar { @UNACCUSATIVE | @TRANS | @OBL(con) | @CONTROL-P(por) | @CLIMBING(@RAISING-P(de))
    | @ING | @LINKING | @SE(@INTRANS) | @SE(@TRANS) | @SE(@DATIVE) };
acariciar, agarrar, alquilar, aplicar, aportar, asignar, atar, besar, causar, cepillar, contagiar,
dictar, donar, entregar, estrechar, facilitar, frotar, lavar, narrar, otorgar, peinar, pisar,
prestar, proporcionar, rascar, recetar, regalar, relatar, rentar, reprochar, reservar, revisar,
suministrar V ar { @TRANS | @DITRANS };
acelerar, adelgazar, aguantar, aparcar, atacar, aumentar, bailar, cavar, cazar, cenar, chupar,
copiar, desayunar, descansar, despegar, dibujar, dominar, empatar, empeorar, engordar, ensayar,
escalar, estacionar, exagerar, explotar, finalizar, firmar, frenar, girar, improvisar, manejar,
meditar, mejorar, operar, pescar, planchar, practicar, reciclar, recitar, respirar, saludar, silbar,
soplar, sudar, vomitar V ar { @INTRANS | @TRANS };
aceptar V ar { @INTRANS | @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL };
acercar V ar { @TRANS | @TRANS-LOC | @DITRANS | @SE(@INTRANS) | @SE(@LOC) | @SE(@DATIVE)
    | @SE(@CONTROL-P(a)) };
aclarar, confirmar, revelar V ar { @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT };
acompañar V ar { @TRANS | @TRANS-LOC | @OBJ-CONTROL-P(a) };
aconsejar V ar { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL };
acortar, acumular, agachar, agravar, ahogar, alargar, alterar, alzar, apagar, arrugar, arruinar,
atascar, bañar, borrar, calmar, celebrar, complicar, congelar, conservar, dañar, debilitar,
derramar, derrumbar, desanimar, desarrollar, desatar, desconectar, descongelar, desesperar,
deslizar, despejar, despistar, doblar, duchar, elevar, enredar, ensuciar, espantar, estirar,
estresar, estropear, evaporar, formar, hinchar, iluminar, incendiar, inclinar, iniciar,
intensificar, inundar, jubilar, levantar, marear, organizar, oxidar, prolongar, rasgar, realizar,
rebajar, reflejar, relajar, retrasar, tranquilizar, voltear V ar { @TRANS | @SE(@INTRANS) };
agotar V ar { @TRANS-STATE | @SE(@INTRANS) };
acostumbrar V ar { @TRANS | @TRANS-OBL(a) | @OBJ-CONTROL-P(a) | @SE(@INTRANS) | @SE(@OBL(a))
    | @SE(@CONTROL-P(a)) | @SE(@OBL-THAT(a)) };
acusar V ar { @TRANS | @TRANS-OBL(de) | @OBJ-CONTROL-P(de) };
adaptar V ar { @TRANS | @TRANS-OBL(a) | @SE(@INTRANS) | @SE(@OBL(a)) };
adelantar, callar, entrenar, pasear, pinchar V ar { @INTRANS | @TRANS | @SE(@INTRANS) };
adivinar, averiguar, calcular, determinar, ignorar, observar, verificar V ar { @TRANS | @THAT
    | @WH };
adorar, amar, planear, planificar, rechazar V ar { @TRANS | @CONTROL };
aferrar V ar @SE(@OBL(a));
afirmar V ar { @TRANS | @THAT | @CONTROL | @QUOTING };
agradar, apasionar, desagradar, disgustar, encantar, gustar, repugnar V ar @PSYCH;
agregar V ar { @TRANS | @DITRANS | @THAT };
agrietar, arrodillar, atragantar, comportar, desmayar, desplomar, emborrachar, equivocar, esfumar,
fugar, marchitar, nublar, portar, rebelar, sonrojar, suicidar V ar @SE(@INTRANS);
ahorrar, arrancar, cobrar, cocinar, comprar, limpiar, perdonar, pintar, restar V ar { @INTRANS
    | @TRANS | @DITRANS };
ajustar, aproximar, incorporar V ar { @TRANS | @TRANS-OBL(a) | @SE(@OBL(a)) };
alcanzar V ar { @TRANS | @CONTROL-P(a) };
alegar, argumentar, constatar, denunciar, estimar, mencionar, murmurar, precisar, proclamar,
reiterar, replicar, reportar, señalar, subrayar V ar { @TRANS | @THAT };
alegrar, cansar V ar { @TRANS-STATE | @PSYCH | @SE(@INTRANS) | @SE(@OBL(de))
    | @SE(@CONTROL-P(de)) | @SE(@OBL-THAT-SUBJUNCTIVE(de)) };
alejar V ar { @TRANS | @TRANS-OBL(de) | @SE(@INTRANS) | @SE(@LOC) };
alimentar, aprovechar, beneficiar, vengar V ar { @TRANS | @SE(@OBL(de)) };
alojar, asomar, desplazar, hospedar, tumbar V ar { @TRANS | @SE(@INTRANS) | @SE(@LOC) };
amenazar V ar { @TRANS | @OBL(con) | @TRANS-OBL(con) | @CONTROL-P(con) };
analizar V ar { @TRANS | @WH };
animar V ar { @TRANS | @OBJ-CONTROL-P(a) | @SE(@INTRANS) | @SE(@CONTROL-P(a)) };
anunciar, comentar V ar { @TRANS | @DITRANS | @THAT | @OBJ-THAT };
apartar V ar { @TRANS | @TRANS-OBL(de) | @SE(@INTRANS) };
apelar V ar @OBL(a);
apellidar V ar @SE(@LINKING-NP);
apoderar, burlar V ar @SE(@OBL(de));
apoyar V ar { @TRANS | @TRANS-LOC | @SE(@OBL(en)) };
apresurar V ar { @SE(@INTRANS) | @SE(@CONTROL-P(a)) };
apuntar V ar { @INTRANS | @TRANS | @SE(@INTRANS) | @SE(@OBL(a)) };
arrastrar, arrojar, cargar, depositar, plantar V ar { @TRANS | @TRANS-LOC };
arreglar, cortar, curar, lastimar, manchar, mojar, ocultar, preparar, retirar, secar, tapar V ar {
    @TRANS | @DITRANS | @SE(@INTRANS) };
arriesgar V ar { @TRANS | @SE(@CONTROL-P(a)) | @SE(@OBL-THAT-SUBJUNCTIVE(a)) };
asegurar V ar { @TRANS | @THAT | @OBJ-THAT | @CONTROL | @SE(@OBL(de)) | @SE(@CONTROL-P(de))
    | @SE(@OBL-THAT(de)) };
asociar, combinar, comparar, intercambiar V ar { @TRANS | @TRANS-OBL(con) };
asombrar, entusiasmar, extrañar, indignar, inquietar, irritar V ar { @TRANS | @PSYCH
    | @SE(@INTRANS) };
emocionar V ar { @TRANS-STATE | @PSYCH | @SE(@INTRANS) };
aspirar V ar { @OBL(a) | @CONTROL-P(a) };
asustar V ar { @TRANS-STATE | @PSYCH | @SE(@INTRANS) | @SE(@OBL(de)) };
atentar V ar @OBL(contra);
aterrizar, avanzar, caminar, desembarcar, emigrar, ingresar, nadar, penetrar, reposar, vagar, viajar
V ar { @INTRANS | @LOC };
autorizar, impulsar, incitar, motivar, retar V ar { @TRANS | @OBJ-CONTROL-P(a) };
avisar V ar { @TRANS | @TRANS-OBL(de) | @THAT | @OBJ-THAT };
ayudar V ar { @INTRANS | @TRANS | @CONTROL-P(a) | @OBJ-CONTROL-P(a) };
bajar V ar { @INTRANS | @TRANS | @LOC | @TRANS-LOC | @DITRANS | @CONTROL-P(a) | @SE(@INTRANS)
    | @SE(@LOC) };
basar, centrar, integrar V ar { @TRANS | @TRANS-OBL(en) | @SE(@OBL(en)) };
bastar V ar { @INTRANS | @DATIVE | @PSYCH };
brindar V ar { @TRANS | @DITRANS | @OBL(por) };
buscar, solicitar V ar { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @CONTROL };
cambiar V ar { @INTRANS | @TRANS | @DITRANS | @OBL(de) | @TRANS-OBL(por) | @SE(@INTRANS)
    | @SE(@OBL(de)) };
cantar, pagar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE };
caracterizar V ar { @TRANS | @SE(@INTRANS) | @SE(@OBL(por)) };
juntar V ar { @TRANS | @TRANS-OBL(con) | @SE(@INTRANS) | @SE(@OBL(con)) };
casar V ar { @TRANS-STATE | @TRANS-OBL(con) | @SE(@INTRANS) | @SE(@OBL(con)) };
cesar V ar { @INTRANS | @CONTROL-P(de) };
charlar V ar { @INTRANS | @OBL(con) | @OBL(de) };
chocar V ar { @INTRANS | @OBL(con) | @OBL(contra) };
colaborar V ar { @INTRANS | @OBL(con) | @OBL(en) };
colocar, lanzar V ar { @TRANS | @TRANS-LOC | @DITRANS | @SE(@LOC) };
comunicar V ar { @TRANS | @DITRANS | @THAT | @OBJ-THAT | @SE(@INTRANS) | @SE(@OBL(con)) };
concentrar, matricular V ar { @TRANS | @SE(@INTRANS) | @SE(@OBL(en)) };
condenar, invitar, obligar V ar { @TRANS | @TRANS-OBL(a) | @OBJ-CONTROL-P(a) };
conectar V ar { @TRANS | @OBL(con) | @TRANS-OBL(con) | @SE(@INTRANS) };
conformar V ar { @SE(@INTRANS) | @SE(@OBL(con)) | @SE(@CONTROL-P(con)) };
considerar V ar { @TRANS | @THAT | @OBJ-PRED | @OBJ-PRED-NP | @SE(@LINKING) | @SE(@LINKING-NP)
};
constar, derivar, gozar V ar @OBL(de);
consultar V ar { @TRANS | @DITRANS | @OBJ-WH };
contactar, contrastar V ar @OBL(con);
contentar V ar @SE(@OBL(con));
contestar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(a) | @THAT | @OBJ-THAT
    | @QUOTING };
conversar, cooperar V ar { @INTRANS | @OBL(con) };
cruzar V ar { @INTRANS | @TRANS | @SE(@OBL(con)) };
cuidar V ar { @TRANS | @OBL(de) | @SE(@INTRANS) };
culpar, felicitar, reemplazar V ar { @TRANS | @TRANS-OBL(por) };
declarar V ar { @TRANS | @THAT | @CONTROL | @OBJ-PRED | @OBJ-PRED-NP | @SE(@LINKING)
    | @QUOTING };
dedicar V ar { @TRANS | @DITRANS | @SE(@OBL(a)) | @SE(@CONTROL-P(a)) };
dejar V ar { @TRANS | @TRANS-LOC | @DITRANS | @THAT-SUBJUNCTIVE | @CLIMBING(@RAISING-P(de))
    | @OBJ-RAISING | @OBJ-ING | @OBJ-PRED | @SE(@TRANS) | @SE(@CONTROL) };
denominar V ar { @TRANS | @OBJ-PRED-NP | @SE(@LINKING-NP) };
descartar, tolerar V ar { @TRANS | @THAT-SUBJUNCTIVE };
desear V ar { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE
    | @CLIMBING(@CONTROL) };
destacar V ar { @INTRANS | @TRANS | @THAT };
destinar, vincular V ar { @TRANS | @TRANS-OBL(a) };
detestar, evitar, odiar, soportar V ar { @TRANS | @THAT-SUBJUNCTIVE | @CONTROL };
diferenciar, librar V ar { @TRANS | @TRANS-OBL(de) | @SE(@OBL(de)) };
disculpar V ar { @TRANS | @SE(@INTRANS) | @SE(@OBL(con)) | @SE(@OBL(por)) };
disfrazar, divorciar, recuperar V ar { @TRANS | @SE(@INTRANS) | @SE(@OBL(de)) };
disfrutar V ar { @INTRANS | @TRANS | @OBL(de) | @CONTROL-P(de) };
disparar, fallar, rezar V ar { @INTRANS | @TRANS | @DATIVE };
dotar, expulsar, liberar, privar, rodear V ar { @TRANS | @TRANS-OBL(de) };
dudar V ar { @INTRANS | @OBL(de) | @THAT-SUBJUNCTIVE | @WH | @CONTROL-P(en)
    | @OBL-THAT-SUBJUNCTIVE(de) };
echar V ar { @TRANS | @TRANS-LOC | @DITRANS | @CONTROL-P(a) | @SE(@LOC) | @SE(@CONTROL-P(a)) };
empeñar V ar { @SE(@OBL(en)) | @SE(@CONTROL-P(en)) | @SE(@OBL-THAT(en)) };
empujar V ar { @INTRANS | @TRANS | @OBJ-CONTROL-P(a) };
enamorar V ar { @SE(@INTRANS) | @SE(@OBL(de)) };
encargar V ar { @TRANS | @DITRANS | @OBJ-THAT-SUBJUNCTIVE | @SE(@OBL(de)) | @SE(@CONTROL-P(de))
    | @SE(@OBL-THAT-SUBJUNCTIVE(de)) };
enfadar, enojar V ar { @TRANS-STATE | @SE(@INTRANS) | @SE(@OBL(con)) };
enfermar, resbalar V ar { @INTRANS | @SE(@INTRANS) };
enfrentar V ar { @TRANS | @SE(@OBL(a)) | @SE(@OBL(con)) };
enseñar V ar { @INTRANS | @TRANS | @DITRANS | @OBJ-THAT | @OBJ-WH | @OBJ-CONTROL-P(a) };
enterar V ar { @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@OBL-THAT(de)) };
entrar V ar { @INTRANS | @LOC | @CONTROL-P(a) };
escapar V ar { @INTRANS | @LOC | @SE(@INTRANS) | @SE(@LOC) | @SE(@DATIVE) };
escuchar V ar { @INTRANS | @TRANS | @THAT | @WH | @OBJ-RAISING | @OBJ-ING };
especializar V ar @SE(@OBL(en));
esperar V ar { @INTRANS | @TRANS | @THAT, (up comp tense) in_c {fut cond} | @THAT-SUBJUNCTIVE
    | @CLIMBING(@CONTROL) | @CONTROL-P(a) | @OBL-THAT-SUBJUNCTIVE(a) };
estudiar, investigar V ar { @INTRANS | @TRANS | @WH };
explicar V ar { @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT | @OBJ-WH | @SE(@WH) | @QUOTING
};
expresar V ar { @TRANS | @DITRANS | @THAT | @SE(@INTRANS) };
faltar V ar { @INTRANS | @DATIVE | @OBL(a) | @PSYCH };
fascinar, fastidiar, impresionar V ar { @TRANS | @PSYCH };
figurar V ar { @INTRANS | @LOC | @SE(@THAT) };
fijar V ar { @TRANS | @SE(@INTRANS) | @SE(@OBL(en)) | @SE(@OBL-THAT(en)) };
fumar, tragar V ar { @INTRANS | @TRANS | @SE(@TRANS) };
ganar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE | @SE(@TRANS) };
garantizar, susurrar V ar { @TRANS | @THAT | @OBJ-THAT };
gastar V ar { @TRANS | @TRANS-OBL(en) | @SE(@TRANS) };
granizar, lloviznar, relampaguear V ar @WEATHER;
gritar V ar { @INTRANS | @TRANS | @DATIVE | @THAT | @OBJ-THAT | @OBJ-THAT-SUBJUNCTIVE
    | @QUOTING };
guardar, sacar V ar { @TRANS | @TRANS-LOC | @DITRANS };
habitar V ar @LOC;
hablar V ar { @INTRANS | @TRANS | @DATIVE | @OBL(con) | @OBL(de) | @OBL(sobre)
    | @CONTROL-P(de) | @OBL-THAT(de) };
hallar V ar { @TRANS | @SE(@LOC) | @SE(@LINKING) };
hartar V ar { @TRANS-STATE | @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@CONTROL-P(de)) };
identificar V ar { @TRANS | @SE(@OBL(con)) };
ilusionar V ar { @PSYCH | @SE(@INTRANS) };
imaginar V ar { @TRANS | @THAT | @WH | @OBJ-ING | @SE(@TRANS) | @SE(@THAT) | @SE(@WH) };
implicar, significar V ar { @TRANS-NOPASS | @THAT };
importar, picar V ar { @INTRANS | @TRANS | @PSYCH };
indicar V ar { @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT | @OBJ-WH };
informar V ar { @TRANS | @OBL(de) | @OBL(sobre) | @TRANS-OBL(de) | @THAT | @OBJ-THAT
    | @OBL-THAT(de) };
inspirar V ar { @TRANS | @DITRANS | @SE(@OBL(en)) };
instalar, trasladar V ar { @TRANS | @TRANS-LOC | @SE(@INTRANS) | @SE(@LOC) };
intentar, lograr, necesitar, procurar V ar { @TRANS | @THAT-SUBJUNCTIVE | @CLIMBING(@CONTROL) };
interesar V ar { @TRANS-STATE | @PSYCH | @SE(@OBL(por)) };
inventar V ar { @TRANS | @SE(@TRANS) };
jurar V ar { @TRANS | @THAT | @OBJ-THAT | @CONTROL | @PROMISE };
ladrar, sobrar, telefonear V ar { @INTRANS | @DATIVE };
lamentar V ar { @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL };
limitar V ar { @TRANS | @OBL(con) | @TRANS-OBL(a) | @SE(@OBL(a)) | @SE(@CONTROL-P(a)) };
llamar V ar { @INTRANS | @TRANS | @OBJ-PRED | @OBJ-PRED-NP | @SE(@LINKING-NP) };
llegar V ar { @INTRANS | @LOC | @DATIVE | @CLIMBING(@RAISING-P(a)) | @LINKING };
llenar V ar { @TRANS | @TRANS-OBL(con) | @TRANS-OBL(de) | @SE(@INTRANS) | @SE(@OBL(de)) };
llevar V ar { @TRANS | @TRANS-LOC | @DITRANS | @OBJ-CONTROL-P(a) | @OBJ-PRED | @SE(@TRANS)
    | @SE(@INTRANS) | @SE(@OBL(con)) };
luchar V ar { @INTRANS | @OBL(con) | @OBL(contra) | @OBL(por) | @CONTROL-P(por) };
mandar V ar { @INTRANS | @TRANS | @TRANS-LOC | @DITRANS | @THAT-SUBJUNCTIVE
    | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL | @OBJ-CONTROL-P(a) };
marchar V ar { @INTRANS | @LOC | @SE(@INTRANS) | @SE(@LOC) };
mezclar V ar { @TRANS | @TRANS-OBL(con) | @SE(@INTRANS) };
mirar V ar { @INTRANS | @TRANS | @WH | @OBJ-RAISING };
molestar V ar { @INTRANS | @TRANS | @PSYCH | @SE(@INTRANS) | @SE(@CONTROL-P(en)) };
montar V ar { @INTRANS | @TRANS | @OBL(en) };
mudar V ar { @SE(@INTRANS) | @SE(@LOC) };
multiplicar V ar { @TRANS | @TRANS-OBL(por) | @SE(@INTRANS) };
negociar V ar { @INTRANS | @TRANS | @OBL(con) };
nombrar V ar { @TRANS | @OBJ-PRED-NP };
notar V ar { @TRANS | @THAT | @WH | @OBJ-PRED };
ocupar V ar { @TRANS | @SE(@OBL(de)) | @SE(@CONTROL-P(de)) | @SE(@OBL-THAT(de)) };
olvidar V ar { @TRANS | @THAT | @WH | @CONTROL | @SE(@INTRANS) | @SE(@PSYCH) | @SE(@OBL(de))
    | @SE(@CONTROL-P(de)) | @SE(@OBL-THAT(de)) };
opinar V ar { @INTRANS | @TRANS | @OBL(de) | @OBL(sobre) | @THAT };
optar V ar { @OBL(por) | @CONTROL-P(por) };
ordenar V ar { @TRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL | @SE(@INTRANS)
};
osar V ar @CONTROL;
parar V ar { @INTRANS | @TRANS | @RAISING-P(de) | @SE(@INTRANS) | @SE(@CONTROL-P(a)) };
participar V ar { @INTRANS | @OBL(en) };
pasar V ar { @UNACCUSATIVE | @TRANS | @LOC | @DITRANS | @DATIVE | @CONTROL-P(a) | @SE(@TRANS)
    | @SE(@DATIVE) };
pegar, robar V ar { @TRANS | @DITRANS | @DATIVE };
pelear V ar { @INTRANS | @OBL(con) | @SE(@INTRANS) | @SE(@OBL(con)) };
percatar V ar { @SE(@OBL(de)) | @SE(@OBL-THAT(de)) };
pillar V ar { @TRANS | @OBJ-ING };
plantear V ar { @TRANS | @DITRANS | @SE(@WH) };
preguntar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(por) | @WH | @OBJ-WH
    | @SE(@WH) | @QUOTING };
preocupar V ar { @TRANS-STATE | @PSYCH | @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@OBL(por))
    | @SE(@CONTROL-P(por)) };
presentar V ar { @TRANS | @DITRANS | @SE(@INTRANS) | @SE(@OBL(a)) };
protestar V ar { @INTRANS | @OBL(contra) };
provocar, reclamar V ar { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE };
quedar V ar { @INTRANS | @LOC | @DATIVE | @OBL(con) | @CONTROL-P(en) | @OBL-THAT(en)
    | @LINKING | @SE(@INTRANS) | @SE(@LOC) | @SE(@OBL(con)) | @SE(@CONTROL-P(a)) | @SE(@ING)
    | @SE(@LINKING) | @SUITS };
quejar V ar { @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@CONTROL-P(de)) | @SE(@OBL-THAT(de)) };
quemar V ar { @INTRANS | @TRANS | @DITRANS | @SE(@INTRANS) | @SE(@DATIVE) };
quitar V ar { @TRANS | @DITRANS | @SE(@TRANS) };
reflexionar V ar { @INTRANS | @OBL(sobre) };
regresar V ar { @INTRANS | @TRANS | @LOC | @CONTROL-P(a) };
relacionar V ar { @TRANS | @TRANS-OBL(con) | @SE(@OBL(con)) };
renunciar V ar { @INTRANS | @OBL(a) | @CONTROL-P(a) };
reparar V ar { @TRANS | @DITRANS | @OBL(en) };
resignar V ar { @SE(@OBL(a)) | @SE(@CONTROL-P(a)) };
resultar V ar { @RAISING | @LINKING | @LINKING-NP | @IMPERSONAL-THAT };
saltar V ar { @INTRANS | @TRANS | @LOC | @SE(@TRANS) };
salvar V ar { @TRANS | @DITRANS | @TRANS-OBL(de) | @SE(@INTRANS) };
separar V ar { @TRANS | @TRANS-OBL(de) | @SE(@INTRANS) | @SE(@OBL(de)) };
sospechar V ar { @INTRANS | @TRANS | @OBL(de) | @THAT };
sumar V ar { @INTRANS | @TRANS | @DITRANS | @SE(@OBL(a)) };
suplicar V ar { @TRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE };
tardar, vacilar V ar { @INTRANS | @CONTROL-P(en) };
terminar V ar { @UNACCUSATIVE | @TRANS | @OBL(con) | @CLIMBING(@CONTROL-P(de)) | @ING
    | @LINKING | @SE(@INTRANS) };
tirar V ar { @INTRANS | @TRANS | @TRANS-LOC | @DITRANS | @OBL(de) | @SE(@LOC) };
tocar V ar { @INTRANS | @TRANS | @DITRANS | @DATIVE | @PSYCH };
tomar V ar { @TRANS | @DITRANS | @TRANS-OBL(por) | @SE(@TRANS) };
transformar V ar { @TRANS | @TRANS-OBL(en) | @SE(@INTRANS) | @SE(@OBL(en)) };
tratar V ar { @TRANS | @OBL(de) | @OBL(sobre) | @CLIMBING(@CONTROL-P(de)) | @OBL-THAT(de)
    | @SE(@OBL(de)) };
trepar V ar { @INTRANS | @TRANS | @LOC };
ubicar V ar { @TRANS | @TRANS-LOC | @SE(@LOC) };
velar V ar @OBL(por);
votar V ar { @INTRANS | @TRANS | @OBL(por) };

# Regular verbs in -er
acceder V er { @OBL(a) | @CONTROL-P(a) };
acoger, cometer, ejercer, lamer, poseer, preceder, recoger, recorrer V er @TRANS;
aprender V er { @INTRANS | @TRANS | @THAT | @WH | @CLIMBING(@CONTROL-P(a)) | @SE(@TRANS) };
arder, emerger, toser V er @INTRANS;
atrever V er @SE(@CONTROL-P(a));
barrer, coser, suspender, tejer, vencer V er { @INTRANS | @TRANS };
beber, comer V er { @INTRANS | @TRANS | @SE(@TRANS) };
ceder, vender V er { @INTRANS | @TRANS | @DITRANS };
coger, conceder V er { @TRANS | @DITRANS };
comprender V er { @INTRANS | @TRANS | @THAT | @THAT-SUBJUNCTIVE | @WH };
comprometer V er { @TRANS | @SE(@INTRANS) | @SE(@OBL(con)) | @SE(@CONTROL-P(a)) };
convencer V er { @TRANS | @TRANS-OBL(de) | @OBJ-CONTROL-P(de) | @SE(@OBL-THAT(de)) };
correr V er { @INTRANS | @TRANS | @LOC | @CONTROL-P(a) };
corresponder V er { @DATIVE | @OBL(a) };
creer V er { @INTRANS | @TRANS | @OBL(en) | @THAT | @CONTROL | @OBJ-PRED | @SE(@TRANS)
    | @SE(@THAT) | @SE(@LINKING) | @SE(@LINKING-NP) };
deber V er { @TRANS | @DITRANS | @CLIMBING(@RAISING) | @CLIMBING(@RAISING-P(de)) | @SE(@OBL(a))
    | @SE(@OBL-THAT(a)) };
depender V er { @OBL(de) | @OBL-THAT(de) };
encoger, ofender, prender V er { @TRANS | @SE(@INTRANS) };
escoger V er { @INTRANS | @TRANS | @CONTROL };
esconder V er { @TRANS | @TRANS-LOC | @SE(@INTRANS) | @SE(@LOC) };
leer V er { @INTRANS | @TRANS | @DITRANS | @THAT | @SE(@TRANS) };
meter V er { @TRANS | @TRANS-LOC | @DITRANS | @SE(@LOC) | @SE(@OBL(con)) };
pretender V er { @TRANS | @THAT-SUBJUNCTIVE | @CLIMBING(@CONTROL) };
proceder V er { @OBL(de) | @CONTROL-P(a) };
prometer V er { @TRANS | @DITRANS | @THAT | @OBJ-THAT | @CONTROL | @PROMISE };
proteger V er { @TRANS | @TRANS-OBL(de) | @SE(@INTRANS) | @SE(@OBL(de)) };
responder V er { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(a) | @THAT | @OBJ-THAT
    | @QUOTING };
retroceder V er { @INTRANS | @LOC };
someter V er { @TRANS | @TRANS-OBL(a) | @SE(@OBL(a)) };
sorprender V er { @TRANS | @OBJ-ING | @PSYCH | @SE(@INTRANS) | @SE(@OBL(de))
    | @SE(@OBL-THAT-SUBJUNCTIVE(de)) };
suceder V er { @INTRANS | @TRANS | @DATIVE | @IMPERSONAL-THAT };
temer V er { @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL | @SE(@THAT) };

# Regular verbs in -ir
aburrir V ir { @TRANS-STATE | @PSYCH | @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@CONTROL-P(de)) };
acudir V ir { @INTRANS | @LOC | @CONTROL-P(a) };
admitir V ir { @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL };
agredir, batir, combatir, definir, difundir, emitir, exhibir, invadir, presidir, resumir, sacudir,
suprimir V ir @TRANS;
aludir, recurrir V ir @OBL(a);
añadir V ir { @TRANS | @DITRANS | @THAT | @QUOTING };
aplaudir, consumir, debatir V ir { @INTRANS | @TRANS };
asistir, sobrevivir V ir { @INTRANS | @OBL(a) };
asumir, percibir V ir { @TRANS | @THAT };
coincidir V ir { @INTRANS | @OBL(con) | @OBL(en) | @OBL-THAT(en) };
compartir V ir { @TRANS | @TRANS-OBL(con) };
confundir V ir { @TRANS | @TRANS-OBL(con) | @SE(@INTRANS) };
consistir V ir { @OBL(en) | @CONTROL-P(en) | @OBL-THAT(en) };
convivir V ir @OBL(con);
cumplir V ir { @INTRANS | @TRANS | @OBL(con) | @SE(@INTRANS) };
decidir V ir { @INTRANS | @TRANS | @THAT | @THAT-SUBJUNCTIVE | @WH | @CLIMBING(@CONTROL)
    | @SE(@INTRANS) | @SE(@OBL(por)) | @SE(@CONTROL-P(a)) };
dimitir, existir, latir, mugir, persistir, rugir, surgir, transcurrir V ir @INTRANS;
dirigir V ir { @TRANS | @DITRANS | @SE(@LOC) | @SE(@OBL(a)) };
discutir V ir { @INTRANS | @TRANS | @OBL(con) | @OBL(de) | @OBL(sobre) | @WH };
distinguir V ir { @TRANS | @TRANS-OBL(de) | @SE(@OBL(de)) };
disuadir V ir { @TRANS | @OBJ-CONTROL-P(de) };
dividir V ir { @TRANS | @TRANS-OBL(en) | @TRANS-OBL(por) | @SE(@INTRANS) | @SE(@OBL(en)) };
exigir V ir { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @CONTROL
    | @OBJ-CONTROL };
extinguir, fundir, hundir, interrumpir V ir { @TRANS | @SE(@INTRANS) };
fingir V ir { @TRANS | @THAT | @CONTROL };
insistir V ir { @INTRANS | @OBL(en) | @CONTROL-P(en) | @OBL-THAT(en) };
ocurrir V ir { @INTRANS | @DATIVE | @IMPERSONAL-THAT | @SE(@PSYCH) };
partir V ir { @INTRANS | @TRANS | @LOC | @TRANS-OBL(en) | @SE(@INTRANS) };
permitir V ir { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL
    | @SE(@CONTROL) };
prescindir V ir @OBL(de);
presumir V ir { @OBL(de) | @CONTROL-P(de) };
recibir V ir { @TRANS | @TRANS-OBL(de) };
repartir, transmitir V ir { @TRANS | @DITRANS };
residir V ir @LOC;
resistir V ir { @INTRANS | @TRANS | @SE(@CONTROL-P(a)) };
subir V ir { @INTRANS | @TRANS | @LOC | @TRANS-LOC | @DITRANS | @CONTROL-P(a) | @SE(@INTRANS)
    | @SE(@LOC) };
sufrir V ir { @INTRANS | @TRANS | @OBL(de) };
unir V ir { @TRANS | @TRANS-OBL(a) | @TRANS-OBL(con) | @SE(@INTRANS) | @SE(@OBL(a)) };
urgir V ir @PSYCH;
vivir V ir { @INTRANS | @TRANS | @LOC | @LINKING };

# Verbs with a stem change or an irregular participle
abrir V ir participle(abierto) { @INTRANS | @TRANS | @DITRANS | @DATIVE | @SE(@INTRANS) };
acertar V ar ie { @INTRANS | @TRANS | @CONTROL-P(a) };
acordar V ar ue { @TRANS | @THAT | @CONTROL | @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@WH)
    | @SE(@CONTROL-P(de)) | @SE(@OBL-THAT(de)) };
acostar V ar ue { @TRANS-STATE | @SE(@INTRANS) | @SE(@LOC) };
actuar, aullar, esquiar, maullar V ar accent @INTRANS;
adormecer, desvanecer V er zc @SE(@INTRANS);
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
arrepentir V ir ie-i { @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@CONTROL-P(de)) | @SE(@OBL-THAT(de))
};
ascender V er ie { @INTRANS | @LOC | @OBL(a) };
asentir V ir ie-i @INTRANS;
atender V er ie { @INTRANS | @TRANS | @OBL(a) };
atravesar, encerrar, enterrar, regar, sembrar, tentar V ar ie @TRANS;
atribuir V ir y { @TRANS | @DITRANS };
avergonzar V ar gue { @TRANS | @PSYCH | @SE(@INTRANS) | @SE(@OBL(de)) | @SE(@CONTROL-P(de))
    | @SE(@OBL-THAT-SUBJUNCTIVE(de)) };
averiar, criar, desviar, enfriar, graduar, vaciar V ar accent { @TRANS | @SE(@INTRANS) };
calentar, quebrar V ar ie { @TRANS | @SE(@INTRANS) };
carecer V er zc @OBL(de);
cerrar V ar ie { @INTRANS | @TRANS | @DITRANS | @SE(@INTRANS) };
cocer, mover V er ue { @TRANS | @SE(@INTRANS) };
colgar V ar ue { @TRANS | @TRANS-LOC };
comenzar V ar ie { @UNACCUSATIVE | @TRANS | @CLIMBING(@RAISING-P(a)) };
competir V ir i { @INTRANS | @OBL(con) };
comprobar V ar ue { @TRANS | @THAT | @WH };
concebir, corregir, medir, perseguir, teñir V ir i @TRANS;
concluir V ir y { @INTRANS | @TRANS | @THAT };
confesar V ar ie { @TRANS | @DITRANS | @THAT | @OBJ-THAT | @SE(@INTRANS) };
confiar V ar accent { @TRANS | @DITRANS | @OBL(en) | @CONTROL-P(en) | @OBL-THAT(en) };
conmover, moler, promover, remover V er ue @TRANS;
conocer, desconocer, favorecer, fortalecer V er zc @TRANS;
conseguir V ir i { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @CLIMBING(@CONTROL) };
consentir V ir ie-i { @TRANS | @THAT-SUBJUNCTIVE };
consolar, descolgar, reforzar, tostar V ar ue @TRANS;
constituir V ir y @TRANS-NOPASS;
construir, destruir, distribuir, reconstruir V ir y @TRANS;
contar V ar ue { @INTRANS | @TRANS | @DITRANS | @OBL(con) | @THAT | @WH | @OBJ-THAT | @OBJ-WH
    | @CONTROL-P(con) | @OBL-THAT(con) };
continuar V ar accent { @INTRANS | @TRANS | @CLIMBING(@ING) | @LINKING };
contribuir V ir y { @OBL(a) | @CONTROL-P(a) | @OBL-THAT(a) };
convertir V ir ie-i { @TRANS | @TRANS-OBL(en) | @SE(@OBL(en)) };
costar V ar ue { @TRANS-NOPASS | @DITRANS | @PSYCH };
crecer V er zc { @INTRANS | @DATIVE };
cubrir V ir participle(cubierto) { @TRANS | @TRANS-OBL(con) | @TRANS-OBL(de) | @SE(@OBL(de)) };
defender V er ie { @TRANS | @TRANS-OBL(de) | @SE(@INTRANS) | @SE(@OBL(de)) };
demostrar V ar ue { @TRANS | @DITRANS | @THAT | @OBJ-THAT };
derretir, rendir V ir i { @TRANS | @SE(@INTRANS) };
desafiar V ar accent { @TRANS | @OBJ-CONTROL-P(a) };
desaparecer, enloquecer, envejecer, fallecer, florecer, oscurecer, perecer, prevalecer, resplandecer
V er zc @INTRANS;
descender V er ie { @INTRANS | @LOC };
desconfiar V ar accent @OBL(de);
describir V ir participle(descrito) { @TRANS | @DITRANS | @WH };
descubrir V ir participle(descubierto) { @TRANS | @THAT | @WH };
despedir V ir i { @TRANS | @TRANS-OBL(de) | @SE(@INTRANS) | @SE(@OBL(de)) };
despertar, helar V ar ie { @INTRANS | @TRANS | @SE(@INTRANS) };
devolver V er ue participle(devuelto) { @TRANS | @DITRANS };
diferir V ir ie-i @OBL(de);
disminuir V ir y { @INTRANS | @TRANS };
disolver V er ue participle(disuelto) { @TRANS | @SE(@INTRANS) };
divertir V ir ie-i { @TRANS | @PSYCH | @SE(@INTRANS) };
doler V er ue { @INTRANS | @PSYCH };
dormir V ir ue-u { @INTRANS | @TRANS-STATE | @SE(@INTRANS) };
elegir V ir i { @INTRANS | @TRANS | @WH | @CONTROL | @OBJ-PRED-NP };
empezar V ar ie { @UNACCUSATIVE | @TRANS | @CONTROL-P(por) | @CLIMBING(@RAISING-P(a)) | @ING };
encender, extender V er ie { @TRANS | @SE(@INTRANS) };
encontrar V ar ue { @TRANS | @OBJ-ING | @OBJ-PRED | @SE(@TRANS) | @SE(@LOC) | @SE(@OBL(con))
    | @SE(@LINKING) | @SE(@CLOSED-LINK(adv)), (up xcomp adv-type) = manner };
entender V er ie { @INTRANS | @TRANS | @THAT | @THAT-SUBJUNCTIVE | @WH };
entristecer V er zc { @TRANS | @PSYCH | @SE(@INTRANS) };
enviar V ar accent { @TRANS | @TRANS-LOC | @DITRANS | @OBJ-CONTROL-P(a) };
envolver V er ue participle(envuelto) @TRANS;
escribir V ir participle(escrito) { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(sobre)
    | @THAT | @OBJ-THAT };
esforzar V ar ue { @SE(@INTRANS) | @SE(@CONTROL-P(en)) | @SE(@CONTROL-P(por)) };
establecer V er zc { @TRANS | @THAT };
excluir V ir y { @TRANS | @TRANS-OBL(de) };
fiar V ar accent @SE(@OBL(de));
fluir V ir y @INTRANS;
forzar V ar ue { @TRANS | @OBJ-CONTROL-P(a) };
fregar, gobernar, merendar, reventar V ar ie { @INTRANS | @TRANS };
gemir V ir i @INTRANS;
herir V ir ie-i { @TRANS | @SE(@INTRANS) };
hervir V ir ie-i { @INTRANS | @TRANS };
huir V ir y { @INTRANS | @LOC | @OBL(de) };
impedir V ir i { @TRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL };
imprimir V ir also-participle(impreso) @TRANS;
incluir V ir y { @TRANS | @TRANS-OBL(en) };
influir V ir y { @INTRANS | @OBL(en) };
inscribir V ir participle(inscrito) { @TRANS | @SE(@INTRANS) | @SE(@OBL(en)) };
insinuar V ar accent { @TRANS | @THAT };
intuir V ir y { @TRANS | @THAT };
invertir V ir ie-i { @INTRANS | @TRANS | @OBL(en) | @TRANS-OBL(en) };
jugar V ar ue { @INTRANS | @TRANS | @OBL(a) | @CONTROL-P(a) | @SE(@TRANS) };
llover V er ue @WEATHER;
lucir V ir zc { @TRANS | @LINKING };
manifestar V ar ie { @TRANS | @THAT | @SE(@INTRANS) };
mentir V ir ie-i { @INTRANS | @DATIVE };
merecer V er zc { @TRANS-NOPASS | @THAT-SUBJUNCTIVE | @CONTROL | @SE(@TRANS) };
morder V er ue { @INTRANS | @TRANS | @DITRANS };
morir V ir ue-u participle(muerto) { @INTRANS | @OBL(de) | @LINKING | @SE(@INTRANS)
    | @SE(@DATIVE) | @SE(@OBL(de)) };
mostrar V ar ue { @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT | @OBJ-WH | @SE(@LINKING) };
nacer V er zc { @INTRANS | @LINKING };
negar V ar ie { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @CONTROL | @SE(@OBL(a))
    | @SE(@CONTROL-P(a)) | @SE(@OBL-THAT-SUBJUNCTIVE(a)) };
nevar V ar ie @WEATHER;
obedecer V er zc { @INTRANS | @TRANS | @OBL(a) };
ofrecer V er zc { @TRANS | @DITRANS | @CONTROL | @SE(@CONTROL-P(a)) };
oler V er hue { @INTRANS | @TRANS | @OBL(a) };
padecer V er zc { @TRANS | @OBL(de) };
parecer V er zc { @RAISING | @LINKING | @LINKING-NP | @IMPERSONAL-THAT | @SE(@OBL(a))
    | @SE(@INTRANS) };
pedir V ir i { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @CONTROL
    | @OBJ-CONTROL };
pensar V ar ie { @INTRANS | @TRANS | @OBL(en) | @THAT | @WH | @CLIMBING(@CONTROL)
    | @CONTROL-P(en) };
perder V er ie { @INTRANS | @TRANS | @SE(@INTRANS) | @SE(@TRANS) | @SE(@DATIVE) };
permanecer V er zc { @LOC | @LINKING };
pertenecer V er zc { @DATIVE | @OBL(a) };
preferir V ir ie-i { @TRANS | @THAT-SUBJUNCTIVE | @CLIMBING(@CONTROL) };
presentir V ir ie-i { @TRANS | @THAT };
probar V ar ue { @TRANS | @THAT | @SE(@TRANS) };
prohibir V ir accent { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE
    | @OBJ-CONTROL };
proseguir, reñir V ir i { @INTRANS | @TRANS };
proveer V er also-participle(provisto) @TRANS;
pudrir V ir participle(podrido) { @TRANS | @SE(@INTRANS) };
recomendar V ar ie { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE
    | @OBJ-CONTROL };
reconocer V er zc { @TRANS | @THAT | @CONTROL };
recordar V ar ue { @INTRANS | @TRANS | @DITRANS | @THAT | @WH | @OBJ-THAT
    | @OBJ-THAT-SUBJUNCTIVE | @OBJ-WH | @CONTROL };
referir V ir ie-i { @SE(@OBL(a)) | @SE(@OBL-THAT(a)) };
relucir V ir zc @INTRANS;
renovar, soltar V ar ue { @TRANS | @SE(@INTRANS) };
repetir V ir i { @TRANS | @DITRANS | @THAT | @OBJ-THAT | @SE(@INTRANS) };
requerir V ir ie-i { @TRANS-NOPASS | @THAT-SUBJUNCTIVE };
resfriar V ar accent @SE(@INTRANS);
resolver V er ue participle(resuelto) { @TRANS | @CONTROL | @SE(@INTRANS) };
reunir V ir accent { @TRANS | @SE(@INTRANS) | @SE(@OBL(con)) };
revolver V er ue participle(revuelto) { @TRANS | @SE(@INTRANS) };
rogar V ar ue { @TRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL };
romper V er participle(roto) { @TRANS | @DITRANS | @OBL(con) | @SE(@INTRANS) | @SE(@DATIVE) };
seguir V ir i { @INTRANS | @TRANS | @LOC | @CLIMBING(@ING) | @LINKING };
sentar V ar ie { @TRANS-STATE | @SE(@INTRANS) | @SE(@LOC) | @SE(@CONTROL-P(a)) | @SUITS };
sentir V ir ie-i { @TRANS | @THAT | @THAT-SUBJUNCTIVE | @CONTROL | @OBJ-RAISING | @SE(@LINKING)
    | @SE(@LINKING-NP), ~(up xcomp pron-type) | @SE(@CLOSED-LINK(adv)), (up xcomp adv-type) = manner
};
servir V ir i { @INTRANS | @TRANS | @DITRANS | @DATIVE | @OBL(de) | @OBL(para) };
situar V ar accent { @TRANS | @TRANS-LOC | @SE(@LOC) };
soler V er ue @CLIMBING(@RAISING);
sonar V ar ue { @INTRANS | @OBL(a) | @LINKING };
soñar V ar ue { @INTRANS | @TRANS | @OBL(con) | @THAT | @CONTROL-P(con) | @OBL-THAT(con) };
sugerir V ir ie-i { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @OBJ-CONTROL
};
sustituir V ir y { @TRANS | @TRANS-OBL(por) };
temblar V ar ie { @INTRANS | @DATIVE };
tender V er ie { @TRANS | @TRANS-LOC | @OBL(a) | @CONTROL-P(a) };
torcer V er ue { @TRANS | @DITRANS | @SE(@INTRANS) };
transferir V ir ie-i { @TRANS | @DITRANS };
tronar V ar ue @WEATHER;
tropezar V ar ie { @INTRANS | @OBL(con) };
variar V ar accent { @INTRANS | @TRANS };
verter V er ie { @TRANS | @TRANS-LOC };
vestir V ir i { @TRANS | @SE(@INTRANS) | @SE(@OBL(de)) };
volar V ar ue { @INTRANS | @LOC };
volver V er ue participle(vuelto) { @INTRANS | @LOC | @CLIMBING(@RAISING-P(a)) | @LINKING
    | @OBJ-PRED | @SE(@LOC) | @SE(@LINKING) | @SE(@LINKING-NP) };
yacer V er zc @LOC;

# Irregular verbs
abstener V tener @SE(@CONTROL-P(de));
andar V andar { @INTRANS | @LOC | @CLIMBING(@ING) | @LINKING };
atener V tener @SE(@OBL(a));
atraer V traer { @TRANS | @PSYCH };
bendecir, maldecir V bendecir @TRANS;
caber V caber { @INTRANS | @LOC };
caer V caer { @INTRANS | @LOC | @LINKING | @SE(@INTRANS) | @SE(@LOC) | @SE(@DATIVE) | @SUITS
};
componer V poner { @TRANS | @SE(@OBL(de)) };
conducir V ducir { @INTRANS | @TRANS | @TRANS-LOC };
contener V tener @TRANS-NOPASS;
contradecir V decir @TRANS;
contraer V traer @TRANS;
convenir V venir @PSYCH;
dar V dar old-1sg(dí) old-3sg(dió) { @TRANS | @DITRANS | @OBL(con) };
decir V decir { @TRANS | @DITRANS | @THAT | @THAT-SUBJUNCTIVE | @WH | @OBJ-THAT
    | @OBJ-THAT-SUBJUNCTIVE | @OBJ-WH | @CONTROL | @QUOTING };
deducir V ducir { @TRANS | @THAT };
deshacer V hacer { @TRANS | @SE(@INTRANS) | @SE(@OBL(de)) };
detener V tener { @TRANS | @SE(@INTRANS) | @SE(@CONTROL-P(a)) };
disponer V poner { @OBL(de) | @SE(@CONTROL-P(a)) };
distraer V traer { @TRANS | @SE(@INTRANS) };
entretener V tener { @TRANS | @SE(@INTRANS) };
equivaler V valer @OBL(a);
exponer V poner { @TRANS | @DITRANS | @TRANS-OBL(a) | @SE(@OBL(a)) };
extraer V traer { @TRANS | @DITRANS | @TRANS-OBL(de) };
freír V eír also-participle(frito) @TRANS;
hacer V hacer { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-RAISING | @OBJ-PRED | @OBJ-PRED-NP,
    @MARK(Rare) | @SE(@LINKING) | @SE(@LINKING-NP) };
imponer V poner { @TRANS | @DITRANS };
inducir V ducir { @TRANS | @OBJ-CONTROL-P(a) };
intervenir V venir { @INTRANS | @OBL(en) };
introducir V ducir { @TRANS | @TRANS-LOC };
ir V ir old-1sg(fuí) old-3sg(fué) { @LOC | @CLIMBING(@RAISING-P(a)) | @CLIMBING(@ING) | @LINKING
    | @SE(@INTRANS) | @SE(@LOC) | @SE(@DATIVE) | @SE(@CONTROL-P(a)) | @INTRANS | @SUITS };
mantener V tener { @TRANS | @OBJ-PRED | @SE(@LINKING) };
obtener V tener { @TRANS | @TRANS-OBL(de) };
oír V oír { @INTRANS | @TRANS | @THAT | @WH | @OBJ-RAISING | @OBJ-ING };
oponer V poner { @SE(@OBL(a)) | @SE(@OBL-THAT-SUBJUNCTIVE(a)) };
poder V poder { @INTRANS | @CLIMBING(@RAISING) };
poner V poner { @TRANS | @TRANS-LOC | @DITRANS | @OBJ-PRED | @SE(@TRANS) | @SE(@LOC)
    | @SE(@CONTROL-P(a)) | @SE(@LINKING) };
predecir V decir { @TRANS | @THAT };
prever V prever { @TRANS | @THAT | @CONTROL };
producir V ducir { @TRANS | @DITRANS | @SE(@INTRANS) };
proponer V poner { @TRANS | @DITRANS | @THAT-SUBJUNCTIVE | @OBJ-THAT-SUBJUNCTIVE | @CONTROL
    | @OBJ-CONTROL | @SE(@CONTROL) };
provenir V venir @OBL(de);
querer V querer { @TRANS | @THAT-SUBJUNCTIVE | @CLIMBING(@CONTROL) | @INTRANS, (up subj
pron-type), @MARK(Rare) };
reducir V ducir { @TRANS | @TRANS-OBL(a) | @SE(@INTRANS) };
reír V eír old-3sg(rió) { @INTRANS | @SE(@INTRANS) | @SE(@OBL(de)) };
reproducir V ducir { @TRANS | @SE(@INTRANS) };
retener V tener @TRANS;
saber V saber { @INTRANS | @TRANS | @OBL(a) | @OBL(de) | @THAT | @WH | @CLIMBING(@CONTROL)
    | @SE(@TRANS) };
salir V salir { @INTRANS | @LOC | @DATIVE | @CONTROL-P(a) | @ING | @LINKING | @SE(@LOC)
    | @SUITS };
satisfacer V hacer @TRANS;
seducir V ducir @TRANS;
sonreír V eír { @INTRANS | @DATIVE };
sostener V tener { @TRANS | @THAT | @SE(@INTRANS) };
suponer V poner { @TRANS-NOPASS | @THAT };
tener V tener { @TRANS-NOPASS | @CLIMBING(@RAISING-P(que)) | @OBJ-PRED };
traducir V ducir { @INTRANS | @TRANS | @DITRANS | @TRANS-OBL(a) };
traer V traer { @TRANS | @TRANS-LOC | @DITRANS };
valer V valer { @INTRANS | @TRANS-NOPASS };
venir V venir { @INTRANS | @LOC | @CONTROL-P(a) | @CLIMBING(@ING) | @LINKING | @SE(@LOC)
    | @SUITS };
ver V ver old-1sg(ví) old-3sg(vió) { @INTRANS, @MARK(Rare) | @TRANS | @THAT | @WH | @OBJ-RAISING
    | @OBJ-ING | @OBJ-PRED | @SE(@LINKING) };

# Less frequent ones
albergar, armar, articular, asimilar, captar, censurar, concretar, configurar, conmemorar,
    consolidar, coordinar, cuestionar, cursar, demandar, descifrar, divulgar, documentar, duplicar,
    enfocar, especificar, esquivar, filtrar, honrar, igualar, implantar, incrementar, insertar,
    minimizar, modernizar, movilizar, ocasionar, perfeccionar, potenciar, preservar, presionar,
    proyectar, rastrear, recaudar, reclutar, recopilar, reiniciar, resaltar, retomar, simplificar,
    supervisar, tramitar, visualizar V ar @TRANS;
absorber, emprender V er @TRANS;
eludir, evadir, expandir, impartir, reprimir, restringir, revivir V ir @TRANS;
enriquecer, restablecer V er zc @TRANS;
dialogar, encajar, especular, orar, razonar, retornar V ar @INTRANS;
