# Spanish adjectives. Model-written.

abierto, absoluto, abstracto, académico, activo, administrativo, adulto, aéreo, afortunado,
agradecido, agresivo, agudo, amargo, amarillo, ambicioso, amplio, anciano, animado, anónimo,
ansioso, antipático, apropiado, artístico, asqueroso, atractivo, auténtico, automático, ácido,
básico, bendito, blando, borracho, bravo, bruto, callado, caluroso, calvo, cálido, cerrado, ciego,
clásico, colectivo, complejo, completo, concreto, confuso, conservador, contemporáneo, continuo,
correcto, cotidiano, cómodo, creativo, crítico, crudo, cuadrado, cuidadoso, decisivo, definitivo,
delicado, democrático, denso, deportivo, derecho, desconocido, desierto, despierto, diario, directo,
diverso, doloroso, doméstico, dorado, dramático, económico, educado, educativo, efectivo,
electrónico, eléctrico, encantador, entero, escaso, específico, espeso, espléndido, estricto,
estúpido, eterno, exacto, excesivo, exclusivo, exitoso, externo, extraordinario, extremo,
fantástico, femenino, fijo, financiero, físico, flojo, fresco, frío, furioso, futuro, gratuito,
grueso, hablador, hambriento, helado, hispano, histórico, hondo, humano, húmedo, incorrecto,
incómodo, inesperado, infinito, ingenuo, inmediato, inmenso, inquieto, inseguro, intenso, interno,
izquierdo, íntimo, junto, latino, latinoamericano, lejano, ligero, liso, literario, líquido,
lluvioso, lujoso, luminoso, maduro, magnífico, maldito, manso, marino, masculino, mágico, máximo,
mediano, medio, mentiroso, mínimo, moderno, modesto, molesto, morado, moreno, mudo, mutuo, negativo,
negro, nocturno, numeroso, oculto, ordenado, ordinario, pacífico, pasado, pálido, peludo, perdido,
perezoso, perfecto, plano, poderoso, positivo, práctico, preferido, previo, privado, puro, público,
querido, recto, redondo, relativo, religioso, rojo, romano, romántico, rubio, ruidoso, sabio,
sagrado, salado, seco, secreto, secundario, serio, severo, silencioso, sincero, soleado, solitario,
soltero, sordo, sorprendido, sospechoso, sólido, suelto, supremo, temprano, tenso, técnico, tibio,
tierno, tímido, tóxico, trabajador, travieso, trágico, tremendo, turístico, universitario, urbano,
usado, vago, valioso, válido, vecino, vergonzoso, violento, vivo, voluntario A adjective @ADJ;
africano, alemán, americano, andaluz, argentino, asiático, boliviano, brasileño, británico, catalán,
católico, chileno, chino, científico, colombiano, cristiano, cubano, dominicano, ecuatoriano,
español, europeo, extranjero, favorito, francés, gallego, griego, guatemalteco, holandés, hondureño,
honesto, honrado, indio, inglés, irlandés, italiano, japonés, judío, madrileño, mexicano, médico,
norteamericano, panameño, paraguayo, peruano, político, portugués, puertorriqueño, ruso,
salvadoreño, sueco, suizo, uruguayo, vasco, venezolano, verdadero A adjective @ADJ @WITH-SER;
agotado, asustado, descalzo, desnudo, dormido, embarazado, enfermo, equivocado, mojado, muerto,
nublado, prohibido, quieto, roto, sentado, solo, vacío A adjective @ADJ @WITH-ESTAR;
antiguo A adjective superlative(antiqu) @ADJ;
alto, ancho, bajo, bello, blanco, corto, delgado, delicioso, estrecho, feo, fino, flaco, gordo,
gracioso, guapo, hermoso, largo, lento, limpio, lindo, loco, nervioso, nuevo, oscuro, pequeño,
pesado, precioso, profundo, rápido, sabroso, simpático, sucio, tonto, tranquilo, viejo A adjective
ísimo @ADJ;
ocupado A adjective ísimo @ADJ @WITH-ESTAR;
abundante, aceptable, actual, adicional, agrícola, alegre, ambiental, anual, artificial, azul,
breve, brillante, central, civil, cobarde, comercial, comunista, constante, constitucional,
correspondiente, cortés, cruel, cultural, decente, desagradable, digital, disponible, doble, eficaz,
eficiente, egoísta, electoral, emocional, emocionante, enorme, escolar, especial, espectacular,
espiritual, estable, estatal, excelente, exterior, familiar, fatal, federal, feroz, final, firme,
flexible, formal, frágil, frecuente, general, gigante, global, gris, hábil, humilde, ideal,
impaciente, impresionante, individual, indígena, industrial, infantil, infeliz, informal, inicial,
inmóvil, inolvidable, insoportable, intelectual, interior, invisible, judicial, juvenil, laboral,
leal, leve, liberal, local, marrón, material, mensual, mental, militar, moral, mortal, móvil,
mundial, municipal, musical, múltiple, naranja, noble, notable, nuclear, occidental, oficial,
optimista, oriental, original, paciente, parcial, particular, penal, permanente, personal,
pesimista, picante, popular, potencial, presente, presidencial, profesional, provincial, prudente,
puntual, radical, razonable, real, reciente, regional, regular, rosa, rural, saludable, salvaje,
semanal, sexual, siguiente, simple, social, socialista, solar, suficiente, temporal, torpe, total,
tradicional, transparente, tropical, universal, valiente, veloz, verde, violeta, virtual, visible,
vital, vulgar A common @ADJ;
árabe, canadiense, costarricense, estadounidense, ilegal, inocente, internacional, legal, nacional,
nicaragüense, principal A common @ADJ @WITH-SER;
joven A common stress @ADJ;
caliente, débil, dulce, elegante, feliz, fuerte, grave, pobre, suave A common ísimo @ADJ;
inteligente A common ísimo @ADJ @WITH-SER;
gratis A unchanging @ADJ;
mayor, menor A common @ADJ @COMPARATIVE;
cuarto, décimo, mismo, noveno, octavo, quinto, segundo, sexto, séptimo, último A adjective @ADJ
    @PRENOMINAL;
único A adjective @ADJ @PRENOMINAL @WITH-SER;
primero, tercero A adjective short @ADJ @PRENOMINAL;
grande A common short-common(gran) ísimo @ADJ @PRENOMINAL;
mero, pleno, presunto, supuesto A adjective @ADJ-ATTRIBUTIVE @PRENOMINAL;
cierto, obvio A adjective { @ADJ | @ADJ-CLAUSAL } @WITH-SER;
claro A adjective ísimo { @ADJ | @ADJ-CLAUSAL };
evidente A common { @ADJ | @ADJ-CLAUSAL } @WITH-SER;
absurdo, curioso, estupendo, extraño, injusto, justo, maravilloso, preciso, ridículo, sano A
adjective { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE };
falso, lógico, necesario, obligatorio A adjective { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE } @WITH-SER;
aburrido, barato, bonito, caro, divertido, peligroso, raro A adjective ísimo { @ADJ
    | @ADJ-CLAUSAL-SUBJUNCTIVE };
conveniente, genial, habitual, horrible, increíble, lamentable, natural, normal, sorprendente,
terrible, urgente A common { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE };
común, esencial, fundamental, imprescindible, improbable, indispensable, inevitable, inútil,
posible, preferible, probable A common { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE } @WITH-SER;
interesante, triste A common ísimo { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE };
importante A common ísimo { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE } @WITH-SER;
mejor, peor A common { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE } @COMPARATIVE @PRENOMINAL;
bueno, malo A adjective short ísimo { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE } @PRENOMINAL;
acostumbrado, dispuesto A adjective { @ADJ | @ADJ-OBL(a) | @ADJ-INF } @WITH-ESTAR;
atento, cercano, contrario, idéntico, parecido A adjective { @ADJ | @ADJ-OBL(a) };
anterior, favorable, fiel, igual, inferior, posterior, semejante, sensible, similar,
superior A common { @ADJ | @ADJ-OBL(a) };
próximo A adjective { @ADJ | @ADJ-OBL(a) } @PRENOMINAL;
cariñoso, casado, generoso A adjective { @ADJ | @ADJ-OBL(con) };
enfadado, enojado, satisfecho A adjective { @ADJ | @ADJ-OBL(con) } @WITH-ESTAR;
amable A common ísimo { @ADJ | @ADJ-OBL(con) };
encantado A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-INF };
capaz, incapaz A common { @ADJ | @ADJ-OBL(de) | @ADJ-INF } @WITH-SER;
distinto A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-OBL(a) };
diferente A common { @ADJ | @ADJ-OBL(de) | @ADJ-OBL(a) };
contento A adjective ísimo { @ADJ | @ADJ-OBL(de) | @ADJ-OBL(con) | @ADJ-THAT | @ADJ-INF }
    @WITH-ESTAR;
seguro A adjective ísimo { @ADJ | @ADJ-OBL(de) | @ADJ-THAT | @ADJ-INF | @ADJ-CLAUSAL };
orgulloso A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-THAT | @ADJ-INF };
harto A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-THAT | @ADJ-INF } @WITH-ESTAR;
cansado A adjective ísimo { @ADJ | @ADJ-OBL(de) | @ADJ-THAT | @ADJ-INF } @WITH-ESTAR;
convencido A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-THAT } @WITH-ESTAR;
consciente A common { @ADJ | @ADJ-OBL(de) | @ADJ-THAT };
celoso, digno A adjective { @ADJ | @ADJ-OBL(de) };
típico A adjective { @ADJ | @ADJ-OBL(de) } @WITH-SER;
enamorado A adjective { @ADJ | @ADJ-OBL(de) } @WITH-ESTAR;
lleno A adjective ísimo { @ADJ | @ADJ-OBL(de) } @WITH-ESTAR;
independiente, libre, pendiente A common { @ADJ | @ADJ-OBL(de) };
culpable, responsable A common { @ADJ | @ADJ-OBL(de) } @WITH-SER;
propio A adjective { @ADJ | @ADJ-OBL(de) } @PRENOMINAL;
interesado A adjective { @ADJ | @ADJ-OBL(en) };
rico A adjective ísimo { @ADJ | @ADJ-OBL(en) };
útil A common ísimo { @ADJ | @ADJ-OBL(para) | @ADJ-CLAUSAL-SUBJUNCTIVE } @WITH-SER;
listo A adjective ísimo { @ADJ | @ADJ-OBL(para) | @ADJ-INF };
adecuado, apto, preparado A adjective { @ADJ | @ADJ-OBL(para) };
conocido A adjective { @ADJ | @ADJ-OBL(por) };
preocupado A adjective { @ADJ | @ADJ-OBL(por) } @WITH-ESTAR;
famoso A adjective ísimo { @ADJ | @ADJ-OBL(por) } @WITH-SER;
complicado, duro, sencillo A adjective ísimo { @ADJ | @ADJ-TOUGH | @ADJ-CLAUSAL-SUBJUNCTIVE };
agradable, imposible A common { @ADJ | @ADJ-TOUGH | @ADJ-CLAUSAL-SUBJUNCTIVE };
difícil, fácil A common ísimo { @ADJ | @ADJ-TOUGH | @ADJ-CLAUSAL-SUBJUNCTIVE };

# el viaje es cansado
cansado A adjective @ADJ-PREDICATIVE @WITH-SER ((up subj ntype), ~(up subj anim));

# Less frequent ones
alternativo, amistoso, biológico, característico, climático, clínico, competitivo, costoso, cívico,
    cómico, dinámico, diplomático, directivo, ecológico, energético, estratégico, genético,
    geográfico, glorioso, grandioso, gráfico, ideológico, informativo, informático, irónico,
    islámico, jurídico, legislativo, masivo, matemático, mediático, metálico, misterioso, ofensivo,
    olímpico, operativo, orgánico, pasivo, patético, polémico, primitivo, productivo, progresivo,
    psicológico, químico, representativo, significativo, simbólico, soviético, tecnológico, teórico,
    ético A adjective @ADJ;
accesible, admirable, adorable, amigable, aparente, artesanal, brutal, casual, coherente, colonial,
    compatible, competente, considerable, continental, convencional, convincente, cordial,
    creciente, crucial, distante, elemental, empresarial, equivalente, espacial, excepcional,
    existente, experimental, fascinante, fiable, funcional, horizontal, ignorante, impecable,
    inaceptable, indiferente, inestable, influyente, inminente, institucional, insuficiente,
    interminable, inusual, irresponsable, medieval, miserable, neutral, oral, perjudicial, potable,
    potente, preocupante, provisional, racional, recomendable, relevante, rentable, resistente,
    sostenible, superficial, territorial, vertical, viable, vigente, visual, vulnerable
    A common @ADJ;
