# English nouns. Model-written.

# People
accountant, actor, actress, adult, adviser, advisor, African, agent, alien, ally, amateur,
    ambassador, American, analyst, ancestor, angel, applicant, architect, artist, Asian, assistant,
    athlete, attorney, aunt, Australian, author, baby, baker, banker, barber, beginner, bishop,
    boss, boy, boyfriend, bride, brother, buddy, builder, burglar, butcher, buyer, Canadian,
    candidate, captain, carpenter, cashier, celebrity, champion, chef, chief, Christian, citizen,
    civilian, classmate, clerk, client, clown, coach, colleague, colonel, commander, commissioner,
    companion, competitor, composer, consultant, consumer, contractor, cook, cop, cousin, cowboy,
    creator, criminal, critic, customer, dad, daddy, dancer, daughter, dealer, dean, defendant,
    Democrat, dentist, deputy, designer, detective, developer, director, doctor, driver, dude, duke,
    economist, editor, electrician, emperor, employee, employer, enemy, engineer, European,
    executive, expert, fan, farmer, father, fellow, female, fighter, firefighter, folk, follower,
    fool, foreigner, founder, friend, gardener, general, genius, ghost, giant, girl, girlfriend,
    god, governor, graduate, granddaughter, grandfather, grandma, grandmother, grandpa, grandparent,
    grandson, guard, guardian, guest, guide, guy, hairdresser, historian, host, human, hunter,
    husband, idiot, immigrant, Indian, individual, inhabitant, inspector, instructor, investor, Jew,
    journalist, judge, kid, killer, king, knight, lad, lady, landlord, lawyer, leader, learner,
    lecturer, liar, librarian, lieutenant, linguist, listener, lord, loser, lover, maid, maker,
    male, mama, manager, manufacturer, master, mate, mayor, mechanic, member, Mexican, minister,
    mom, mommy, monk, mother, mum, mummy, murderer, musician, Muslim, native, neighbor, neighbour,
    nephew, niece, novelist, nun, nurse, observer, officer, official, operator, opponent, owner,
    painter, parent, participant, partner, passenger, patient, peasant, pedestrian, peer,
    philosopher, photographer, physician, pilot, pirate, player, plumber, poet, politician, pope,
    president, priest, prince, princess, principal, prisoner, producer, professional, professor,
    programmer, psychologist, publisher, pupil, queen, reader, receptionist, referee, refugee,
    relative, reporter, representative, Republican, researcher, resident, rider, rival, robber,
    roommate, runner, sailor, saint, scholar, scientist, secretary, seller, senator, senior,
    servant, shepherd, sheriff, shopkeeper, sibling, singer, sister, slave, soldier, son, speaker,
    specialist, spouse, spy, stranger, student, supervisor, supplier, supporter, surgeon, survivor,
    suspect, swimmer, tailor, teacher, teammate, technician, teen, teenager, tenant, terrorist,
    toddler, tourist, trainer, translator, traveler, traveller, tutor, twin, uncle, user,
    vegetarian, vet, veteran, victim, viewer, villager, visitor, volunteer, voter, waiter, waitress,
    warrior, widow, winner, witch, witness, wizard, worker, writer, youngster N noun @COUNT @HUMAN;
child N plural(children) @COUNT @HUMAN;
businessman, businesswoman, chairman, Englishman, fireman, fisherman, Frenchman, gentleman, mailman,
    policeman, policewoman, postman, salesman, spokesman, woman N men @COUNT @HUMAN;
grandchild N plural(grandchildren) @COUNT @HUMAN;
hero N noun oes @COUNT @HUMAN;
housewife, thief, wife N ves @COUNT @HUMAN;
man N plural(men) @COUNT @HUMAN;
person N also-plural(people) @COUNT @HUMAN;
personnel, police N plural-only @COUNT @HUMAN;

# Animals
animal, ant, ape, bat, bear, beast, bee, beetle, bird, bug, bull, bunny, butterfly, camel, cat, cow,
    crab, creature, crocodile, crow, dinosaur, dog, dolphin, donkey, dragon, eagle, elephant, fly,
    fox, frog, giraffe, goat, gorilla, hamster, hawk, hen, horse, insect, kangaroo, kitten, leopard,
    lion, lizard, mammal, monkey, monster, mule, owl, panda, parrot, penguin, pet, pig, pigeon,
    pony, puppy, rabbit, rat, rooster, seal, shark, snail, snake, sparrow, spider, squirrel, swan,
    tiger, toad, tortoise, turtle, wasp, whale, worm, zebra N noun @COUNT @ANIMATE;
calf, wolf N ves @COUNT @ANIMATE;
cattle N plural-only @COUNT @ANIMATE;
chicken, duck, lamb, lobster, turkey N noun @COUNT-MASS @ANIMATE;
deer, goldfish, moose, sheep N invariant @COUNT @ANIMATE;
fish, salmon, shrimp, trout, tuna N invariant @COUNT-MASS @ANIMATE;
goose N plural(geese) @COUNT @ANIMATE;
mosquito N noun oes @COUNT @ANIMATE;
mouse N plural(mice) @COUNT @ANIMATE;
ox N plural(oxen) @COUNT @ANIMATE;

# Times and measures
acre, cent, centimeter, centimetre, degree, dollar, euro, gallon, gram, inch, kilo, kilogram,
    kilometer, kilometre, liter, litre, meter, metre, mile, ounce, pint, pound, ton, yard N noun
    @COUNT @MEASURE;
afternoon, evening, moment, morning, occasion, season, semester, weekday, weekend N noun @COUNT
    @TIME;
autumn, fall, night, spring, summer, winter N noun @COUNT-MASS @TIME;
century, day, decade, fortnight, hour, minute, month, second, week, year N noun @COUNT @TIME
    @MEASURE;
foot N plural(feet) @COUNT @MEASURE;
penny N also-plural(pence) @COUNT @MEASURE;
time N noun @COUNT-MASS @TIME @N-INF;

# Mass nouns
access, accuracy, advertising, advice, agriculture, aid, air, alcohol, aluminium, aluminum, anger,
    applause, approval, Arabic, architecture, assistance, attention, awareness, bacon, baggage,
    banking, baseball, basketball, bedtime, beef, biology, blood, boredom, broccoli, butter, carbon,
    cash, chaos, chemistry, chess, childcare, Chinese, clay, clothing, coal, commerce, compassion,
    compensation, concrete, confidence, consciousness, consent, conservation, consumption, cooking,
    copper, corn, corruption, cotton, coverage, cricket, curiosity, custody, damage, darkness, data,
    dawn, daylight, dirt, diversity, dough, dusk, dust, Dutch, east, economics, electricity,
    employment, enforcement, engineering, English, entertainment, enthusiasm, equality, equipment,
    excitement, existence, fame, feedback, fiction, fitness, flesh, flour, flu, fog, footage,
    French, fun, funding, furniture, garbage, garlic, gasoline, gear, geography, German, gold, golf,
    good, gratitude, gravity, greed, Greek, grief, growth, guidance, guilt, hail, happiness,
    hardware, harm, hatred, hay, health, healthcare, heat, help, heritage, hockey, homework,
    honesty, honey, housework, housing, humanity, humor, humour, hunger, ice, ignorance,
    immigration, implementation, importance, independence, inflation, info, information,
    infrastructure, innocence, insurance, integration, integrity, intelligence, internet, Internet,
    involvement, Italian, Japanese, jazz, jealousy, jewellery, jewelry, justice, ketchup, kindness,
    Latin, laughter, laundry, leadership, leather, left, legislation, leisure, lightning,
    literature, litter, luck, luggage, lunchtime, machinery, magic, mail, maintenance, makeup,
    management, mankind, marketing, math, mathematics, maths, merchandise, midday, midnight, milk,
    mining, money, moonlight, mud, music, mustard, mutton, nature, nonsense, noon, north, northeast,
    northwest, nutrition, ownership, oxygen, parking, participation, past, pasta, patience, peace,
    petrol, photography, physics, planning, poetry, politics, pollution, popcorn, pork, Portuguese,
    poultry, poverty, prevention, pride, privacy, progress, psychology, public, publicity, racism,
    radiation, rain, recognition, relief, removal, research, respect, rest, retail, revenge, rice,
    rubbish, rugby, Russian, sadness, safety, scenery, security, shipping, shopping, silver,
    slavery, sleep, smoke, snow, soccer, software, south, southeast, southwest, spaghetti, Spanish,
    spending, spinach, stability, steam, steel, stuff, sunlight, sunshine, survival, sweat, tech,
    tennis, terrorism, thirst, thunder, timing, toast, toothpaste, tourism, traffic, training,
    transport, transportation, trash, underwear, unemployment, unity, usage, vinegar, violence,
    vocabulary, warmth, wealth, weather, welfare, west, wheat, wildlife, wisdom, wool, yoga
    N singular @MASS;

# Irregular in number
aircraft, crossroads, headquarters, means, series, species N invariant @COUNT;
analysis, emphasis N ses @COUNT-MASS;
bacterium N plural(bacteria) @COUNT;
basis, crisis, diagnosis, thesis N ses @COUNT;
belongings, clothes, congratulations, data, earnings, goods, groceries, jeans, odds, outskirts,
    pajamas, pants, pyjamas, remains, savings, scissors, shorts, sunglasses, surroundings, thanks,
    troops, trousers N plural-only @COUNT;
bookshelf, half, knife, leaf, loaf, scarf, self, shelf N ves @COUNT;
cactus N also-plural(cacti) @COUNT;
criterion N plural(criteria) @COUNT;
echo, mango, tornado, volcano N noun oes @COUNT;
formula N also-plural(formulae) @COUNT;
index N also-plural(indices) @COUNT;
life N ves @COUNT-MASS;
medium N also-plural(media) @COUNT;
phenomenon N plural(phenomena) @COUNT;
potato, tomato N noun oes @COUNT-MASS;
quiz N plural(quizzes) @COUNT;
snowman N men @COUNT;
stomach N plural(stomachs) @COUNT;
tooth N plural(teeth) @COUNT;

# Nouns that take a clause or an infinitive
ability, ambition, capacity, desire, duty, effort, failure, freedom, intention, need, power, reason
    N noun @COUNT-MASS @N-INF;
announcement, argument, assumption, claim, conclusion, fact, guarantee, idea, impression,
    indication, message, notion, possibility, realization, report, rumor, rumour, sign, statement,
    suggestion, theory, view, warning N noun @COUNT @N-THAT;
attempt, invitation, obligation, offer, opportunity, place, plan, proposal, request, right,
    tendency, turn, urge, way N noun @COUNT @N-INF;
belief, concern, doubt, fear, feeling, hope, opinion, risk, sense, suspicion, thought N noun
    @COUNT-MASS @N-THAT;
chance N noun @COUNT-MASS @N-THAT @N-INF;
courage, permission, willingness N singular @MASS @N-INF;
decision, promise, wish N noun @COUNT @N-THAT @N-INF;
evidence, knowledge, news, proof N singular @MASS @N-THAT;
hypothesis N ses @COUNT @N-THAT;

# Nouns that are both count and mass
abortion, absence, accommodation, acid, action, activity, addition, administration, adventure, age,
    agreement, ambiguity, anxiety, appearance, appetite, application, art, assessment, association,
    authority, balance, beauty, bed, beer, behavior, behaviour, benefit, birth, blame, bone, bread,
    breakfast, breath, brick, brunch, business, cabbage, cake, camp, campus, cancer, candy, capital,
    care, celebration, cereal, chalk, change, character, charge, charity, cheese, childhood,
    chocolate, choice, church, class, climate, cloth, cloud, coffee, cold, collaboration, college,
    color, colour, combat, comfort, command, communication, company, comparison, competition,
    composition, concentration, conflict, confusion, connection, consideration, construction,
    contact, content, context, contrast, control, controversy, conversation, conversion,
    cooperation, cost, court, cream, creation, credit, crime, criticism, crystal, culture, currency,
    custom, dance, danger, dark, death, debate, debt, defeat, defence, defense, delay, delight,
    delivery, demand, democracy, depression, depth, description, design, despair, dessert,
    destruction, detail, development, dialogue, diet, difference, difficulty, dinner, direction,
    disappointment, disaster, discipline, discovery, discrimination, discussion, disease, distance,
    distribution, division, divorce, drama, dress, drink, e-mail, earth, ease, education, effect,
    efficiency, egg, email, emotion, energy, error, establishment, evil, evolution, exchange,
    execution, exercise, expansion, expense, experience, explanation, exposure, expression, fabric,
    faith, fashion, fat, fate, fault, favor, favour, fever, fiber, fibre, film, finance, fire,
    flavor, flavour, flight, flow, fluid, focus, food, football, force, form, formation, fortune,
    fraud, frequency, friendship, frost, fruit, fuel, function, gas, glass, glory, glue, gossip,
    government, grace, grain, grammar, grass, ground, habit, hair, ham, heart, heaven, height, hell,
    history, holiday, home, honor, honour, horror, hospital, identity, illness, imagination, impact,
    improvement, income, industry, infection, influence, injury, ink, innovation, input,
    inspiration, instruction, interest, intervention, investigation, investment, iron, jail, jam,
    joy, judgement, judgment, juice, labor, labour, lack, land, language, law, lead, lemon,
    lemonade, length, lettuce, liberty, light, liquid, logic, loss, love, loyalty, lunch, luxury,
    marriage, material, matter, meaning, meat, medication, medicine, membership, memory, mercy,
    metal, mind, mist, motion, motivation, movement, murder, mystery, necessity, noise, observation,
    office, oil, onion, operation, opposition, order, organisation, organization, output, pace,
    pain, paint, panic, paper, partnership, passion, pay, payment, pepper, perception, performance,
    perfume, permit, personality, philosophy, pie, pity, pizza, plastic, play, pleasure, poison,
    policy, popularity, possession, potential, powder, practice, praise, prayer, pregnancy,
    preparation, presence, pressure, print, priority, prison, probability, production, profit,
    promotion, property, protection, protein, protest, publication, pudding, punishment, purpose,
    quality, quantity, race, reaction, reading, reality, recovery, reduction, reference, reflection,
    reform, regard, registration, regret, regulation, religion, rent, repair, representation,
    resistance, resolution, response, responsibility, revenue, rhythm, rock, romance, room, rope,
    rubber, salad, salt, sand, satisfaction, sauce, sausage, scale, school, science, scope, sea,
    selection, service, sex, shade, shadow, shame, shampoo, shape, shelter, shock, sight,
    significance, silence, silk, sin, size, skill, skin, sky, soap, society, soda, soil, sorrow,
    sound, soup, space, speech, speed, spice, spirit, sport, staff, status, steak, stock, stone,
    storage, strategy, strength, stress, string, structure, study, style, substance, success, sugar,
    suicide, sun, supper, supply, support, surgery, surprise, sympathy, talent, talk, tape, taste,
    tax, tea, teaching, technology, television, temperature, tension, territory, terror, text,
    theater, theatre, therapy, tin, tobacco, town, trade, tradition, tragedy, transmission, travel,
    treasure, treatment, trial, trouble, trust, truth, TV, understanding, university, use, vacation,
    value, variety, vice, victory, video, virtue, vision, voice, volume, war, waste, water,
    weakness, weight, whiskey, whisky, width, will, wind, wine, wire, wonder, wood, work, worry,
    worth, writing, yogurt, youth N noun @COUNT-MASS;

# Count nouns
academy, accent, accident, account, achievement, acquisition, act, ad, address, advance, advantage,
    advertisement, affair, agency, agenda, aim, airline, airplane, airport, aisle, alarm, album,
    alley, alliance, alphabet, alternative, ambulance, amendment, amount, angle, ankle, anniversary,
    answer, apartment, apology, app, appeal, apple, appliance, appointment, approach, apron, area,
    arena, arm, armchair, army, arrangement, arrest, arrival, arrow, article, aspect, assault,
    assembly, asset, assignment, atmosphere, atom, attack, attic, attitude, attraction, auction,
    audience, avenue, average, award, axe, back, background, backpack, backyard, bag, bakery,
    balcony, ball, balloon, ban, banana, band, bandage, bank, bar, barbecue, bargain, barn, barrel,
    barrier, base, basement, basin, basket, bath, bathroom, bathtub, battery, battle, bay, beach,
    beam, bean, beard, beat, bedroom, beginning, being, bell, belly, belt, bench, berry, bet, bible,
    bicycle, bid, bike, bill, bin, birthday, biscuit, bit, bite, blade, blanket, blessing, block,
    blog, blouse, blow, board, boat, body, bomb, bond, bonus, book, bookcase, bookshop, bookstore,
    boom, boost, boot, border, bottle, bottom, boundary, bow, bowl, box, bracelet, brain, brake,
    branch, brand, break, breast, breeze, bridge, briefcase, broom, browser, brush, bubble, bucket,
    budget, building, bulb, bullet, bunch, burden, bureau, burger, bus, bush, button, cab, cabin,
    cabinet, cable, cafe, cafeteria, café, cage, calculator, calendar, call, camera, campaign, can,
    canal, candle, canoe, cap, car, card, career, carpet, carriage, carrier, carrot, cart, cartoon,
    case, cast, castle, catalog, catalogue, category, cathedral, cause, cave, CD, ceiling, cell,
    cellar, cemetery, center, centre, ceremony, certificate, chain, chair, challenge, chamber,
    championship, channel, chapter, characteristic, chart, charter, chat, check, cheek, cheque,
    cherry, chest, chimney, chin, chip, choir, cigar, cigarette, cinema, circle, circuit,
    circumstance, circus, city, classroom, clause, cliff, clinic, clip, clock, closet, club, clue,
    coalition, coast, coat, code, coin, collar, collection, colony, column, comb, combination,
    comedy, comment, commission, commitment, committee, community, complaint, complex, component,
    computer, concept, concert, condition, conference, congress, consequence, conspiracy,
    constitution, container, contest, continent, contract, contribution, convention, cookie, copy,
    cord, core, corner, corporation, corridor, costume, cottage, couch, cough, council, count,
    counter, country, countryside, county, couple, course, cover, crack, craft, crash, creek, crew,
    crop, cross, crowd, crown, cruise, cry, cucumber, cup, cupboard, curtain, curve, cushion, cut,
    cycle, daisy, dam, database, date, deadline, deal, debut, deck, decline, defect, definition,
    demonstration, department, departure, deposit, desert, desk, destination, device, devil,
    diagram, diamond, diary, dictionary, dimension, disc, discount, dish, dishwasher, disk,
    disorder, display, dispute, district, ditch, document, documentary, doll, domain, donation,
    door, doorbell, doorway, dose, dot, doughnut, dozen, draft, drawer, drawing, dream, drive,
    driveway, drop, drug, drum, ear, earring, earthquake, economy, edge, edition, elbow, election,
    element, elevator, embassy, emergency, empire, end, ending, engagement, engine, enterprise,
    entrance, entry, envelope, environment, episode, equation, equivalent, era, escape, essay,
    estate, estimate, event, exam, examination, example, exception, excuse, exhibition, exit,
    expectation, experiment, explosion, export, extension, extent, eye, eyebrow, face, facility,
    factor, factory, faculty, fair, family, fantasy, fare, farm, feast, feather, feature,
    federation, fee, fence, ferry, festival, field, fight, figure, file, filter, final, finding,
    finger, fireplace, firework, firm, fist, flag, flame, flash, flashlight, flat, fleet, flood,
    floor, flower, flute, folder, forecast, forehead, forest, fork, format, fort, forum, foundation,
    fountain, fraction, frame, framework, franchise, freezer, fridge, front, fund, funeral, future,
    gain, galaxy, gallery, game, gang, gap, garage, garden, gate, gender, gene, generation, gesture,
    gift, glance, globe, glove, goal, grade, grant, grape, graph, grave, grocery, group, guess,
    guideline, guitar, gulf, gun, gym, hall, hallway, hamburger, hammer, hand, handbag, handful,
    handkerchief, handle, harbor, harbour, harvest, hat, head, headache, headline, headphone,
    hearing, heater, hedge, heel, helicopter, helmet, herb, herd, highway, hike, hill, hint, hip,
    hit, hobby, hole, hook, horizon, horn, hotel, house, household, hug, hunt, hurricane, hurry,
    hut, icon, illusion, image, import, incident, increase, initiative, inquiry, insight, instance,
    institute, institution, instrument, insult, interaction, interior, interpretation, interval,
    interview, introduction, invasion, invention, invoice, island, issue, item, jacket, jar, jaw,
    jersey, jet, jewel, job, joint, joke, journal, journey, jug, jump, jungle, jury, kettle, key,
    keyboard, kick, kidney, kind, kingdom, kiss, kit, kitchen, kite, knee, knock, knot, lab, label,
    laboratory, ladder, lake, lamp, landing, landscape, lane, lap, laptop, laugh, launch, lawn,
    lawsuit, layer, league, leak, lecture, leg, legacy, legend, lens, lesson, letter, level,
    library, licence, license, lid, lie, lifestyle, lifetime, lift, limb, limit, line, link, lip,
    list, liver, load, loan, lobby, location, lock, log, logo, look, loop, lorry, lottery, lounge,
    lump, lung, lyric, machine, magazine, mailbox, majority, mall, manner, manual, map, marathon,
    margin, mark, market, mask, mass, mat, match, mattress, maximum, meadow, meal, measure,
    measurement, mechanism, medal, meeting, melody, melon, memo, memorial, menu, mess, method,
    microphone, microwave, middle, mill, mine, minimum, ministry, minority, miracle, mirror,
    missile, mission, mistake, mix, mixture, mode, model, molecule, monitor, monument, mood, moon,
    mortgage, mosque, motor, motorbike, motorcycle, motorway, mountain, moustache, mouth, move,
    movie, mug, muscle, museum, mushroom, myth, nail, name, nap, napkin, narrative, nation, navy,
    neck, necklace, needle, negotiation, neighborhood, neighbourhood, nerve, nest, net, network,
    newspaper, nightmare, nose, note, notebook, notice, noun, novel, number, nursery, nut, oak,
    object, objection, objective, obstacle, ocean, offence, offense, olive, opening, opera, option,
    orange, orchard, orchestra, organ, origin, outcome, outfit, outline, oven, pack, package,
    packet, pad, page, painting, pair, palace, palm, pan, pancake, panel, parade, paragraph, parcel,
    park, parliament, part, party, pass, passage, passport, password, patch, path, patio, pattern,
    pause, pavement, paw, pea, peach, peak, peanut, pear, pen, penalty, pencil, pension, percentage,
    period, perspective, petition, pharmacy, phase, phone, photo, photograph, phrase, piano, picnic,
    picture, piece, pile, pill, pillow, pin, pine, pineapple, pipe, pit, pitch, plane, planet,
    plant, plate, platform, playground, plot, plug, plum, pocket, poem, point, pole, poll, pond,
    pool, population, porch, port, portion, portrait, position, post, postcard, poster, pot,
    preference, prescription, present, presentation, press, price, principle, printer, prize,
    problem, procedure, process, product, profession, profile, program, programme, project,
    proportion, prospect, province, provision, pub, puddle, pump, pumpkin, punch, purchase, purse,
    puzzle, pyramid, quarter, quest, question, queue, quote, radio, raid, rail, railroad, railway,
    rainbow, raincoat, raise, rally, ranch, range, rank, rate, rating, ratio, ray, razor, rear,
    receipt, reception, recipe, recommendation, record, recording, refrigerator, refund, regime,
    region, register, relation, relationship, release, remark, remedy, reminder, replacement, reply,
    republic, reputation, requirement, rescue, reservation, reserve, residence, resort, resource,
    restaurant, restriction, result, retirement, return, review, revolution, reward, rib, ribbon,
    riddle, ride, rifle, ring, riot, rise, river, road, robbery, robot, rocket, rod, role, roll,
    roof, root, rose, round, route, routine, row, rug, ruin, rule, ruler, run, rush, sack,
    sacrifice, saddle, sail, sake, salary, sale, sample, sandal, sandwich, satellite, saucepan,
    saucer, scandal, scar, scenario, scene, schedule, scheme, scholarship, score, scream, screen,
    screw, script, sculpture, search, seat, secret, section, sector, seed, segment, seminar, senate,
    sentence, sequence, server, session, set, setting, settlement, share, shed, sheet, shell,
    shield, shift, ship, shirt, shoe, shop, shore, shortage, shot, shoulder, shout, shovel, show,
    shower, side, sidewalk, sigh, signal, signature, sink, site, situation, skeleton, sketch, ski,
    skirt, skull, sleeve, slice, slide, slipper, slope, slot, smartphone, smell, smile, snack,
    sneaker, snowball, sock, sofa, solution, song, sort, soul, source, spade, spectrum, spell,
    sphere, sponge, spoon, spot, squad, square, stable, stack, stadium, stage, stain, stair,
    staircase, stake, stall, stamp, stand, standard, star, start, state, station, statistic, statue,
    stay, stem, step, stick, stool, stop, store, storm, story, stove, strain, strap, straw,
    strawberry, stream, street, stretch, strike, strip, stripe, stroke, struggle, studio, subject,
    suburb, subway, suit, suitcase, suite, sum, summary, summit, sunrise, sunset, supermarket,
    surface, survey, sweater, sweet, swim, swing, switch, sword, symbol, symptom, syndrome, system,
    T-shirt, t-shirt, table, tablet, tag, tail, tale, tank, tap, target, task, taxi, team, teapot,
    tear, technique, telephone, telescope, temple, tent, term, terminal, terrace, test, textbook,
    theft, theme, thermometer, thigh, thing, thread, threat, throat, throne, thumb, thunderstorm,
    ticket, tide, tie, tile, tip, tire, tissue, title, toaster, toe, toilet, tone, tongue, tool,
    toothbrush, top, topic, torch, total, touch, tour, tournament, towel, tower, toy, trace, track,
    tractor, trail, trailer, train, tram, transaction, transfer, transition, translation, trap,
    tray, treat, treaty, tree, trend, triangle, tribe, tribute, trick, trip, trophy, truck, trumpet,
    trunk, try, tub, tube, tulip, tune, tunnel, type, tyre, umbrella, uniform, union, unit,
    universe, update, vaccine, valley, van, variation, vase, vegetable, vehicle, vein, venture,
    venue, verb, verdict, verse, version, vessel, vest, village, violin, virus, visa, visit,
    vitamin, vote, voyage, wage, wagon, waist, wait, walk, wall, wallet, ward, wardrobe, warehouse,
    warrant, watch, waterfall, wave, weapon, web, website, wedding, weed, well, wheel, wheelchair,
    while, whisper, whistle, whole, win, window, wing, word, workplace, workshop, world, wound,
    wreck, wrist, zone, zoo N noun @COUNT;

# Colours. They head no compound, or "the car red" would pass for a noun phrase.
black, blue, brown, gray, green, grey, pink, purple, red, white, yellow
    N noun @COUNT-MASS (~(up mod));

# Less frequent ones
activism, alcoholism, anthropology, archaeology, astrology, atheism, autism, baptism, biotechnology,
    bitterness, blindness, brightness, capitalism, communism, competitiveness, conservatism,
    correctness, ecology, effectiveness, fairness, fascism, feminism, forgiveness, geology,
    goodness, greatness, holiness, homelessness, ideology, journalism, liberalism, loneliness,
    madness, metabolism, methodology, mindfulness, morphology, mythology, nationalism, openness,
    optimism, pathology, patriotism, physiology, professionalism, readiness, realism, righteousness,
    seriousness, sexism, sickness, skepticism, socialism, sociology, sweetness, symbolism,
    terminology, theology, thickness, wellness, wilderness N singular @MASS;
abandonment, abduction, abolition, absorption, abundance, acceleration, acceptance, accessibility,
    accession, accomplishment, accordance, accountability, accreditation, accumulation,
    acquaintance, activation, adaptation, addiction, adjustment, admiration, admission, adoption,
    advancement, adversity, affection, affiliation, affinity, aggression, alignment, allegation,
    allegiance, allocation, allowance, ammunition, amusement, animation, annexation, anonymity,
    anticipation, antiquity, appreciation, apprenticeship, appropriation, arbitration, arrogance,
    assassination, assertion, assurance, attachment, attendance, audition, austerity, authenticity,
    authorization, automation, availability, aviation, avoidance, biodiversity, brilliance,
    brutality, calculation, cancellation, capability, captivity, caution, cement, censorship,
    certification, characterization, circulation, citation, citizenship, civilization,
    clarification, clarity, classification, clearance, coincidence, collision, collusion,
    combustion, commencement, compatibility, competence, compilation, complement, completion,
    complexity, compliance, comprehension, compression, conception, concession, concussion,
    condemnation, confederation, confession, confidentiality, configuration, confinement,
    confirmation, confrontation, congestion, congregation, conjunction, connectivity, conscience,
    consolation, consolidation, consultation, containment, contamination, contention, continuation,
    continuity, contraction, contradiction, convenience, convergence, conviction, coordination,
    coronation, correction, correlation, correspondence, corrosion, creativity, credibility,
    cultivation, deception, declaration, decoration, dedication, deduction, defiance, degradation,
    delegation, demolition, density, dependence, depiction, deployment, deportation, deposition,
    deprivation, designation, desperation, detachment, detection, detention, deterioration,
    determination, deviation, devotion, dictatorship, differentiation, diffusion, dignity,
    diligence, disability, disagreement, disappearance, discretion, disparity, displacement,
    disposition, disruption, dissolution, distinction, distortion, distraction, disturbance,
    diversion, divinity, documentation, dominance, domination, durability, duration, dysfunction,
    elegance, elevation, eligibility, elimination, embarrassment, emergence, emission, empowerment,
    encouragement, encryption, endorsement, endowment, endurance, enhancement, enjoyment,
    enlightenment, enrichment, enrollment, entitlement, entrepreneurship, equity, erection, erosion,
    eruption, essence, estimation, eternity, ethnicity, evacuation, evaluation, evasion, eviction,
    excavation, excellence, exclusion, exemption, exhaustion, experimentation, expiration,
    exploitation, exploration, exposition, expulsion, extinction, extraction, fabrication,
    familiarity, fascination, feasibility, fellowship, fertility, fidelity, flagship, flexibility,
    formulation, fragrance, fraternity, friction, frustration, fulfillment, functionality, fusion,
    generosity, globalization, governance, graduation, harassment, hardship, hesitation,
    homosexuality, hospitality, hostility, humidity, humiliation, humility, hypertension,
    identification, ignition, illustration, imbalance, imitation, immersion, immortality, immunity,
    impairment, impeachment, implication, imprisonment, inability, inauguration, incarnation,
    inception, incidence, inclusion, incompetence, inconvenience, incorporation, indictment,
    induction, inequality, infinity, inflammation, infringement, inheritance, inhibition,
    initiation, injection, injunction, insanity, inscription, insecurity, insistence, inspection,
    instability, installation, installment, instrumentation, insulation, intensity, interception,
    interference, internship, interrogation, intersection, intimidation, intolerance, intrusion,
    intuition, irrigation, irritation, isolation, iteration, jurisdiction, justification,
    legalization, liability, liberation, limitation, liquidity, litigation, locality, longevity,
    lotion, manifestation, manipulation, maternity, maturity, mediation, meditation, mentality,
    migration, mitigation, mobility, moderation, modification, morality, mortality, mutation,
    nationality, navigation, negativity, negligence, neuroscience, neutrality, nobility, nomination,
    notation, notification, nudity, nuisance, obedience, obesity, obsession, obstruction,
    occupation, occurrence, oppression, optimization, ordinance, ordination, orientation, oxidation,
    parity, partition, penetration, perfection, persecution, persistence, placement, plantation,
    plurality, precaution, precipitation, precision, prediction, premiership, preservation,
    prevalence, probation, procession, proclamation, procurement, productivity, profitability,
    progression, prohibition, projection, proliferation, prominence, pronunciation, proposition,
    propulsion, prosecution, prosperity, prostitution, providence, proximity, purity, qualification,
    quotation, recession, reconciliation, reconnaissance, reconstruction, recreation, recruitment,
    redemption, redevelopment, reformation, regeneration, regression, rehabilitation, reinforcement,
    rejection, relaxation, relegation, relevance, reliability, reliance, relocation, reluctance,
    remembrance, renaissance, rendition, renovation, repayment, repetition, replication, repression,
    reproduction, resemblance, resentment, resignation, resilience, resonance, restoration,
    resurrection, retaliation, retention, revelation, revision, rotation, salvation, sanction,
    sanitation, sanity, sediment, segregation, sensation, sensitivity, sentiment, separation,
    severity, sexuality, shipment, similarity, simplicity, simulation, solidarity, specification,
    speculation, spirituality, sponsorship, stance, starvation, stimulation, stupidity, subdivision,
    submission, subscription, substitution, succession, superiority, supervision, supplement,
    suppression, surveillance, suspension, sustainability, taxation, temptation, termination,
    testament, tolerance, toxicity, traction, trance, transcription, transformation, trinity,
    tuition, turbulence, utility, utilization, vaccination, validation, validity, valuation, vanity,
    variance, vegetation, velocity, vengeance, ventilation, verification, viability, vibration,
    vicinity, violation, virginity, visibility, vitality, volatility, vulnerability
    N noun @COUNT-MASS;
accusation, adjective, adverb, algorithm, analogy, anchor, anthology, arc, arch, badge, ballot,
    banner, blast, booth, cannon, cape, caption, casino, cavity, commodity, compartment, compliment,
    compound, console, dealership, deficit, deity, demo, diameter, dissertation, entity, expedition,
    faction, fairy, fragment, garment, genre, grid, harness, hood, hub, ingredient, inn, interface,
    inventory, junction, laser, layout, lease, lodge, lot, mansion, municipality, orbit, organism,
    parser, particle, patent, pearl, peninsula, podcast, portfolio, prism, privilege, pronoun,
    protocol, pulse, radar, regiment, ridge, ritual, syllable, tactic, tattoo, threshold, timeline,
    timetable, township, trilogy, tweet, valve, villa, vowel, workout N noun @COUNT;
activist, administrator, advocate, butler, chancellor, defender, keeper, merchant, pastor, pioneer,
    provider, receiver, sergeant, trainee, trustee, vampire N noun @COUNT @HUMAN;
bronze, cargo, charm, courtesy, dairy, diesel, expertise, fur, harmony, junk, momentum,
    paradise, propaganda, rage, syntax, torture, warfare N singular @MASS;
