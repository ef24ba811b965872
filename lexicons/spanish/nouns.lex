# Spanish nouns. Model-written. A noun with no gender takes either: el artista, la artista.

# People
abogado, abuelo, administrador, adulto, aficionado, agricultor, alemán, alumno, americano, amigo,
anciano, argentino, arquitecto, asesino, asesor, autor, bailarín, bibliotecario, bisabuelo, bombero,
brujo, cajero, camarero, camionero, campeón, campesino, candidato, capitán, carnicero, carpintero,
cartero, chaval, chico, chileno, chino, científico, cirujano, ciudadano, cocinero, colaborador,
colombiano, compañero, comprador, conductor, consejero, consumidor, criado, cristiano, cubano,
cuñado, dependiente, desconocido, diputado, director, diseñador, doctor, dueño, editor, ejecutivo,
emperador, empleado, empresario, enemigo, enfermero, enfermo, entrenador, esclavo, escritor,
escultor, español, espectador, esposo, europeo, experto, extranjero, farmacéutico, filósofo,
fontanero, fotógrafo, francés, funcionario, fundador, ganador, gemelo, gobernador, granjero,
guerrero, heredero, herido, hermano, hijo, humano, indio, ingeniero, inglés, inspector,
investigador, invitado, italiano, japonés, jardinero, jefe, jugador, ladrón, lector, licenciado,
loco, maestro, mago, marinero, mecánico, mendigo, mesero, mexicano, médico, ministro, muchacho,
muerto, nene, nieto, niño, novio, obrero, panadero, pasajero, pastor, peluquero, peruano, pescador,
pintor, plomero, político, portero, presidente, preso, primo, prisionero, productor, profesor,
programador, propietario, psicólogo, ruso, santo, secretario, seguidor, senador, señor, sobrino,
socio, soltero, suegro, técnico, tío, tonto, trabajador, traductor, usuario, vecino, vendedor,
veterinario, viajero, viudo, voluntario N gender @COUNT @HUMAN;
músico N number @COUNT @HUMAN;
actriz, alcaldesa, azafata, clienta, condesa, criatura, dama, diosa, duquesa, familia,
heroína, jueza, madrastra, madre, madrina, mamá, monja, mujer, multitud, niñera, nuera,
pareja, persona, princesa, reina, señorita, víctima N number @COUNT @FEM @HUMAN;
ama, hada N number @COUNT @FEM @HUMAN @STRESSED-A;
adolescente, agente, amante, artista, asistente, atleta, ayudante, bebé, cantante,
chofer, chófer, ciclista, cliente, colega, comandante, comerciante, criminal,
delincuente, dentista, deportista, dirigente, electricista, especialista, espía,
estudiante, familiar, fiscal, futbolista, gerente, guardia, guía, habitante, huésped,
idiota, inmigrante, intérprete, juez, líder, miembro, militar, modelo, oficial,
paciente, pariente, participante, periodista, pianista, piloto, pobre, poeta, policía,
profesional, protagonista, recepcionista, representante, responsable, rival, soldado,
taxista, terrorista, testigo, turista, visitante N number @COUNT @HUMAN;
actor, alcalde, ángel, caballero, conde, coronel, cura, diablo, dios, duque, fantasma,
general, genio, gigante, héroe, hombre, individuo, marido, monje, obispo, padrastro,
padre, padrino, papa, papá, personaje, príncipe, rey, sacerdote, ser, varón, yerno N number @COUNT
    @MASC @HUMAN;
joven N number stress @COUNT @HUMAN;
gente N singular @MASS @FEM @HUMAN;

# Animals
burro, cachorro, cerdo, ciervo, conejo, cordero, gato, león, lobo, mono, oso, pato,
perro, ternero, zorro N gender @COUNT @ANIMATE;
abeja, araña, ardilla, avispa, ballena, bestia, cabra, cebra, cucaracha, foca, gallina,
gaviota, hormiga, jirafa, mariposa, mascota, mosca, oveja, paloma, rana, rata,
serpiente, tortuga, vaca, yegua N number @COUNT @FEM @ANIMATE;
ave, águila N number @COUNT @FEM @ANIMATE @STRESSED-A;
animal, bicho, buey, búho, caballo, camello, canario, cangrejo, caracol, cisne,
cocodrilo, delfín, dinosaurio, dragón, elefante, gallo, gorila, grillo, gusano, insecto,
loro, monstruo, mosquito, murciélago, pájaro, pez, pingüino, ratón, sapo, tiburón,
tigre, toro N number @COUNT @MASC @ANIMATE;
atún, pavo, pollo, pulpo, salmón N number @COUNT-MASS @MASC @ANIMATE;

# Times and measures
decena, docena, hectárea, libra, milla, mitad, peseta, pulgada, tonelada N number @COUNT @FEM
    @MEASURE;
década, época, jornada, madrugada, mañana, medianoche, noche, primavera, semana, tarde,
temporada, vez N number @COUNT @FEM @TIME;
hora N number { @COUNT | @N-INF, ntype = count } @FEM @TIME;
centavo, centímetro, céntimo, dólar, euro, grado, gramo, kilo, kilogramo, kilómetro,
litro, metro, milímetro, millón, montón, par N number @COUNT @MASC @MEASURE;
año, día, instante, invierno, mediodía, mes, minuto, otoño, periodo, período, rato,
segundo, semestre, siglo, trimestre, verano N number @COUNT @MASC @TIME;
momento N number { @COUNT | @N-INF, ntype = count } @MASC @TIME;
peso N number @COUNT-MASS @MASC @MEASURE;
tiempo N number { @COUNT-MASS | @N-INF, ntype = count-mass } @MASC @TIME;

# Substances and qualities
actividad, alegría, amistad, autoridad, ayuda, bebida, belleza, calidad, carne, cebolla,
cerveza, ciencia, clase, cobertura, comida, compañía, competencia, comunicación,
conciencia, crema, cultura, curiosidad, democracia, diferencia, dificultad, droga,
economía, energía, ensalada, experiencia, falta, fruta, fuerza, gracia, grasa, guerra,
hierba, historia, imaginación, importancia, influencia, lechuga, libertad, literatura,
lluvia, luz, madera, materia, medicina, memoria, mermelada, naturaleza, paella, pasión,
pasta, pena, piedra, piel, pintura, pizza, poesía, política, práctica, presión,
protección, razón, relación, religión, resistencia, responsabilidad, riqueza, salsa,
sombra, sopa, tarea, tarta, tecnología, tela, tensión, tierra, tinta, torta, tortilla,
velocidad, verdad, verdura, vida, voluntad N number @COUNT-MASS @FEM;
capacidad N number { @COUNT-MASS | @N-INF, ntype = count-mass } @FEM;
culpa, duda N number { @COUNT-MASS | @N-THAT, ntype = count-mass } @FEM;
esperanza N number { @COUNT-MASS | @N-THAT, ntype = count-mass | @N-INF, ntype = count-mass } @FEM;
agua N number @COUNT-MASS @FEM @STRESSED-A;
acceso, aceite, aire, ajo, alcohol, alimento, ambiente, amor, apoyo, aprendizaje, arroz,
arte, ánimo, cabello, café, caldo, calor, cambio, cariño, cartón, cereal, césped,
chocolate, chorizo, cine, color, combustible, conocimiento, contacto, control, correo,
crecimiento, crédito, cristal, cuidado, daño, deporte, desarrollo, dolor, efecto,
ejercicio, empleo, equipaje, esfuerzo, espacio, éxito, frío, fuego, funcionamiento,
futuro, gas, gusto, helado, hielo, hierro, honor, humo, humor, interés, jabón, jamón,
jugo, limón, líquido, lugar, lujo, maíz, mantenimiento, marisco, material, melón, metal,
movimiento, odio, olor, pan, papel, pastel, pasto, pelo, perdón, perfume, periodismo,
pescado, plástico, poder, polvo, postre, progreso, queso, rendimiento, respeto, ruido,
sabor, sentido, sexo, silencio, sitio, sol, sonido, sueño, tabaco, talento, teatro,
terreno, terror, té, tomate, trabajo, tráfico, tránsito, valor, veneno, vidrio, viento,
vino, yogur, zumo N number @COUNT-MASS @MASC;
derecho, permiso, placer N number { @COUNT-MASS | @N-INF, ntype = count-mass } @MASC;
peligro N number { @COUNT-MASS | @N-THAT, ntype = count-mass } @MASC;
deseo, miedo, riesgo N number { @COUNT-MASS | @N-THAT, ntype = count-mass
    | @N-INF, ntype = count-mass } @MASC;
orden N number stress @COUNT-MASS @MASC;
carácter N plural(caracteres) @COUNT-MASS @MASC;
azúcar, internet N singular @MASS;
actualidad, agricultura, arena, arquitectura, asistencia, atención, basura, biología,
calefacción, calma, confianza, contaminación, cooperación, corrupción, destrucción,
dignidad, diversidad, educación, electricidad, enseñanza, envidia, estabilidad, fama,
fe, felicidad, ficción, fiebre, filosofía, física, gasolina, geografía, gimnasia, gripe,
harina, humanidad, humedad, ignorancia, igualdad, independencia, infancia, información,
ingeniería, inteligencia, justicia, juventud, lana, lástima, leche, leña, limpieza,
magia, mantequilla, miel, música, nata, natación, niebla, nieve, oscuridad, paciencia,
paja, paz, pereza, pimienta, plata, pobreza, prisa, publicidad, química, rabia, ropa,
sal, salud, sangre, sed, seda, soledad, solidaridad, tos, tristeza, valentía, vejez,
vergüenza, vigilancia, violencia N singular @MASS @FEM;
suerte N singular { @MASS | @N-INF, ntype = mass } @FEM;
seguridad N singular { @MASS | @N-THAT, ntype = mass } @FEM;
hambre N singular @MASS @FEM @STRESSED-A;
acero, ajedrez, alemán, algodón, apetito, asco, baloncesto, barro, béisbol, bienestar,
capitalismo, carbón, catalán, cemento, chino, cobre, cuero, desempleo, dinero, efectivo,
entusiasmo, español, este, estrés, francés, fútbol, ganado, golf, inglés, insomnio,
italiano, japonés, jazz, latín, norte, ocio, oeste, optimismo, orgullo, oro, oxígeno,
pasado, pánico, perejil, personal, petróleo, plomo, portugués, público, rock, ruso,
socialismo, software, sudor, sur, tenis, terrorismo, trigo, turismo, vinagre N singular @MASS @MASC;

# Things, places and events
crisis, dosis, síntesis, tesis N invariant @COUNT @FEM;
hipótesis N invariant { @COUNT | @N-THAT, ntype = count } @FEM;
análisis, atlas, cumpleaños, énfasis, lavaplatos, microondas, paraguas, paréntesis,
rascacielos, sacacorchos, virus N invariant @COUNT @MASC;
mar, radio, sartén N number @COUNT;
academia, acción, aceituna, acera, actitud, actuación, administración, advertencia,
agencia, agenda, aguja, alarma, aldea, alfombra, alianza, almendra, almohada,
alternativa, altura, ambulancia, amenaza, aparición, apertura, aplicación, asamblea,
asignatura, asociación, atmósfera, audiencia, ausencia, autopista, autorización,
avenida, aventura, azotea, bala, banana, banda, bandeja, bandera, bañera, barba, barca,
barra, barriga, base, batalla, batería, beca, biblioteca, bici, bicicleta, bienvenida,
blusa, boca, boda, bola, bolsa, bomba, bombilla, bota, botella, broma, bufanda,
búsqueda, cabaña, cabeza, cadena, cafetería, caída, caja, calle, cama, camioneta,
camisa, camiseta, campana, campaña, canasta, canción, cantidad, capital, cara,
característica, carga, carpeta, carrera, carretera, carta, cartera, casa, catedral,
categoría, causa, cámara, cárcel, ceja, celebración, cena, ceniza, ceremonia, cereza,
cesta, célula, chaqueta, charla, chimenea, cifra, cima, cintura, circunstancia, cita,
ciudad, clasificación, clave, clínica, cocina, cola, colaboración, colección, colina,
colonia, columna, comedia, comisaría, comisión, comparación, compra, computadora,
comunidad, concentración, conducta, conexión, conferencia, consecuencia, constitución,
construcción, consulta, contraseña, conversación, copa, copia, corbata, corona,
corriente, cortina, cosa, cosecha, costa, creación, crítica, cruz, cuadra, cualidad,
cuchara, cuenta, cuerda, cuestión, cueva, cuna, cuota, declaración, defensa, definición,
demanda, denuncia, derecha, derrota, descripción, desgracia, desventaja, deuda,
dictadura, dieta, dirección, disculpa, discusión, disposición, distancia, distribución,
división, ducha, duración, edad, edición, editorial, ejecución, elección, embajada,
emergencia, emoción, empresa, encuesta, enfermedad, entidad, entrada, entrevista,
escalera, escena, escoba, escritura, escuela, espada, espalda, especie, espera, esquina,
estación, estadística, estantería, estatua, estrategia, estrella, estructura, estufa,
etapa, etiqueta, evaluación, evidencia, evolución, excepción, excursión, excusa,
existencia, explicación, explosión, exposición, expresión, extensión, factura, facultad,
falda, farmacia, fase, fábrica, fecha, federación, feria, fiesta, figura, fila, finca,
firma, flauta, flor, formación, fortuna, foto, fotografía, fórmula, frase, frecuencia,
frente, fresa, frontera, fuente, función, fundación, galleta, ganancia, garantía,
garganta, generación, gestión, goma, gorra, gota, gramática, granja, guitarra,
habilidad, habitación, hacienda, hamburguesa, herencia, herida, herramienta, hoja,
huelga, huella, huerta, ida, identidad, iglesia, ilusión, impresora, industria,
infección, iniciativa, instalación, institución, instrucción, interpretación,
intervención, introducción, inversión, investigación, invitación, isla, izquierda,
jarra, jaula, joya, labor, lata, lavadora, lágrima, lámpara, lección, lectura, lengua,
lenteja, lesión, letra, ley, leyenda, librería, licencia, liga, lista, línea, llama,
llamada, llave, llegada, localidad, locura, lucha, luna, maleta, mancha, manifestación,
mano, manta, manzana, maravilla, marca, masa, mayoría, máquina, medalla, media, medida,
mejilla, mente, mentira, merienda, mesa, meta, mezcla, mina, minoría, mirada, misa,
misión, mochila, moda, moneda, montaña, moto, motocicleta, muela, muerte, muestra,
multa, muñeca, nación, naranja, nariz, nave, negociación, nevera, norma, nota, novela,
nube, nuez, obra, observación, ocupación, oferta, oficina, ola, olla, onda, opción,
operación, oposición, oración, oreja, organización, orilla, orquesta, palabra,
panadería, pantalla, papa, parada, pared, parte, participación, partida, pastilla, pata,
patata, patria, pausa, página, pelea, película, pelota, pensión, pera, personalidad,
perspectiva, petición, pérdida, pierna, pieza, pila, piña, piscina, pista, pistola,
pizarra, planta, plataforma, playa, plaza, pluma, población, posición, postura,
potencia, pregunta, prensa, preocupación, preparación, presencia, presentación,
presidencia, prisión, producción, profesión, profundidad, promoción, propiedad, propina,
propuesta, protesta, provincia, publicación, puerta, pulsera, punta, queja, raíz, rama,
raza, reacción, realidad, receta, recomendación, recuperación, red, reducción,
referencia, reforma, región, regla, renta, representación, república, reserva,
residencia, resolución, respuesta, reunión, revisión, revista, revolución, risa, roca,
rodilla, ronda, rosa, rueda, ruta, sala, salchicha, salida, sandalia, sandía, sábana,
sección, sede, selección, selva, semilla, sentencia, serie, servilleta, sesión, sierra,
siesta, silla, situación, sociedad, solicitud, solución, sonrisa, sorpresa, subida,
sugerencia, suma, superficie, tabla, talla, tapa, tarjeta, tasa, taza, tele, televisión,
temperatura, tendencia, terraza, técnica, tienda, toalla, tontería, tormenta, torre,
tradición, traducción, tragedia, trampa, transición, transmisión, tropa, tumba,
ubicación, unidad, unión, universidad, uña, uva, vacuna, valla, variedad, vela, venta,
ventana, versión, victoria, villa, virtud, visión, visita, vista, vivienda, vía,
votación, voz, vuelta, zanahoria, zapatilla, zona N number @COUNT @FEM;
costumbre, decisión, forma, intención, manera, obligación, ocasión, oportunidad N number { @COUNT
    | @N-INF, ntype = count } @FEM;
conclusión, condición, impresión, noticia, opinión, promesa, prueba, sensación, señal,
teoría, ventaja N number { @COUNT | @N-THAT, ntype = count } @FEM;
idea, necesidad, posibilidad N number { @COUNT | @N-THAT, ntype = count | @N-INF, ntype = count }
    @FEM;
ala, alma, arma, aula, área, hacha N number @COUNT @FEM @STRESSED-A;
abrazo, abrigo, accidente, acontecimiento, acto, acuerdo, aeropuerto, aguacate, agujero,
almacén, almuerzo, alquiler, andén, anillo, aniversario, anuncio, aparato, apartamento,
apellido, archivo, argumento, armario, arroyo, artículo, ascensor, asesinato, asiento,
aspecto, asunto, ataque, aumento, auto, autobús, automóvil, avance, avión, aviso,
ayuntamiento, álbum, ámbito, árbol, baile, balcón, balón, banco, baño, bar, barco,
barril, barrio, beneficio, beso, bien, bigote, billete, bloque, bocadillo, boleto,
bolígrafo, bolsillo, bolso, borde, bosque, bote, botón, brazo, bus, buzón, cable, cajón,
calcetín, calendario, camino, camión, campeonato, campo, canal, capital, capítulo,
caramelo, cargo, carril, carro, cartel, castigo, castillo, catálogo, cáncer, celular,
cementerio, centro, cepillo, cerebro, cerro, certificado, charco, cheque, chiste, ciclo,
cielo, cigarrillo, cigarro, cinturón, círculo, clavo, clima, coche, codo, cohete,
colchón, colegio, collar, combate, comedor, comentario, comercio, comienzo, comité,
comportamiento, compromiso, computador, concepto, concierto, concurso, conflicto,
congreso, conjunto, consejo, consumo, contenido, contexto, continente, contrato,
corazón, coste, costo, código, criterio, cruce, cuaderno, cuadrado, cuadro, cuarto,
cubierto, cubo, cuchillo, cuello, cuento, cuerpo, curso, dato, debate, deber, decreto,
dedo, delito, departamento, desafío, desastre, desayuno, descanso, descubrimiento,
descuento, desierto, despacho, destino, detalle, diario, diálogo, dibujo, diccionario,
diente, dilema, diploma, disco, discurso, disparo, distrito, divorcio, documental,
documento, domicilio, dominio, dormitorio, drama, dulce, durazno, edificio, ejemplo,
ejército, elemento, embarazo, enchufe, encuentro, enfoque, engaño, enlace, ensayo,
entierro, entorno, entrenamiento, episodio, equipo, error, escalón, escaparate,
escándalo, escenario, escritorio, espectáculo, espejo, espíritu, esquema,
establecimiento, estadio, estado, estante, estilo, estómago, estudio, evento,
experimento, exterior, extremo, factor, fallo, favor, fenómeno, festival, filete, fin,
final, folleto, fondo, formato, formulario, foro, fracaso, frasco, fraude, fregadero,
freno, frente, frigorífico, frijol, fruto, funeral, garaje, garbanzo, gasto, gesto,
género, gimnasio, globo, gobierno, gol, golpe, gorro, grano, grifo, grito, grupo,
guante, hábito, helicóptero, hilo, hígado, hogar, hombro, homenaje, horario, horizonte,
horno, hospital, hotel, hueco, huerto, hueso, huevo, huracán, idioma, impacto, imperio,
impuesto, incendio, incremento, infierno, informe, ingreso, inicio, instituto,
instrumento, interior, invento, índice, jardín, juego, juguete, juicio, kiosco, labio,
laboratorio, lado, ladrillo, lago, lanzamiento, latido, lápiz, lenguaje, libro, límite,
logro, mandato, mando, mantel, mapa, marco, martillo, matrimonio, mecanismo,
medicamento, medio, melocotón, mensaje, mercado, método, micrófono, milagro, ministerio,
misterio, modelo, monte, monumento, motivo, motor, móvil, mueble, mundo, municipio,
muro, museo, músculo, nacimiento, negocio, neumático, nido, nivel, nombre, número,
objetivo, objeto, océano, oficio, oído, ojo, ordenador, organismo, órgano, pacto, pago,
paisaje, país, palacio, palo, pantalón, pañuelo, paquete, paraíso, parlamento, parque,
partido, pasaporte, paseo, pasillo, paso, patio, patrimonio, patrón, párrafo, pecado,
pecho, pedazo, pedido, peine, pensamiento, pepino, perfil, periódico, piano, pie,
pijama, pimiento, pino, piso, plan, planeta, plato, plazo, plátano, poema, porcentaje,
portal, pozo, prado, precio, premio, presente, presupuesto, préstamo, principio,
problema, procedimiento, proceso, producto, programa, promedio, propósito, proyecto,
pueblo, puente, puerto, puesto, pulmón, punto, quiosco, ramo, rancho, rayo, recibo,
reconocimiento, recuerdo, recurso, refresco, refrigerador, regalo, reglamento, regreso,
reino, relato, relámpago, reloj, remedio, requisito, resfriado, restaurante, resto,
resultado, reto, retraso, retrato, rincón, riñón, ritmo, río, robo, rol, rostro, rumbo,
saco, salario, salón, salto, saludo, satélite, sándwich, secreto, sector, sello,
semáforo, senado, sentimiento, servicio, significado, signo, sillón, sindicato, sistema,
símbolo, síntoma, sobre, sofá, sombrero, sótano, suceso, sueldo, suelo, suéter,
supermercado, suspiro, susto, taco, taller, tamaño, tambor, taxi, techo, teclado,
tejado, telegrama, telescopio, televisor, teléfono, tema, templo, tenedor, teorema,
terremoto, territorio, tesoro, texto, término, timbre, tipo, título, tobillo, tono,
torneo, tornillo, total, traje, transporte, tranvía, tratamiento, trámite, tren,
tribunal, triunfo, tronco, trozo, trueno, tubo, turno, túnel, uniforme, universo, uso,
vagón, valle, vaso, vehículo, verbo, vestido, viaje, video, violín, vistazo, vídeo,
volante, volcán, voto, vuelo, zapato, zoológico N number @COUNT @MASC;
intento, modo N number { @COUNT | @N-INF, ntype = count } @MASC;
caso, hecho, rumor, temor N number { @COUNT | @N-THAT, ntype = count } @MASC;
web N number s @COUNT @FEM;
blog, champú, chat, chip, club, esquí, jersey, menú, póster, robot, ticket N number s @COUNT @MASC;
imagen, orden, virgen N number stress @COUNT @FEM;
crimen, examen, margen, origen, resumen, volumen N number stress @COUNT @MASC;
régimen N plural(regímenes) @COUNT @MASC;
afueras, cosquillas, gafas, matemáticas, tijeras, vacaciones N plural-only @COUNT @FEM;
ganas N plural-only { @COUNT | @N-THAT, ntype = count | @N-INF, ntype = count } @FEM;
alrededores, anteojos, celos, deberes, lentes, modales, víveres N plural-only @COUNT @MASC;

# Less frequent ones
absorción, abundancia, aceptación, aclaración, actualización, acumulación, acusación, adaptación,
    adhesión, adicción, adición, admiración, admisión, adolescencia, adopción, adquisición,
    afiliación, afirmación, agitación, agresión, agrupación, alimentación, alteración, altitud,
    alusión, amabilidad, ambición, ampliación, amplitud, animación, ansiedad, anterioridad,
    anticipación, antigüedad, antología, antropología, apariencia, apelación, aportación,
    aprobación, aproximación, armadura, arqueología, articulación, artillería, asignación,
    atracción, austeridad, autenticidad, aviación, bendición, biodiversidad, bondad, caballería,
    calificación, cancelación, capacitación, carencia, caricatura, caridad, casualidad, censura,
    certeza, certificación, cesión, circulación, civilización, claridad, clausura, coalición,
    coherencia, coincidencia, colocación, colonización, combinación, comercialización, comodidad,
    compasión, compensación, competición, competitividad, complejidad, complicidad, composición,
    comprensión, computación, concepción, concesión, conducción, confederación, confesión,
    configuración, confirmación, confluencia, conformidad, confrontación, confusión, congregación,
    conmemoración, consciencia, conservación, consideración, consolidación, conspiración,
    constancia, contabilidad, contención, continuación, continuidad, contradicción, contratación,
    contribución, convención, conveniencia, convergencia, conversión, convicción, convivencia,
    coordinación, corporación, corrección, correspondencia, corteza, creatividad, credibilidad,
    creencia, cronología, crueldad, culpabilidad, debilidad, decadencia, decepción, decoración,
    dedicación, degradación, delegación, delincuencia, demostración, denominación, densidad,
    dependencia, depresión, desaparición, desesperación, designación, desigualdad, detección,
    detención, determinación, devoción, devolución, difusión, dimensión, dimisión, diputación,
    dirigencia, discapacidad, discreción, discriminación, disminución, disolución, disponibilidad,
    distinción, divulgación, docencia, documentación, dominación, donación, dulzura, dureza,
    ecuación, edificación, efectividad, eficiencia, elaboración, elegancia, elevación, eliminación,
    emigración, emisión, enfermería, equidad, erupción, esclavitud, escultura, esencia,
    especialidad, especialización, especulación, estancia, estatura, estimación, eternidad,
    evacuación, evasión, exactitud, excelencia, exclusión, exhibición, exigencia, expansión,
    expedición, exploración, explotación, expulsión, extinción, extracción, fabricación, facilidad,
    falsedad, festividad, fidelidad, fijación, finalidad, financiación, firmeza, flexibilidad,
    formulación, fortaleza, fracción, fractura, fraternidad, frustración, fusión, galería,
    ganadería, generosidad, gerencia, globalización, gobernación, grabación, graduación, grandeza,
    gratitud, gravedad, hermandad, homosexualidad, honestidad, humildad, humillación,
    identificación, ideología, iluminación, ilustración, imitación, implantación, implementación,
    imposibilidad, imposición, impotencia, impunidad, inauguración, incapacidad, incidencia,
    inclinación, inclusión, incorporación, indemnización, indicación, indiferencia, indignación,
    inestabilidad, infantería, infracción, infraestructura, inmigración, inmunidad, innovación,
    inocencia, inquietud, inscripción, inseguridad, inserción, inspección, inspiración, instancia,
    insuficiencia, integración, integridad, intendencia, intensidad, interacción, interrupción,
    intimidad, intolerancia, intuición, invasión, invención, investidura, jefatura, jubilación,
    jurisdicción, jurisprudencia, justificación, legalidad, legalización, legislación, legislatura,
    legitimidad, liberación, licenciatura, licitación, limitación, liquidación, localización,
    longitud, lotería, magnitud, maldad, maldición, manipulación, mansión, maternidad, mediación,
    medición, meditación, mención, mentalidad, metodología, migración, militancia, minería, moción,
    modalidad, modernidad, modernización, modificación, moralidad, mortalidad, motivación,
    movilidad, movilización, municipalidad, nacionalidad, narración, navegación, negación,
    negligencia, neutralidad, nobleza, noción, normalidad, notificación, novedad, nutrición,
    obesidad, objetividad, obsesión, obtención, opresión, ordenación, orientación, penetración,
    percepción, perfección, permanencia, pertenencia, piedad, planificación, popularidad, porción,
    porquería, posesión, precaución, precisión, prefectura, preferencia, preservación, prestación,
    prevención, previsión, prioridad, privacidad, privatización, probabilidad, procedencia,
    procesión, productividad, programación, prohibición, propagación, proporción, proposición,
    prosperidad, prostitución, providencia, provisión, proximidad, proyección, psicología,
    puntuación, pureza, radiación, realización, recaudación, recesión, reclamación, recolección,
    reconciliación, reconstrucción, recopilación, recreación, reelección, reestructuración,
    regeneración, regulación, regularidad, rehabilitación, relevancia, rendición, renovación,
    rentabilidad, reparación, repercusión, repetición, represión, reproducción, reputación,
    resonancia, respiración, restauración, restricción, resurrección, retención, revelación,
    rotación, ruptura, salvación, sanción, santidad, satisfacción, secuencia, sensibilidad,
    separación, seriedad, sexualidad, simulación, sinceridad, sociología, sucesión, superación,
    superioridad, supervisión, supervivencia, supresión, suscripción, suspensión, sustancia,
    sustitución, tenencia, tentación, teología, ternura, textura, tolerancia, tortura, totalidad,
    traición, tranquilidad, transacción, transcripción, transferencia, transformación,
    transparencia, tripulación, unanimidad, urbanización, utilidad, utilización, valoración,
    variación, vegetación, veracidad, verificación, vigencia, vinculación, violación, visibilidad,
    vocación, vulnerabilidad N number @COUNT-MASS @FEM;
abastecimiento, abismo, acercamiento, acompañamiento, agradecimiento, aislamiento, almacenamiento,
    alojamiento, aprovechamiento, arbitraje, asentamiento, asesoramiento, aterrizaje, calentamiento,
    casamiento, catolicismo, chavismo, comunismo, consentimiento, coraje, cristianismo,
    cumplimiento, desconocimiento, desplazamiento, drenaje, emprendimiento, enfrentamiento,
    entendimiento, entretenimiento, equipamiento, espionaje, estacionamiento, fallecimiento,
    fascismo, feminismo, financiamiento, fortalecimiento, franquismo, imperialismo, incumplimiento,
    levantamiento, liberalismo, linaje, machismo, maquillaje, marxismo, masaje, mejoramiento,
    montaje, nacionalismo, nombramiento, ordenamiento, pasaje, patriotismo, peronismo,
    planteamiento, posicionamiento, procesamiento, protagonismo, racismo, razonamiento, realismo,
    regimiento, renacimiento, reportaje, resentimiento, rodaje, saneamiento, seguimiento, sismo,
    sufrimiento, surgimiento, tatuaje, urbanismo N number @COUNT-MASS @MASC;
barrera, capa, capilla, cinta, crónica, danza, disciplina, esfera, fantasía, ficha, península,
    placa, reseña, rutina, sucursal, sílaba, tarifa, terapia, vocal N number @COUNT @FEM;
arco, campamento, casco, circo, circuito, componente, convenio, coro, depósito, diagnóstico,
    diamante, dispositivo, eje, escudo, himno, incidente, manual, mito, núcleo, obstáculo,
    pronombre, refugio, servidor, tanque, testimonio, truco N number @COUNT @MASC;
corredor, creador, defensor, dictador, embajador, proveedor N gender @COUNT @HUMAN;
acompañante, corresponsal, docente, fabricante, gobernante, residente, teniente, votante
    N number @COUNT @HUMAN;
