# English nouns and adverbs of several words. Model-written.

# Nouns, which inflect at the end
"alarm clock", "bus stop", "car park", "cell phone", "credit card", "dining room", "gas station",
    "hot dog", "living room", "mobile phone", "parking lot", "police station", "post office",
    "remote control", "rocking chair", "shopping center", "shopping centre", "swimming pool",
    "text message", "traffic jam", "traffic light", "traffic sign", "train station",
    "vacuum cleaner", "washing machine" N noun @COUNT;
"climate change", "common sense", "global warming", "health care", "olive oil", "orange juice",
    "peanut butter", "real estate", "social media", "toilet paper" N singular @MASS;
"high school", "ice cream" N noun @COUNT-MASS;
"police officer", "prime minister", "vice president" N noun @COUNT @HUMAN;

# Adverbs
"after all", "as a result", "by the way", "for example", "for instance", "in addition", "in fact",
    "in general", "no doubt", "of course", "on the other hand" ADV @ADV-SENTENCE;
"all the time", "as soon as possible", "at first", "at last", "at once", "for ever",
    "from time to time", "long ago", "now and then", "on time", "once again", "once more",
    "once upon a time", "right away", "right now", "so far", "sooner or later" ADV @ADV-TIME;
"by accident", "by hand", "by heart", "face to face", "in person", "in vain", "on foot",
    "on purpose", "side by side", "upside down" ADV @ADV-MANNER;
"far away", "next door", "over here", "over there" ADV @ADV-PLACE;
"hardly ever", "no longer" ADV @ADV-FREQUENCY;
