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
earlier, later, longer, sooner ADV @ADV-TIME @COMPARATIVE;
best, fastest, hardest, loudest, worst ADV @ADV-MANNER @SUPERLATIVE;

# At the front of a clause these need inversion: never have I seen it.
barely, hardly, never, rarely, scarcely, seldom ADV @ADV-FREQUENCY ((up check negative) = +);
