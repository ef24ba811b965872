from lfg.dependency import Rule, category, left

lexicon = {"owls": ["N"], "hoot": ["V"]}
rules = [Rule("Subj", category("V"), category("N"), [left])]
single = ["Subj"]
