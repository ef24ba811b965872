# English adjectives. Model-written.

# Compared with -er and -est
angry A adjective { @ADJ | @ADJ-OBL(at) | @ADJ-OBL(with) | @ADJ-OBL(about) | @ADJ-THAT };
bad A degrees(worse, worst) { @ADJ | @ADJ-OBL(at) | @ADJ-OBL(for) | @ADJ-CLAUSAL };
big, dim, fat, fit, flat, grim, hot, red, slim, thin, wet A adjective double @ADJ;
black, blue, bold, brave, brief, bright, broad, brown, calm, chilly, clean, clever, cloudy, clumsy,
    coarse, cold, cool, cosy, cozy, crisp, cute, damp, dark, deadly, dear, deep, dense, dirty,
    dizzy, dry, dull, dumb, dusty, early, empty, faint, fancy, fast, fierce, firm, foggy, fresh,
    gentle, grand, gray, greedy, green, grey, hairy, handy, harsh, healthy, heavy, high, holy, huge,
    humble, hungry, icy, large, lazy, lean, light, lively, lonely, long, loose, loud, low, messy,
    mild, muddy, narrow, nasty, naughty, neat, new, noble, noisy, old, pale, pink, plain, poor,
    pretty, pure, quiet, rainy, raw, ripe, risky, rough, round, rusty, salty, sandy, scary, sexy,
    shallow, sharp, shiny, short, shy, skinny, sleepy, slight, small, smart, smelly, smooth, snowy,
    soft, sore, sour, spicy, steady, steep, sticky, stiff, stormy, strict, strong, sunny, sweet,
    tall, tame, tasty, thick, thirsty, tidy, tight, tiny, ugly, unhappy, vague, warm, weak, wealthy,
    white, wide, wild, windy, yellow, young A adjective @ADJ;
busy A adjective { @ADJ | @ADJ-OBL(with) };
cheap, easy, hard, tough A adjective { @ADJ | @ADJ-TOUGH | @ADJ-CLAUSAL };
clear, fair, funny, great, lovely, odd, rare, silly, strange, stupid, true, weird, wise A adjective
    { @ADJ | @ADJ-CLAUSAL };
close, cruel, kind, mean A adjective { @ADJ | @ADJ-OBL(to) };
crazy A adjective { @ADJ | @ADJ-OBL(about) };
far A degrees(farther, farthest) also-degrees(further, furthest) { @ADJ | @ADJ-OBL(from) };
fine A adjective { @ADJ | @ADJ-OBL(with) | @ADJ-CLAUSAL };
fond, full, guilty, sick, worthy A adjective { @ADJ | @ADJ-OBL(of) };
free A adjective { @ADJ | @ADJ-OBL(of) | @ADJ-OBL(from) | @ADJ-INF };
friendly A adjective { @ADJ | @ADJ-OBL(with) | @ADJ-OBL(to) };
good A degrees(better, best) { @ADJ | @ADJ-OBL(at) | @ADJ-OBL(for) | @ADJ-TOUGH | @ADJ-CLAUSAL };
happy A adjective { @ADJ | @ADJ-OBL(with) | @ADJ-OBL(about) | @ADJ-THAT | @ADJ-INF };
keen A adjective { @ADJ | @ADJ-OBL(on) | @ADJ-INF };
late A adjective { @ADJ | @ADJ-OBL(for) };
likely A adjective { @ADJ | @ADJ-RAISING | @ADJ-CLAUSAL };
lucky A adjective { @ADJ | @ADJ-THAT | @ADJ-INF | @ADJ-CLAUSAL };
mad A adjective double { @ADJ | @ADJ-OBL(at) };
nice A adjective { @ADJ | @ADJ-OBL(to) | @ADJ-TOUGH | @ADJ-CLAUSAL };
polite, rude A adjective { @ADJ | @ADJ-OBL(to) | @ADJ-CLAUSAL };
proud A adjective { @ADJ | @ADJ-OBL(of) | @ADJ-THAT | @ADJ-INF };
quick, slow A adjective { @ADJ | @ADJ-INF };
ready A adjective { @ADJ | @ADJ-OBL(for) | @ADJ-INF };
rich A adjective { @ADJ | @ADJ-OBL(in) };
sad A adjective double { @ADJ | @ADJ-OBL(about) | @ADJ-THAT | @ADJ-INF | @ADJ-CLAUSAL };
safe A adjective { @ADJ | @ADJ-OBL(from) | @ADJ-TOUGH | @ADJ-CLAUSAL };
simple, tricky A adjective { @ADJ | @ADJ-TOUGH };
sorry A adjective { @ADJ | @ADJ-OBL(for) | @ADJ-OBL(about) | @ADJ-THAT | @ADJ-INF };
sure A adjective { @ADJ | @ADJ-OBL(of) | @ADJ-OBL(about) | @ADJ-THAT | @ADJ-RAISING };

# Compared with "more" and "most", or not at all
able, determined, reluctant, unwilling, welcome, willing A plain { @ADJ | @ADJ-INF };
absent, different, distinct, separate A plain { @ADJ | @ADJ-OBL(from) };
accustomed, allergic, related, used A plain @ADJ-OBL(to);
afraid, ashamed A plain { @ADJ-PREDICATIVE | @ADJ-OBL(of) | @ADJ-THAT | @ADJ-INF };
absolute, abstract, absurd, academic, accessible, accurate, active, actual, acute, additional,
    adequate, administrative, adorable, advanced, affordable, African, aggressive, agricultural,
    alert, ambitious, American, amusing, ancient, annual, anonymous, Arab, armed, artificial,
    artistic, Asian, athletic, attractive, Australian, automatic, average, awesome, awkward, bald,
    bare, basic, beautiful, beloved, biological, bitter, bizarre, blank, blind, blond, blonde,
    bloody, brand-new, Brazilian, brilliant, British, broken, Canadian, careless, casual, Catholic,
    cautious, central, charming, cheerful, chemical, Chinese, Christian, civil, classic, classical,
    clinical, closed, colorful, colourful, comic, commercial, communist, competent, competitive,
    complete, complex, complicated, comprehensive, confused, confusing, conservative, considerable,
    constant, constitutional, contemporary, continuous, controversial, conventional, corporate,
    correct, creative, criminal, critical, crowded, cultural, current, daily, dead, deaf, decent,
    defensive, delicate, delicious, delightful, democratic, Democratic, depressed, desperate,
    detailed, digital, diligent, direct, disabled, disappointing, disgusting, dishonest, distant,
    diverse, divine, domestic, dominant, double, dramatic, dreadful, drunk, Dutch, dynamic, eastern,
    economic, educational, effective, efficient, Egyptian, elderly, electric, electrical,
    electronic, elegant, elementary, embarrassed, emotional, endless, energetic, English, enjoyable,
    enormous, environmental, epic, eternal, ethical, ethnic, European, evil, exact, excellent,
    exceptional, excessive, exclusive, exhausted, exotic, experienced, experimental, explicit,
    extensive, external, extra, extraordinary, extreme, fabulous, fake, fantastic, fascinating,
    fashionable, fatal, favorite, favourite, federal, female, final, financial, flexible, fluent,
    foreign, formal, fragile, French, frequent, frightening, frozen, frustrated, full-time,
    functional, fundamental, furious, gay, general, generous, genetic, genuine, German, giant,
    global, golden, good-looking, gorgeous, gradual, Greek, gross, handsome, harmful, harmless,
    helpless, hilarious, historic, historical, hollow, homeless, hopeless, horrible, hostile, human,
    ideal, idle, ignorant, ill, immediate, immense, impatient, impressive, incorrect, incredible,
    Indian, individual, industrial, inevitable, informal, initial, innocent, insane, intellectual,
    intelligent, intense, internal, international, invisible, Irish, Islamic, Israeli, Italian,
    Japanese, Jewish, junior, Korean, Latin, legendary, legislative, legitimate, liberal, limited,
    literary, little, local, logical, long-term, lost, magic, magical, magnificent, major, male,
    marine, marvellous, marvelous, massive, mature, mechanical, medical, medieval, medium, mental,
    Mexican, middle-aged, military, minor, miserable, missing, mobile, moderate, modern, modest,
    monthly, moral, multiple, municipal, musical, Muslim, mutual, mysterious, naked, national,
    native, naval, nearby, negative, neutral, northern, nuclear, numerous, occasional, offensive,
    official, old-fashioned, Olympic, ongoing, online, opposite, optional, oral, orange, ordinary,
    organic, original, outstanding, painful, parallel, part-time, partial, particular, passionate,
    passive, peaceful, peculiar, perfect, permanent, personal, physical, poisonous, Polish,
    political, Portuguese, positive, potential, powerful, practical, precious, precise, pregnant,
    present, private, productive, professional, profitable, progressive, prominent, proper,
    psychological, public, purple, racial, racist, radical, random, rapid, rational, real,
    realistic, recent, regional, regular, relative, relaxed, reliable, religious, remarkable,
    remote, Republican, residential, Roman, romantic, rotten, royal, rural, Russian, sacred,
    scientific, Scottish, second-hand, secondary, secret, secure, selfish, senior, severe, sexual,
    short-term, significant, silent, silver, sincere, single, skilled, slippery, sober, social,
    socialist, solar, solid, sophisticated, southern, Soviet, Spanish, spare, special, specific,
    spectacular, spiritual, splendid, square, stable, stale, standard, still, straight, strategic,
    stressful, stubborn, stunning, subsequent, substantial, subtle, sudden, sufficient, super,
    superb, supreme, Swedish, Swiss, talented, technical, temporary, tender, tense, terrific,
    thorough, thoughtful, tiring, toxic, traditional, tragic, tremendous, tropical, Turkish,
    unacceptable, uncertain, uncomfortable, unconscious, unemployed, unexpected, unfriendly,
    unhealthy, unique, universal, unkind, unknown, unlucky, unpleasant, unsafe, untidy, urban,
    urgent, usual, valid, valuable, various, vast, vegetarian, vertical, violent, virtual, visible,
    visual, vivid, vulnerable, weekly, well-known, Welsh, western, wicked, wooden, worthless,
    worthwhile A plain @ADJ;
alike, alive, alone, alright, asleep, awake, unwell, well A plain @ADJ-PREDICATIVE;
amazed, shocked A plain { @ADJ | @ADJ-OBL(at) | @ADJ-THAT };
annoyed, disappointed A plain { @ADJ | @ADJ-OBL(with) | @ADJ-THAT };
anxious A plain { @ADJ | @ADJ-OBL(about) | @ADJ-INF };
available A plain { @ADJ | @ADJ-OBL(to) | @ADJ-OBL(for) };
aware, unaware A plain { @ADJ-PREDICATIVE | @ADJ-OBL(of) | @ADJ-THAT };
bored, consistent, content, honest, patient, popular, satisfied A plain { @ADJ | @ADJ-OBL(with) };
boring, convenient, dangerous, difficult, expensive, fun, impossible, interesting, pleasant A plain
    { @ADJ | @ADJ-TOUGH | @ADJ-CLAUSAL };
bottom, chief, elder, eldest, entire, everyday, following, former, front, future, indoor, inner,
    latter, left, live, main, maximum, mere, middle, minimum, outdoor, outer, overall, past,
    presidential, previous, primary, prime, principal, prior, so-called, sole, top, total, ultimate,
    upcoming, upper, utter, whole A plain @ADJ-ATTRIBUTIVE;
bound, supposed A plain @ADJ-RAISING;
capable, conscious, frightened, independent, jealous, suspicious, terrified, tired, typical A plain
    { @ADJ | @ADJ-OBL(of) };
careful A plain { @ADJ | @ADJ-OBL(with) | @ADJ-OBL(about) | @ADJ-INF };
certain A plain { @ADJ | @ADJ-OBL(of) | @ADJ-OBL(about) | @ADJ-THAT | @ADJ-RAISING | @ADJ-CLAUSAL };
comfortable A plain { @ADJ | @ADJ-OBL(with) | @ADJ-TOUGH };
concerned A plain { @ADJ-OBL(about) | @ADJ-THAT };
confident, convinced, hopeful A plain { @ADJ | @ADJ-THAT };
curious, enthusiastic, nervous, optimistic, serious A plain { @ADJ | @ADJ-OBL(about) };
delighted, relieved A plain { @ADJ | @ADJ-THAT | @ADJ-INF };
dependent A plain { @ADJ | @ADJ-OBL(on) };
due A plain { @ADJ | @ADJ-OBL(to) | @ADJ-RAISING };
eager A plain { @ADJ | @ADJ-OBL(for) | @ADJ-INF };
eligible, famous, responsible, suitable, thankful A plain { @ADJ | @ADJ-OBL(for) };
equal, faithful, identical, loyal, married, open, relevant, sensitive, similar, superior A plain
    { @ADJ | @ADJ-OBL(to) };
excited A plain { @ADJ | @ADJ-OBL(about) | @ADJ-THAT | @ADJ-INF };
familiar A plain { @ADJ | @ADJ-OBL(with) | @ADJ-OBL(to) };
glad A plain { @ADJ-PREDICATIVE | @ADJ-THAT | @ADJ-INF };
grateful A plain { @ADJ | @ADJ-OBL(to) | @ADJ-OBL(for) | @ADJ-THAT };
important A plain { @ADJ | @ADJ-OBL(to) | @ADJ-CLAUSAL };
interested, successful A plain { @ADJ | @ADJ-OBL(in) };
involved A plain @ADJ-OBL(in);
necessary A plain { @ADJ | @ADJ-OBL(for) | @ADJ-CLAUSAL };
acceptable, amazing, annoying, apparent, appropriate, awful, common, crucial, embarrassing,
    essential, evident, exciting, false, foolish, fortunate, helpful, illegal, legal, natural,
    normal, obvious, OK, ok, okay, possible, probable, reasonable, ridiculous, right, sensible,
    surprising, terrible, unclear, unfair, unfortunate, unnecessary, unusual, useless, vital,
    wonderful A plain { @ADJ | @ADJ-CLAUSAL };
pleased A plain { @ADJ | @ADJ-OBL(with) | @ADJ-THAT | @ADJ-INF };
prepared A plain @ADJ-INF;
scared A plain { @ADJ | @ADJ-OBL(of) | @ADJ-INF };
surprised A plain { @ADJ | @ADJ-OBL(at) | @ADJ-THAT | @ADJ-INF };
unable A plain { @ADJ-PREDICATIVE | @ADJ-INF };
unlikely A plain { @ADJ | @ADJ-RAISING | @ADJ-CLAUSAL };
upset, worried A plain { @ADJ | @ADJ-OBL(about) | @ADJ-THAT };
useful A plain { @ADJ | @ADJ-OBL(to) | @ADJ-OBL(for) | @ADJ-CLAUSAL };
wrong A plain { @ADJ | @ADJ-OBL(with) | @ADJ-CLAUSAL };

# Less frequent ones
abusive, accountable, adaptive, addictive, adjacent, adjustable, admirable, adventurous, aesthetic,
    affirmative, ambiguous, analytical, applicable, archaeological, astronomical, audible,
    authentic, authoritative, automotive, autonomous, biblical, bilingual, biographical, biomedical,
    bisexual, botanical, brutal, captive, cervical, charitable, chronic, chronological, clueless,
    coastal, cognitive, collaborative, collective, colonial, colorless, colourless, compact,
    comparable, comparative, compatible, computational, conceptual, conditional, congressional,
    consecutive, constructive, contagious, contractual, convertible, cooperative, correctional,
    corrupt, countless, courageous, credible, cumulative, cynical, decisive, decorative, defective,
    definitive, delusional, dental, descriptive, desirable, despicable, destructive, digestive,
    dimensional, diplomatic, disastrous, disposable, disrespectful, disruptive, distinctive,
    doubtful, dual, dubious, durable, ecclesiastical, ecological, economical, edible, elusive,
    empirical, evangelical, eventual, explosive, expressive, factual, favorable, favourable,
    fearful, fearless, feasible, festive, fictional, flawless, formidable, generic, geographical,
    geological, glamorous, glorious, graceful, gracious, graphical, gravitational, hateful,
    hazardous, heterosexual, hideous, homosexual, honorable, honourable, horrendous, humorous,
    hypothetical, hysterical, ideological, imaginative, immune, imperative, inactive, incapable,
    inclusive, incompatible, indicative, indigenous, ineffective, inexpensive, infamous, infectious,
    infinite, informative, innovative, insensitive, insightful, inspirational, instant,
    institutional, instructional, intensive, intentional, interactive, intermediate, intimate,
    intuitive, invaluable, invasive, investigative, invincible, irrational, irresistible,
    irresponsible, joyful, judicial, knowledgeable, lawful, liable, linear, lucrative, luxurious,
    lyrical, magnetic, malicious, mandatory, mathematical, meaningful, meaningless, memorable,
    meteorological, mindful, minimal, miraculous, miscellaneous, molecular, monstrous, motivational,
    multinational, mystical, mythical, naive, nautical, needless, negligible, neurological, notable,
    noteworthy, noticeable, notorious, numerical, nutritional, obsessive, occupational, ominous,
    operational, operative, oppressive, optical, organizational, outrageous, parliamentary,
    pathetic, payable, perpetual, persuasive, pervasive, pharmaceutical, philosophical,
    physiological, plausible, playable, playful, pointless, populous, portable, powerless,
    predictable, preferable, preliminary, prestigious, preventive, priceless, primitive, proactive,
    promotional, proportional, prospective, prosperous, protective, provincial, provisional,
    provocative, punitive, qualitative, quantitative, questionable, radioactive, reactive, reckless,
    recognizable, recreational, reflective, relentless, renewable, repetitive, reproductive,
    reputable, residual, respectable, respectful, respective, responsive, restless, restrictive,
    retrospective, revolutionary, righteous, rigorous, ruthless, sectional, selective, sensational,
    shameful, shameless, simultaneous, skeptical, spacious, speculative, spherical, spontaneous,
    stainless, static, statistical, structural, subconscious, subjective, substantive, successive,
    supportive, surgical, susceptible, sustainable, synonymous, tactical, tangible, technological,
    tedious, teenage, tentative, theatrical, theological, theoretical, thermal, timeless, topical,
    transitional, tribal, triple, trustworthy, truthful, ubiquitous, unanimous, unavailable,
    unbearable, unbelievable, unconditional, unconstitutional, unconventional, understandable,
    unforgettable, unlawful, unpredictable, unreasonable, unreliable, unstable, unstoppable,
    unsuccessful, usable, variable, viable, vicious, victorious, vigorous, vocational, widespread,
    wireless, youthful A plain @ADJ;
