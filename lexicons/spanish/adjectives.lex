# Spanish adjectives. Model-written.

abierto, absoluto, abstracto, académico, activo, administrativo, adulto, aéreo,
afortunado, africano, agotado, agradecido, agresivo, agudo, alemán, amargo, amarillo,
ambicioso, americano, amplio, anciano, andaluz, animado, anónimo, ansioso, antipático,
apropiado, argentino, artístico, asiático, asqueroso, asustado, atractivo, auténtico,
automático, ácido, básico, bendito, blando, boliviano, borracho, brasileño, bravo,
británico, bruto, callado, caluroso, calvo, catalán, católico, cálido, cerrado, chileno,
chino, ciego, científico, clásico, colectivo, colombiano, complejo, completo, concreto,
confuso, conservador, contemporáneo, continuo, correcto, cotidiano, cómodo, creativo,
cristiano, crítico, crudo, cuadrado, cubano, cuidadoso, decisivo, definitivo, delicado,
democrático, denso, deportivo, derecho, descalzo, desconocido, desierto, desnudo,
despierto, diario, directo, diverso, doloroso, doméstico, dominicano, dorado, dormido,
dramático, económico, ecuatoriano, educado, educativo, efectivo, electrónico, eléctrico,
embarazado, encantador, enfermo, entero, equivocado, escaso, español, específico,
espeso, espléndido, estricto, estúpido, eterno, europeo, exacto, excesivo, exclusivo,
exitoso, externo, extranjero, extraordinario, extremo, fantástico, favorito, femenino,
fijo, financiero, físico, flojo, francés, fresco, frío, furioso, futuro, gallego,
gratuito, griego, grueso, guatemalteco, hablador, hambriento, helado, hispano,
histórico, holandés, hondo, hondureño, honesto, honrado, humano, húmedo, incorrecto,
incómodo, indio, inesperado, infinito, ingenuo, inglés, inmediato, inmenso, inquieto,
inseguro, intenso, interno, irlandés, italiano, izquierdo, íntimo, japonés, judío,
junto, latino, latinoamericano, lejano, ligero, liso, literario, líquido, lluvioso,
lujoso, luminoso, madrileño, maduro, magnífico, maldito, manso, marino, masculino,
mágico, máximo, mediano, medio, mentiroso, mexicano, médico, mínimo, moderno, modesto,
mojado, molesto, morado, moreno, mudo, muerto, mutuo, negativo, negro, nocturno,
norteamericano, nublado, numeroso, oculto, ordenado, ordinario, pacífico, panameño,
paraguayo, pasado, pálido, peludo, perdido, perezoso, perfecto, peruano, plano,
poderoso, político, portugués, positivo, práctico, preferido, previo, privado,
prohibido, puertorriqueño, puro, público, querido, quieto, recto, redondo, relativo,
religioso, rojo, romano, romántico, roto, rubio, ruidoso, ruso, sabio, sagrado, salado,
salvadoreño, seco, secreto, secundario, sentado, serio, severo, silencioso, sincero,
soleado, solitario, solo, soltero, sordo, sorprendido, sospechoso, sólido, sueco,
suelto, suizo, supremo, temprano, tenso, técnico, tibio, tierno, tímido, tóxico,
trabajador, travieso, trágico, tremendo, turístico, universitario, urbano, uruguayo,
usado, vacío, vago, valioso, vasco, válido, vecino, venezolano, verdadero, vergonzoso,
violento, vivo, voluntario A adjective @ADJ;
antiguo A adjective superlative(antiqu) @ADJ;
alto, ancho, bajo, bello, blanco, corto, delgado, delicioso, estrecho, feo, fino, flaco,
gordo, gracioso, guapo, hermoso, largo, lento, limpio, lindo, loco, nervioso, nuevo,
ocupado, oscuro, pequeño, pesado, precioso, profundo, rápido, sabroso, simpático, sucio,
tonto, tranquilo, viejo A adjective ísimo @ADJ;
abundante, aceptable, actual, adicional, agrícola, alegre, ambiental, anual, artificial,
azul, árabe, breve, brillante, canadiense, central, civil, cobarde, comercial,
comunista, constante, constitucional, correspondiente, cortés, costarricense, cruel,
cultural, decente, desagradable, digital, disponible, doble, eficaz, eficiente, egoísta,
electoral, emocional, emocionante, enorme, escolar, especial, espectacular, espiritual,
estable, estadounidense, estatal, excelente, exterior, familiar, fatal, federal, feroz,
final, firme, flexible, formal, frágil, frecuente, general, gigante, global, gris,
hábil, humilde, ideal, ilegal, impaciente, impresionante, individual, indígena,
industrial, infantil, infeliz, informal, inicial, inmóvil, inocente, inolvidable,
insoportable, intelectual, interior, internacional, invisible, judicial, juvenil,
laboral, leal, legal, leve, liberal, local, marrón, material, mensual, mental, militar,
moral, mortal, móvil, mundial, municipal, musical, múltiple, nacional, naranja,
nicaragüense, noble, notable, nuclear, occidental, oficial, optimista, oriental,
original, paciente, parcial, particular, penal, permanente, personal, pesimista,
picante, popular, potencial, presente, presidencial, principal, profesional, provincial,
prudente, puntual, radical, razonable, real, reciente, regional, regular, rosa, rural,
saludable, salvaje, semanal, sexual, siguiente, simple, social, socialista, solar,
suficiente, temporal, torpe, total, tradicional, transparente, tropical, universal,
valiente, veloz, verde, violeta, virtual, visible, vital, vulgar A common @ADJ;
joven A common stress @ADJ;
caliente, débil, dulce, elegante, feliz, fuerte, grave, inteligente, pobre, suave A common ísimo
    @ADJ;
gratis A unchanging @ADJ;
mayor, menor A common @ADJ @COMPARATIVE;
cuarto, décimo, mismo, noveno, octavo, quinto, segundo, sexto, séptimo, último, único A adjective
    @ADJ @PRENOMINAL;
primero, tercero A adjective short @ADJ @PRENOMINAL;
grande A common short-common(gran) ísimo @ADJ @PRENOMINAL;
mero, pleno, presunto, supuesto A adjective @ADJ-ATTRIBUTIVE @PRENOMINAL;
cierto, obvio A adjective { @ADJ | @ADJ-CLAUSAL };
claro A adjective ísimo { @ADJ | @ADJ-CLAUSAL };
evidente A common { @ADJ | @ADJ-CLAUSAL };
absurdo, curioso, estupendo, extraño, falso, injusto, justo, lógico, maravilloso,
necesario, obligatorio, preciso, ridículo, sano A adjective { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE };
aburrido, barato, bonito, caro, divertido, peligroso, raro A adjective ísimo { @ADJ
    | @ADJ-CLAUSAL-SUBJUNCTIVE };
común, conveniente, esencial, fundamental, genial, habitual, horrible, imprescindible,
improbable, increíble, indispensable, inevitable, inútil, lamentable, natural, normal,
posible, preferible, probable, sorprendente, terrible, urgente A common { @ADJ
    | @ADJ-CLAUSAL-SUBJUNCTIVE };
importante, interesante, triste A common ísimo { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE };
mejor, peor A common { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE } @COMPARATIVE @PRENOMINAL;
bueno, malo A adjective short ísimo { @ADJ | @ADJ-CLAUSAL-SUBJUNCTIVE } @PRENOMINAL;
acostumbrado, dispuesto A adjective { @ADJ | @ADJ-OBL(a) | @ADJ-INF };
atento, cercano, contrario, idéntico, parecido A adjective { @ADJ | @ADJ-OBL(a) };
anterior, favorable, fiel, igual, inferior, posterior, semejante, sensible, similar,
superior A common { @ADJ | @ADJ-OBL(a) };
próximo A adjective { @ADJ | @ADJ-OBL(a) } @PRENOMINAL;
cariñoso, casado, enfadado, enojado, generoso, satisfecho A adjective { @ADJ | @ADJ-OBL(con) };
amable A common ísimo { @ADJ | @ADJ-OBL(con) };
encantado A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-INF };
capaz, incapaz A common { @ADJ | @ADJ-OBL(de) | @ADJ-INF };
distinto A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-OBL(a) };
diferente A common { @ADJ | @ADJ-OBL(de) | @ADJ-OBL(a) };
contento A adjective ísimo { @ADJ | @ADJ-OBL(de) | @ADJ-OBL(con) | @ADJ-THAT | @ADJ-INF };
seguro A adjective ísimo { @ADJ | @ADJ-OBL(de) | @ADJ-THAT | @ADJ-INF | @ADJ-CLAUSAL };
harto, orgulloso A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-THAT | @ADJ-INF };
cansado A adjective ísimo { @ADJ | @ADJ-OBL(de) | @ADJ-THAT | @ADJ-INF };
convencido A adjective { @ADJ | @ADJ-OBL(de) | @ADJ-THAT };
consciente A common { @ADJ | @ADJ-OBL(de) | @ADJ-THAT };
celoso, digno, enamorado, típico A adjective { @ADJ | @ADJ-OBL(de) };
lleno A adjective ísimo { @ADJ | @ADJ-OBL(de) };
culpable, independiente, libre, pendiente, responsable A common { @ADJ | @ADJ-OBL(de) };
propio A adjective { @ADJ | @ADJ-OBL(de) } @PRENOMINAL;
interesado A adjective { @ADJ | @ADJ-OBL(en) };
rico A adjective ísimo { @ADJ | @ADJ-OBL(en) };
útil A common ísimo { @ADJ | @ADJ-OBL(para) | @ADJ-CLAUSAL-SUBJUNCTIVE };
listo A adjective ísimo { @ADJ | @ADJ-OBL(para) | @ADJ-INF };
adecuado, apto, preparado A adjective { @ADJ | @ADJ-OBL(para) };
conocido, preocupado A adjective { @ADJ | @ADJ-OBL(por) };
famoso A adjective ísimo { @ADJ | @ADJ-OBL(por) };
complicado, duro, sencillo A adjective ísimo { @ADJ | @ADJ-TOUGH | @ADJ-CLAUSAL-SUBJUNCTIVE };
agradable, imposible A common { @ADJ | @ADJ-TOUGH | @ADJ-CLAUSAL-SUBJUNCTIVE };
difícil, fácil A common ísimo { @ADJ | @ADJ-TOUGH | @ADJ-CLAUSAL-SUBJUNCTIVE };
