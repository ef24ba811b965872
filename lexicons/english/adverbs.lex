# English adverbs. Degree and focus words are in function-words.lex. Model-written.

abroad, ahead, anywhere, ashore, aside, away, back, backward, backwards, downhill, downstairs,
    downtown, downward, downwards, east, elsewhere, everywhere, forward, forwards, here, home,
    indoors, inside, left, nearby, north, nowhere, online, outdoors, outside, overhead, overseas,
    right, sideways, somewhere, south, there, underground, uphill, upstairs, upward, upwards, west,
    worldwide ADV @ADV-PLACE;
abruptly, accidentally, accurately, actively, alone, aloud, angrily, anxiously, apart,
    automatically, badly, beautifully, bitterly, blindly, boldly, bravely, briefly, brightly,
    brilliantly, busily, calmly, carefully, carelessly, casually, cautiously, cheaply, cheerfully,
    cleverly, closely, comfortably, completely, confidently, consistently, continuously, correctly,
    cruelly, dangerously, deeply, deliberately, desperately, differently, diligently, directly,
    dramatically, eagerly, easily, effectively, efficiently, elegantly, entirely, equally, exactly,
    exclusively, fairly, faithfully, fast, fiercely, firmly, fluently, formally, freely, fully,
    generously, gently, gladly, gracefully, gradually, greatly, happily, hard, harshly, hastily,
    heavily, hungrily, illegally, impatiently, independently, instantly, intentionally, kindly,
    lazily, legally, lightly, loosely, loud, loudly, manually, mentally, neatly, nervously, nicely,
    noisily, officially, openly, painfully, partially, partly, patiently, peacefully, perfectly,
    permanently, personally, physically, plainly, pleasantly, politely, poorly, precisely,
    privately, promptly, properly, proudly, publicly, quickly, quietly, randomly, rapidly, readily,
    reluctantly, respectively, roughly, rudely, safely, secretly, separately, seriously, severely,
    sharply, shyly, significantly, silently, simply, sincerely, slightly, slowly, smoothly, softly,
    soundly, steadily, straight, strictly, strongly, successfully, suddenly, sweetly, swiftly,
    temporarily, thoroughly, tight, tightly, together, totally, truly, unexpectedly, violently,
    warmly, well, widely, wildly, willingly, wisely, wrong, wrongly ADV @ADV-MANNER;
absolutely, actually, admittedly, allegedly, anyway, apparently, basically, certainly, consequently,
    definitely, essentially, evidently, fortunately, frankly, furthermore, hence, hopefully,
    however, ideally, importantly, indeed, inevitably, instead, interestingly, ironically, largely,
    likewise, luckily, mainly, maybe, meanwhile, moreover, necessarily, nevertheless, nonetheless,
    obviously, otherwise, perhaps, possibly, potentially, presumably, primarily, probably,
    regardless, reportedly, similarly, somehow, specifically, supposedly, surely, surprisingly,
    technically, therefore, thus, ultimately, undoubtedly, unfortunately ADV @ADV-SENTENCE;
afterward, afterwards, again, annually, anymore, beforehand, daily, early, forever, late, lately,
    monthly, now, nowadays, once, overnight, shortly, someday, sometime, soon, then, today,
    tomorrow, tonight, twice, weekly, yearly, yesterday, yet ADV @ADV-TIME;
already, always, commonly, constantly, currently, eventually, ever, finally, formerly, frequently,
    generally, immediately, increasingly, initially, mostly, newly, normally, occasionally, often,
    originally, previously, recently, regularly, repeatedly, sometimes, still, subsequently,
    typically, usually ADV @ADV-FREQUENCY;
clearly, honestly, naturally, sadly ADV { @ADV-MANNER | @ADV-SENTENCE };

# Compared with -er and -est
better, closer, faster, further, harder, higher, louder, worse ADV @ADV-MANNER @COMPARATIVE;
long ADV @ADV-TIME (@MARK(OddPosition));
earlier, later, longer, sooner ADV @ADV-TIME @COMPARATIVE;
best, fastest, hardest, loudest, worst ADV @ADV-MANNER @SUPERLATIVE;

# At the front of a clause these need inversion: never have I seen it.
barely, hardly, never, rarely, scarcely, seldom ADV @ADV-FREQUENCY ((up check negative) = +);

# Less frequent ones
additionally, crucially, firstly, historically, lastly, oddly, ordinarily, presently, secondly,
    strangely, thankfully, thirdly, traditionally, tragically ADV @ADV-SENTENCE;
ably, absurdly, academically, acutely, adequately, administratively, aggressively, amazingly,
    annoyingly, anonymously, appropriately, artificially, artistically, awesomely, awkwardly,
    biologically, bizarrely, blankly, broadly, centrally, charmingly, chemically, chiefly,
    classically, cleanly, clinically, clumsily, coldly, comically, commercially, competently,
    competitively, comprehensively, confusingly, consciously, conservatively, considerably,
    constitutionally, controversially, conveniently, conventionally, coolly, creatively, criminally,
    critically, culturally, curiously, darkly, dearly, decently, defensively, delicately,
    deliciously, delightfully, democratically, densely, digitally, dimly, disgustingly, distantly,
    distinctly, divinely, domestically, doubly, dreadfully, dynamically, economically, electrically,
    electronically, embarrassingly, emotionally, endlessly, energetically, enormously,
    enthusiastically, environmentally, eternally, ethically, ethnically, excellently, exceptionally,
    excessively, excitedly, experimentally, explicitly, extensively, externally, extraordinarily,
    fabulously, faintly, falsely, famously, fantastically, fatally, federally, financially, finely,
    flatly, fondly, foolishly, freshly, frighteningly, functionally, fundamentally, funnily,
    furiously, genetically, genuinely, globally, gratefully, grimly, grossly, handily, handsomely,
    healthily, helpfully, helplessly, hilariously, hopelessly, horribly, hotly, hugely, humanly,
    humbly, identically, idly, immensely, impossibly, impressively, incorrectly, individually,
    informally, innocently, insanely, intellectually, intelligently, intensely, internally,
    internationally, jealously, keenly, latterly, legitimately, liberally, literally, locally,
    logically, madly, magically, magnificently, massively, mechanically, medically, mildly,
    militarily, miserably, moderately, modestly, morally, musically, mutually, mysteriously,
    narrowly, nationally, natively, negatively, offensively, optionally, orally, organically,
    passionately, passively, peculiarly, politically, popularly, positively, powerfully,
    principally, productively, professionally, profitably, progressively, prominently,
    psychologically, purely, racially, radically, rationally, realistically, reasonably, regionally,
    reliably, religiously, remarkably, remotely, responsibly, richly, ridiculously, rightly,
    romantically, roundly, royally, scientifically, securely, seemingly, selfishly, sensibly,
    sexually, simultaneously, singly, smartly, socially, solely, solidly, sorely, specially,
    spectacularly, spiritually, splendidly, squarely, steeply, strategically, stubbornly,
    stunningly, stupidly, substantially, subtly, sufficiently, suitably, superbly, supremely,
    suspiciously, tenderly, thickly, thinly, thoughtfully, tremendously, uncomfortably,
    unconsciously, unfairly, unhappily, uniquely, universally, unnecessarily, unusually,
    unwillingly, urgently, usefully, utterly, vaguely, validly, variously, vastly, vertically,
    visibly, visually, vitally, vividly, weakly, weirdly, wickedly, wonderfully ADV @ADV-MANNER;
