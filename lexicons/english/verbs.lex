# English verbs and their frames. Model-written.

# Irregular verbs
arise V strong(arose, arisen) { @INTRANS | @OBL(from) };
awake V strong(awoke, awoken) { @INTRANS | @TRANS };
babysit V strong(babysat, babysat) double { @INTRANS | @TRANS };
bear V strong(bore, borne) also-participle(born) @TRANS;
beat V strong(beat, beaten) { @INTRANS | @TRANS };
become V strong(became, become) { @LINKING | @LINKING-NP };
begin V strong(began, begun) double { @INTRANS | @TRANS | @RAISING | @ING };
bend V strong(bent, bent) { @INTRANS | @TRANS };
bet V strong(bet, bet) double { @INTRANS | @TRANS | @THAT | @OBJ-THAT | @OBJ-OBJ-THAT | @OBL(on) };
bind V strong(bound, bound) @TRANS;
bite V strong(bit, bitten) { @INTRANS | @TRANS };
bleed V strong(bled, bled) @INTRANS;
blow V strong(blew, blown) { @INTRANS | @TRANS | @PRT("up") | @TRANS-PRT(away) | @TRANS-PRT(out)
    | @TRANS-PRT("up") };
break V strong(broke, broken) { @INTRANS | @TRANS | @OBL(into) | @PRT(down) | @PRT(in) | @PRT(off)
    | @PRT(out) | @PRT("up") | @TRANS-PRT(down) | @TRANS-PRT(off) | @TRANS-PRT("up") };
breed V strong(bred, bred) { @INTRANS | @TRANS };
bring V strong(brought, brought) { @TRANS | @TRANS-LOC | @TWO-OBJECTS | @TRANS-PRT(along)
    | @TRANS-PRT(back) | @TRANS-PRT(down) | @TRANS-PRT(in) | @TRANS-PRT(out) | @TRANS-PRT("up") };
broadcast V strong(broadcast, broadcast) @TRANS;
build V strong(built, built) { @INTRANS | @TRANS | @BENEFACTIVE | @PRT("up") | @TRANS-PRT("up") };
burst V strong(burst, burst) { @INTRANS | @TRANS };
buy V strong(bought, bought) { @TRANS | @BENEFACTIVE | @TRANS-OBL(from) };
cast V strong(cast, cast) @TRANS;
catch V strong(caught, caught) { @TRANS | @OBJ-ING | @PRT("up") | @PRT-OBL("up", with) };
choose V strong(chose, chosen) { @INTRANS | @TRANS | @WH | @CONTROL | @OBJ-CONTROL | @OBJ-AS
    | @OBL(between) };
cling V strong(clung, clung) @OBL(to);
come V strong(came, come) { @INTRANS | @LOC | @CONTROL | @ING | @LINKING | @PRT(along) | @PRT(back)
    | @PRT(down) | @PRT(in) | @PRT(on) | @PRT(out) | @PRT(over) | @PRT("up") | @PRT-OBL("up", with) };
cost V strong(cost, cost) { @TRANS-NOPASS | @DITRANS };
creep V strong(crept, crept) { @INTRANS | @LOC };
cut V strong(cut, cut) double { @INTRANS | @TRANS | @OBJ-PRED | @TRANS-OBL(into) | @TRANS-PRT(down)
    | @TRANS-PRT(off) | @TRANS-PRT(out) | @TRANS-PRT("up") };
deal V strong(dealt, dealt) { @TRANS | @OBL(with) };
dig V strong(dug, dug) double { @INTRANS | @TRANS | @TRANS-PRT("up") };
do V strong(did, done) oes { @INTRANS | @TRANS | @OBL(with) | @OBL(without) | @TRANS-PRT("up") };
draw V strong(drew, drawn) { @INTRANS | @TRANS | @BENEFACTIVE | @TRANS-PRT("up") };
drink V strong(drank, drunk) { @INTRANS | @TRANS | @TRANS-PRT("up") };
drive V strong(drove, driven) { @INTRANS | @TRANS | @LOC | @TRANS-LOC | @OBJ-PRED | @PRT(away)
    | @PRT(off) };
eat V strong(ate, eaten) { @INTRANS | @TRANS | @PRT(out) | @TRANS-PRT("up") };
fall V strong(fell, fallen) { @INTRANS | @LOC | @LINKING | @OBL(for) | @PRT(apart) | @PRT(behind)
    | @PRT(down) | @PRT(off) | @PRT(out) | @PRT(over) };
feed V strong(fed, fed) { @INTRANS | @TRANS | @DITRANS | @OBL(on) };
feel V strong(felt, felt) { @TRANS-OR-BARE | @THAT | @OBJ-BARE | @OBJ-ING | @LINKING | @LINKING-NP
    | @OBL(like) };
fight V strong(fought, fought) { @INTRANS | @TRANS | @OBL(against) | @OBL(for) | @OBL(with)
    | @PRT(back) };
find V strong(found, found) { @TRANS | @BENEFACTIVE | @THAT | @OBJ-RAISING | @OBJ-ING | @OBJ-PRED
    | @OBJ-PRED-NP };
flee V strong(fled, fled) { @INTRANS | @TRANS | @OBL(from) };
fling V strong(flung, flung) { @TRANS | @TRANS-LOC };
fly V strong(flew, flown) { @INTRANS | @TRANS | @LOC };
forbid V strong(forbade, forbidden) double { @TRANS | @OBJ-CONTROL };
forecast V strong(forecast, forecast) { @TRANS | @THAT };
foresee V strong(foresaw, foreseen) { @TRANS | @THAT };
forget V strong(forgot, forgotten) double { @INTRANS | @TRANS | @THAT | @WH | @CONTROL | @ING
    | @OBL(about) };
forgive V strong(forgave, forgiven) { @TRANS | @TRANS-OBL(for) };
freeze V strong(froze, frozen) { @INTRANS | @TRANS | @WEATHER };
get V strong(got, got) double also-participle(gotten) { @TRANS | @LOC | @TRANS-LOC | @BENEFACTIVE
    | @CONTROL | @OBJ-CONTROL | @OBJ-ING | @LINKING | @OBJ-PRED | @PRT(along) | @PRT(away)
    | @PRT(back) | @PRT(in) | @PRT(off) | @PRT(on) | @PRT(out) | @PRT(together) | @PRT("up")
    | @TRANS-PRT(back) | @PRT-OBL(along, with) | @PRT-OBL(away, with) | @PRT-OBL(on, with) };
give V strong(gave, given) { @INTRANS | @TRANS | @DITRANS | @PRT(in) | @PRT("up") | @TRANS-PRT(away)
    | @TRANS-PRT(back) | @TRANS-PRT(out) | @TRANS-PRT("up") };
go V strong(went, gone) oes { @INTRANS | @LOC | @ING | @LINKING | @PRT(ahead) | @PRT(away)
    | @PRT(back) | @PRT(down) | @PRT(off) | @PRT(on) | @PRT(out) | @PRT("up") | @PRT-OBL(on, with)
    | @PRT-OBL(out, with) };
grind V strong(ground, ground) @TRANS;
grow V strong(grew, grown) { @INTRANS | @TRANS | @CONTROL | @LINKING | @OBL(into) | @PRT("up") };
hang V strong(hung, hung) also(hanged) { @INTRANS | @TRANS | @LOC | @TRANS-LOC | @PRT(around)
    | @PRT(on) | @PRT(out) | @PRT("up") | @TRANS-PRT("up") };
have V have { @TRANS-NOPASS, @NO-PURPOSE | @RAISING | @OBJ-BARE | @OBJ-ING | @OBJ-PRED | @TRANS-PRT(on) };
hear V strong(heard, heard) { @INTRANS | @TRANS-OR-BARE | @THAT | @WH | @OBJ-BARE | @OBJ-ING | @OBL(about)
    | @OBL(from) | @OBL(of) };
hide V strong(hid, hidden) { @INTRANS | @TRANS | @LOC | @TRANS-OBL(from) };
hit V strong(hit, hit) double { @INTRANS | @TRANS };
hold V strong(held, held) { @TRANS | @TRANS-LOC | @THAT | @PRT(on) | @TRANS-PRT(back)
    | @TRANS-PRT(out) | @TRANS-PRT("up") };
hurt V strong(hurt, hurt) { @INTRANS | @TRANS | @PSYCH };
keep V strong(kept, kept) { @TRANS | @TRANS-LOC | @ING | @OBJ-ING | @LINKING | @OBJ-PRED | @PRT("up")
    | @TRANS-PRT(on) | @TRANS-PRT(out) | @TRANS-PRT("up") | @PRT-OBL("up", with) };
know V strong(knew, known) { @INTRANS | @TRANS | @THAT | @WH | @OBJ-RAISING | @OBJ-AS | @OBL(about)
    | @OBL(of) };
lay V strong(laid, laid) { @TRANS | @TRANS-LOC | @TRANS-PRT(down) | @TRANS-PRT(off)
    | @TRANS-PRT(out) };
lead V strong(led, led) { @INTRANS | @TRANS | @TRANS-LOC | @OBJ-CONTROL | @OBL(to) };
leave V strong(left, left) { @INTRANS | @TRANS | @TRANS-LOC | @TWO-OBJECTS | @OBJ-ING | @OBJ-PRED
    | @OBL(for) | @TRANS-PRT(behind) | @TRANS-PRT(out) };
lend V strong(lent, lent) { @TRANS | @DITRANS };
let V strong(let, let) double { @OBJ-BARE | @TRANS-PRT(down) | @TRANS-PRT(in) | @TRANS-PRT(out) };
lie V strong(lay, lain) { @INTRANS | @LOC | @LINKING | @PRT(down) };
lose V strong(lost, lost) { @INTRANS | @TRANS };
make V strong(made, made) { @TRANS-OR-BARE | @BENEFACTIVE | @OBJ-BARE | @OBJ-PRED | @OBJ-PRED-NP
    | @TRANS-OBL(from) | @TRANS-OBL(into) | @TRANS-OBL(of) | @PRT("up") | @TRANS-PRT(out)
    | @TRANS-PRT("up") | @PRT-OBL("up", for) };
mean V strong(meant, meant) { @TRANS | @THAT | @CONTROL | @OBJ-RAISING };
meet V strong(met, met) { @INTRANS | @TRANS | @OBL(with) | @PRT("up") };
mislead V strong(misled, misled) @TRANS;
mistake V strong(mistook, mistaken) { @TRANS | @TRANS-OBL(for) };
misunderstand V strong(misunderstood, misunderstood) @TRANS;
overcome V strong(overcame, overcome) @TRANS;
overhear V strong(overheard, overheard) @TRANS;
oversleep V strong(overslept, overslept) @INTRANS;
overtake V strong(overtook, overtaken) @TRANS;
pay V strong(paid, paid) { @INTRANS | @TRANS | @DITRANS | @OBL(for) | @TRANS-OBL(for) | @PRT(off)
    | @TRANS-PRT(back) | @TRANS-PRT(off) };
put V strong(put, put) double { @TRANS-LOC | @TRANS-PRT(away) | @TRANS-PRT(back) | @TRANS-PRT(down)
    | @TRANS-PRT(in) | @TRANS-PRT(off) | @TRANS-PRT(on) | @TRANS-PRT(out) | @TRANS-PRT(together)
    | @TRANS-PRT("up") | @PRT-OBL("up", with) };
quit V strong(quit, quit) double { @INTRANS, @NO-PURPOSE | @TRANS | @ING };
read V strong(read, read) { @INTRANS | @TRANS | @DITRANS | @THAT | @OBL(about) | @OBL(to)
    | @TRANS-PRT(out) };
rebuild V strong(rebuilt, rebuilt) @TRANS;
redo V strong(redid, redone) oes @TRANS;
repay V strong(repaid, repaid) @TRANS;
reset V strong(reset, reset) double @TRANS;
rewrite V strong(rewrote, rewritten) @TRANS;
rid V strong(rid, rid) double @TRANS-OBL(of);
ride V strong(rode, ridden) { @INTRANS | @TRANS | @LOC };
ring V strong(rang, rung) { @INTRANS | @TRANS | @PRT(back) | @TRANS-PRT(back) | @TRANS-PRT("up") };
rise V strong(rose, risen) @INTRANS;
run V strong(ran, run) double { @INTRANS | @TRANS | @LOC | @PRT(away) | @PRT(off) | @PRT(out)
    | @TRANS-PRT(over) | @PRT-OBL(out, of) };
say V strong(said, said) @SPEECH { @TRANS | @THAT | @TO-THAT | @WH | @TRANS-OBL(to) };
see V strong(saw, seen) { @INTRANS | @TRANS-OR-BARE | @THAT | @WH | @OBJ-BARE | @OBJ-ING | @OBJ-AS
    | @TRANS-PRT(off) };
seek V strong(sought, sought) { @TRANS | @CONTROL };
sell V strong(sold, sold) { @INTRANS | @TRANS | @DITRANS | @PRT(out) | @TRANS-PRT(out) };
send V strong(sent, sent) { @TRANS | @TRANS-LOC | @TWO-OBJECTS | @OBL(for) | @TRANS-PRT(away)
    | @TRANS-PRT(back) | @TRANS-PRT(off) | @TRANS-PRT(out) };
set V strong(set, set) double { @INTRANS | @TRANS | @TRANS-LOC | @PRT(off) | @PRT(out) | @PRT("up")
    | @TRANS-PRT(aside) | @TRANS-PRT(down) | @TRANS-PRT(off) | @TRANS-PRT(out) | @TRANS-PRT("up") };
shake V strong(shook, shaken) { @INTRANS | @TRANS };
shed V strong(shed, shed) double @TRANS;
shoot V strong(shot, shot) { @INTRANS | @TRANS | @OBL(at) | @TRANS-PRT(down) };
show V strong(showed, shown) { @INTRANS | @TRANS | @DITRANS | @THAT | @OBJ-THAT | @WH | @OBJ-WH
    | @OBJ-RAISING | @PRT(off) | @PRT("up") | @TRANS-PRT(around) | @TRANS-PRT(off) };
shrink V strong(shrank, shrunk) { @INTRANS | @TRANS };
shut V strong(shut, shut) double { @INTRANS | @TRANS | @PRT(down) | @PRT("up") | @TRANS-PRT(down)
    | @TRANS-PRT(off) | @TRANS-PRT("up") };
sing V strong(sang, sung) { @INTRANS | @TRANS | @DITRANS | @OBL(to) };
sink V strong(sank, sunk) { @INTRANS | @TRANS };
sit V strong(sat, sat) double { @INTRANS | @LOC | @PRT(back) | @PRT(down) | @PRT("up") };
sleep V strong(slept, slept) { @INTRANS | @PRT(in) };
slide V strong(slid, slid) { @INTRANS | @TRANS | @LOC };
speak V strong(spoke, spoken) { @INTRANS | @TRANS | @OBL(about) | @OBL(of) | @OBL(to) | @OBL(with)
    | @PRT("up") };
spend V strong(spent, spent) { @TRANS | @OBJ-ING | @TRANS-OBL(on) };
spin V strong(spun, spun) double { @INTRANS | @TRANS | @LOC };
spit V strong(spat, spat) double { @INTRANS | @TRANS };
split V strong(split, split) double { @INTRANS | @TRANS | @TRANS-OBL(into) | @PRT("up")
    | @TRANS-PRT("up") };
spread V strong(spread, spread) { @INTRANS | @TRANS | @TRANS-LOC | @PRT(out) | @TRANS-PRT(out) };
spring V strong(sprang, sprung) @INTRANS;
stand V strong(stood, stood) { @INTRANS | @TRANS | @LOC | @OBL(for) | @PRT(by) | @PRT(out)
    | @PRT("up") };
steal V strong(stole, stolen) { @INTRANS | @TRANS | @TRANS-OBL(from) };
stick V strong(stuck, stuck) { @INTRANS | @TRANS | @OBL(to) | @TRANS-OBL(to) };
sting V strong(stung, stung) { @INTRANS | @TRANS };
stink V strong(stank, stunk) @INTRANS;
strike V strong(struck, struck) { @INTRANS | @TRANS };
swear V strong(swore, sworn) { @INTRANS | @TRANS | @THAT | @CONTROL | @OBL(at) };
sweep V strong(swept, swept) { @INTRANS | @TRANS | @OBJ-PRED | @TRANS-PRT("up") };
swim V strong(swam, swum) double { @INTRANS | @TRANS | @LOC };
swing V strong(swung, swung) { @INTRANS | @TRANS | @LOC };
take V strong(took, taken) { @TRANS | @TRANS-LOC | @TWO-OBJECTS | @OBJ-CONTROL | @OBJ-AS
    | @OBL(after) | @PRT(off) | @PRT(over) | @TRANS-PRT(away) | @TRANS-PRT(back) | @TRANS-PRT(down)
    | @TRANS-PRT(in) | @TRANS-PRT(off) | @TRANS-PRT(on) | @TRANS-PRT(out) | @TRANS-PRT(over)
    | @TRANS-PRT("up") };
teach V strong(taught, taught) { @INTRANS | @TRANS | @DITRANS | @THAT | @OBJ-THAT | @OBJ-WH
    | @OBJ-CONTROL | @TRANS-OBL(about) };
tear V strong(tore, torn) { @INTRANS | @TRANS | @TRANS-PRT(apart) | @TRANS-PRT(down)
    | @TRANS-PRT(off) | @TRANS-PRT("up") };
tell V strong(told, told) { @INTRANS, @NO-PURPOSE | @TRANS | @DITRANS | @OBJ-THAT | @WH | @OBJ-WH | @OBJ-CONTROL
    | @TRANS-OBL(about) };
think V strong(thought, thought) { @INTRANS, @NO-PURPOSE | @THAT | @WH | @OBJ-RAISING | @OBJ-PRED | @OBL(about)
    | @OBL(of) | @TRANS-PRT(over) | @TRANS-PRT("up") };
throw V strong(threw, thrown) { @TRANS | @TRANS-LOC | @TWO-OBJECTS | @PRT("up") | @TRANS-PRT(away)
    | @TRANS-PRT(out) | @TRANS-PRT("up") };
undergo V strong(underwent, undergone) oes @TRANS;
understand V strong(understood, understood) { @INTRANS | @TRANS | @THAT | @WH };
undertake V strong(undertook, undertaken) @TRANS;
undo V strong(undid, undone) oes @TRANS;
upset V strong(upset, upset) double { @TRANS | @PSYCH };
wake V strong(woke, woken) { @INTRANS | @TRANS | @PRT("up") | @TRANS-PRT("up") };
wear V strong(wore, worn) { @TRANS | @PRT(off) | @PRT(out) | @TRANS-PRT(out) };
weave V strong(wove, woven) { @INTRANS | @TRANS };
weep V strong(wept, wept) @INTRANS;
win V strong(won, won) double { @INTRANS | @TRANS };
wind V strong(wound, wound) @TRANS;
withdraw V strong(withdrew, withdrawn) { @INTRANS | @TRANS | @OBL(from) };
withhold V strong(withheld, withheld) @TRANS;
write V strong(wrote, written) { @INTRANS | @TRANS | @DITRANS | @THAT | @OBL(about) | @OBL(to)
    | @PRT(back) | @TRANS-PRT(down) };

# Regular verbs that take particles
add V verb { @INTRANS | @TRANS | @THAT | @TRANS-OBL(to) | @PRT("up") | @TRANS-PRT("up") };
ask V verb { @INTRANS | @TRANS | @DITRANS | @THAT | @WH | @OBJ-WH | @CONTROL | @OBJ-CONTROL
    | @OBL(about) | @OBL(for) | @TRANS-OBL(about) | @TRANS-OBL(for) | @TRANS-PRT(out) };
back, line V verb { @TRANS | @PRT("up") | @TRANS-PRT("up") };
burn V verb also(burnt) { @INTRANS | @TRANS | @PRT(down) | @TRANS-PRT(down) };
call V verb { @INTRANS | @TRANS | @OBJ-PRED | @OBJ-PRED-NP | @OBL(for) | @PRT(back) | @PRT(out)
    | @TRANS-PRT(back) | @TRANS-PRT(off) | @TRANS-PRT(out) | @TRANS-PRT("up") };
calm, close, cool, slow V verb { @INTRANS | @TRANS | @PRT(down) | @TRANS-PRT(down) };
carry V verb { @TRANS | @TRANS-LOC | @PRT(on) | @TRANS-PRT(out) };
check V verb { @INTRANS | @TRANS | @THAT | @WH | @OBL(on) | @PRT(in) | @PRT(out) | @TRANS-PRT(in)
    | @TRANS-PRT(out) };
cheer, dress, heat, open, tidy, warm V verb { @INTRANS | @TRANS | @PRT("up") | @TRANS-PRT("up") };
chop, wrap V verb double { @INTRANS | @TRANS | @TRANS-PRT("up") };
clean V verb { @INTRANS | @TRANS | @PRT("up") | @TRANS-PRT(out) | @TRANS-PRT("up") };
cry V verb { @INTRANS | @OBL(for) | @PRT(out) };
die V verb { @INTRANS | @OBL(from) | @OBL(of) | @PRT(out) };
divide V verb { @INTRANS | @TRANS | @TRANS-OBL(into) | @PRT("up") | @TRANS-PRT("up") };
doze V verb { @INTRANS | @PRT(off) };
drop V verb double { @INTRANS | @TRANS | @TRANS-LOC | @PRT(by) | @PRT(off) | @PRT(out)
    | @TRANS-PRT(off) };
dry V verb { @INTRANS | @TRANS | @PRT(off) | @PRT(out) | @TRANS-PRT(off) | @TRANS-PRT(out) };
end V verb { @INTRANS | @TRANS | @PRT("up") };
figure V verb { @THAT | @TRANS-PRT(out) };
fill V verb { @INTRANS | @TRANS | @TRANS-OBL(with) | @PRT("up") | @TRANS-PRT(in) | @TRANS-PRT(out)
    | @TRANS-PRT("up") };
finish V verb { @INTRANS, @NO-PURPOSE | @TRANS | @ING | @PRT("up") | @TRANS-PRT(off) | @TRANS-PRT("up") };
hand V verb { @DITRANS | @TRANS-PRT(back) | @TRANS-PRT(in) | @TRANS-PRT(out) | @TRANS-PRT(over) };
help V verb { @INTRANS | @TRANS | @CONTROL | @OBJ-CONTROL | @BARE | @OBJ-BARE | @OBL(with)
    | @TRANS-OBL(with) | @PRT(out) | @TRANS-PRT(out) };
hurry V verb { @INTRANS | @TRANS | @LOC | @PRT("up") };
jump V verb { @INTRANS | @TRANS | @LOC | @PRT(in) | @PRT("up") };
kick V verb { @INTRANS | @TRANS | @TRANS-LOC | @PRT(off) | @TRANS-PRT(off) | @TRANS-PRT(out) };
knock V verb { @INTRANS | @TRANS | @OBL(at) | @OBL(on) | @TRANS-PRT(down) | @TRANS-PRT(out)
    | @TRANS-PRT(over) };
lift, pack, tie V verb { @INTRANS | @TRANS | @TRANS-PRT("up") };
light V verb also(lit) { @INTRANS | @TRANS | @PRT("up") | @TRANS-PRT("up") };
lock V verb { @INTRANS | @TRANS | @TRANS-LOC | @TRANS-PRT(out) | @TRANS-PRT("up") };
log V verb double { @TRANS | @PRT(in) | @PRT(off) | @PRT(on) | @PRT(out) };
look V verb { @INTRANS | @LINKING | @LINKING-NP | @OBL(after) | @OBL(at) | @OBL(for) | @OBL(into)
    | @OBL(like) | @PRT(around) | @PRT(back) | @PRT(out) | @PRT("up") | @TRANS-PRT("up")
    | @PRT-OBL(down, on) | @PRT-OBL(forward, to) };
mess V verb { @PRT(around) | @TRANS-PRT("up") };
mix V verb { @INTRANS | @TRANS | @TRANS-OBL(with) | @TRANS-PRT("up") };
move V verb { @INTRANS | @TRANS | @LOC | @TRANS-LOC | @PRT(away) | @PRT(in) | @PRT(on)
    | @PRT(out) };
pass V verb { @INTRANS | @TRANS | @DITRANS | @PRT(away) | @PRT(by) | @PRT(on) | @PRT(out)
    | @TRANS-PRT(on) | @TRANS-PRT(out) };
phone V verb { @INTRANS | @TRANS | @PRT(back) | @TRANS-PRT(back) | @TRANS-PRT("up") };
pick V verb { @TRANS | @TRANS-PRT(out) | @TRANS-PRT("up") };
plug V verb double { @TRANS | @TRANS-PRT(in) };
point V verb { @INTRANS | @TRANS | @OBL(at) | @OBL(to) | @TRANS-OBL(at) | @TRANS-PRT(out) };
pull, push V verb { @INTRANS | @TRANS | @TRANS-LOC | @OBJ-PRED | @PRT(out) | @PRT(over)
    | @TRANS-PRT(away) | @TRANS-PRT(down) | @TRANS-PRT(out) | @TRANS-PRT(over) | @TRANS-PRT("up") };
reach V verb { @TRANS | @OBL(for) | @PRT(out) };
rip V verb double { @INTRANS | @TRANS | @TRANS-PRT(apart) | @TRANS-PRT(down) | @TRANS-PRT(off)
    | @TRANS-PRT("up") };
rule, sort V verb { @INTRANS | @TRANS | @TRANS-PRT(out) };
save V verb { @INTRANS | @TRANS | @BENEFACTIVE | @TRANS-OBL(from) | @PRT("up") | @TRANS-PRT("up") };
settle V verb { @INTRANS | @TRANS | @LOC | @OBL(for) | @PRT(down) };
sign V verb { @INTRANS | @TRANS | @PRT(in) | @PRT("up") | @TRANS-PRT("up") };
speed V verb also(sped) { @INTRANS | @TRANS | @PRT("up") | @TRANS-PRT("up") };
squeeze V verb { @INTRANS | @TRANS | @TRANS-PRT(in) | @TRANS-PRT(out) };
start V verb { @INTRANS | @TRANS | @RAISING | @ING | @PRT(out) | @PRT(over) | @PRT("up")
    | @TRANS-PRT("up") };
stay V verb { @INTRANS | @LOC | @LINKING | @PRT(away) | @PRT(in) | @PRT(out) | @PRT("up") };
step V verb double { @INTRANS | @LOC | @PRT(back) | @PRT(down) | @PRT(in) };
stop V verb double { @INTRANS | @TRANS | @ING | @OBJ-ING | @TRANS-OBL(from) | @PRT(by) };
sum V verb double { @PRT("up") | @TRANS-PRT("up") };
switch V verb { @INTRANS | @TRANS | @OBL(to) | @PRT(off) | @TRANS-PRT(off) | @TRANS-PRT(on) };
try V verb { @INTRANS | @TRANS | @CONTROL | @ING | @TRANS-PRT(on) | @TRANS-PRT(out) };
turn V verb { @INTRANS | @TRANS | @LINKING | @OBJ-PRED | @OBL(into) | @OBL(to) | @TRANS-OBL(into)
    | @PRT(around) | @PRT(off) | @PRT(on) | @PRT(out) | @PRT(over) | @PRT("up") | @TRANS-PRT(around)
    | @TRANS-PRT(down) | @TRANS-PRT(off) | @TRANS-PRT(on) | @TRANS-PRT(out) | @TRANS-PRT(over)
    | @TRANS-PRT("up") };
use V verb { @TRANS | @OBJ-CONTROL | @OBJ-AS | @TRANS-PRT("up") };
walk V verb { @INTRANS | @TRANS | @LOC | @PRT(away) | @PRT(in) | @PRT(out) };
wash V verb { @INTRANS | @TRANS | @PRT("up") | @TRANS-PRT(off) | @TRANS-PRT("up") };
watch V verb { @INTRANS | @TRANS-OR-BARE | @WH | @OBJ-BARE | @OBJ-ING | @PRT(out) };
wipe V verb { @TRANS | @OBJ-PRED | @TRANS-PRT(off) | @TRANS-PRT(out) | @TRANS-PRT("up") };
work V verb { @INTRANS | @TRANS | @OBL(as) | @OBL(for) | @OBL(on) | @OBL(with) | @PRT(out)
    | @TRANS-PRT(out) };

# Other regular verbs
abandon, abolish, absorb, abuse, access, accommodate, accompany, accomplish, achieve, acquire,
    activate, address, admire, adopt, adore, affect, aid, amend, analyse, analyze, arm, arrest,
    assault, attract, await, betray, bless, block, bomb, boost, bore, bully, bury, capture, chase,
    cite, coach, comb, combat, comfort, compile, complete, conduct, confront, conquer, construct,
    consume, contact, contain, contradict, convey, correct, craft, create, crush, cultivate, damage,
    defeat, defend, delete, design, designate, desire, destroy, detect, devise, devour, diagnose,
    direct, disable, dismiss, display, disrupt, document, dominate, dump, ease, educate, eliminate,
    embrace, encounter, endure, enforce, enhance, enrich, envy, erase, exceed, execute, exhaust,
    exhibit, experience, exploit, export, express, face, facilitate, fancy, fascinate, fasten,
    favor, favour, feature, file, filter, finance, fine, fix, found, frame, frustrate, fulfill,
    fund, generate, govern, grade, grasp, greet, guard, handle, harm, haunt, highlight, honor,
    honour, host, ignore, illustrate, imitate, implement, import, incorporate, induce, inflate,
    influence, initiate, injure, inspect, insult, insure, invent, isolate, issue, justify, list,
    locate, lower, manufacture, mark, master, mock, modify, monitor, mount, murder, neglect,
    nominate, nurse, occupy, offend, oppose, outline, overlook, overwhelm, own, persecute,
    photograph, picture, pinch, plough, poison, polish, pollute, pose, position, possess, preserve,
    preview, process, prohibit, promote, pronounce, provoke, punch, purchase, pursue, quote, raise,
    rank, rape, rate, refund, regulate, reinforce, reject, relieve, renew, renovate, repair,
    represent, resent, resolve, respect, restore, retain, retrieve, revive, ruin, sack, sacrifice,
    schedule, scold, seal, secure, seize, shape, simplify, slice, smuggle, snatch, solve, soothe,
    spare, sponsor, spray, sprinkle, stack, stamp, stimulate, stroke, stuff, summarise, summarize,
    supervise, support, suppress, surround, suspend, sustain, tackle, target, tease, terrify,
    thrill, toast, tolerate, tow, trace, track, transport, trigger, undermine, unlock, untie,
    upload, utilize, vaccinate, value, violate, water, welcome, witness, wound, wreck, wrinkle
    V verb @TRANS;
accelerate, advance, advertise, alter, approach, assemble, assist, attack, balance, bathe, board,
    boil, bow, brake, breathe, browse, brush, celebrate, cheat, chew, chill, circle, clear, click,
    compose, consult, coordinate, copy, crack, crash, cross, cycle, date, decrease, develop,
    diminish, dissolve, divorce, double, download, drain, drill, drown, dust, edit, empty, enter,
    entertain, exercise, expand, explode, explore, extend, film, fire, flash, flood, flush, fold,
    follow, form, fry, gain, gamble, graze, grill, guide, harvest, heal, improve, increase,
    integrate, interrupt, invade, iron, join, judge, kill, kiss, land, launch, leak, lick, litter,
    loosen, marry, match, measure, melt, mend, merge, multiply, navigate, obey, operate, organise,
    organize, paddle, park, peel, perform, photocopy, pile, plant, post, press, print, produce,
    publish, pump, race, rattle, record, recycle, register, rehearse, relax, rent, reopen,
    reproduce, research, rest, restart, resume, reverse, review, revise, rinse, roast, rock, rotate,
    row, score, scratch, shatter, shave, shift, shower, sketch, smash, smoke, soak, soften, spark,
    splash, steam, steer, stream, strengthen, stretch, study, suck, suit, surf, surrender, survive,
    swallow, test, tick, tickle, tighten, tire, touch, tour, tumble, twist, type, undress, unite,
    unload, unpack, update, upgrade, vacuum, vary, visit, weaken, weigh, whisk, widen, yield
    V verb { @INTRANS | @TRANS };
accept, answer, gather, repeat V verb { @INTRANS | @TRANS | @THAT };
interview V verb { @INTRANS | @TRANS };
account V verb @OBL(for);
accuse, convict, cure, deprive V verb { @TRANS | @TRANS-OBL(of) };
ache, behave, blink, bloom, blush, buzz, chirp, collapse, cough, dance, decay, depart, dine,
    disappear, emigrate, erupt, evolve, exist, expire, fade, faint, fish, flourish, function,
    giggle, glow, gossip, howl, intervene, itch, limp, mature, meow, migrate, misbehave, pause,
    perish, prevail, proceed, progress, purr, queue, rejoice, retreat, roar, rust, scroll, shiver,
    shudder, sigh, sneeze, snore, soar, sparkle, squeak, starve, stumble, surface, sweat, thrive,
    tremble, vanish, vomit, whistle, wobble, yawn V verb @INTRANS;
acknowledge, allege, anticipate, appreciate, assert, clarify, conclude, emphasise, emphasize,
    ensure, imply, maintain, note, observe, reckon, sense, state, stress, suspect V verb { @TRANS
    | @THAT };
act V verb { @INTRANS | @LINKING | @OBL(as) | @OBL(like) | @OBL(on) };
adapt, adjust, connect, contribute, relate V verb { @INTRANS | @TRANS | @OBL(to) | @TRANS-OBL(to) };
admit V verb double { @TRANS | @THAT | @TO-THAT | @ING | @OBL(to) };
advise V verb { @TRANS | @OBJ-THAT | @OBJ-WH | @OBJ-CONTROL | @ING };
afford, decline, fail, manage, refuse V verb { @INTRANS | @TRANS | @CONTROL };
agree V verb { @INTRANS | @THAT | @CONTROL | @OBL(on) | @OBL(to) | @OBL(with) };
aim V verb { @TRANS | @CONTROL | @OBL(at) | @OBL(for) | @TRANS-OBL(at) };
alarm, amaze, amuse, annoy, astonish, concern, delight, depress, disappoint, disturb, embarrass,
    excite, frighten, impress, interest, irritate, please, puzzle, sadden, satisfy, scare, shock,
    surprise V verb { @TRANS | @PSYCH };
allow V verb { @TRANS | @DITRANS | @OBJ-CONTROL };
amount V verb @OBL(to);
announce, demonstrate, indicate, reveal V verb { @TRANS | @THAT | @TO-THAT | @WH | @TRANS-OBL(to) };
apologise, apologize V verb { @INTRANS | @OBL(for) | @OBL(to) };
appeal, listen, object, react V verb { @INTRANS | @OBL(to) };
appear V verb { @INTRANS | @RAISING | @LINKING | @IMPERSONAL-THAT };
apply V verb { @INTRANS | @TRANS | @OBL(for) | @OBL(to) | @TRANS-OBL(to) };
appoint, elect, employ, hire, select V verb { @TRANS | @OBJ-CONTROL | @OBJ-AS };
approve V verb { @INTRANS | @TRANS | @OBL(of) };
argue V verb { @INTRANS | @TRANS | @THAT | @OBL(about) | @OBL(for) | @OBL(with) };
arrange V verb { @TRANS | @CONTROL | @OBL(for) };
arrive, camp, commute, crawl, drift, float, flow, hike, march, skate, ski, stroll, wander V verb
    { @INTRANS | @LOC };
assess, discuss, evaluate, examine, investigate, question V verb { @TRANS | @WH };
assign, award, email, grant, mail, owe, text V verb { @TRANS | @DITRANS };
associate, combine, confuse, cover, decorate, load, replace V verb { @TRANS | @TRANS-OBL(with) };
assume, presume, require, suppose V verb { @TRANS | @THAT | @OBJ-RAISING };
assure, inform, notify V verb { @TRANS | @OBJ-THAT | @TRANS-OBL(about) | @TRANS-OBL(of) };
attach, dedicate, deliver, devote, distribute, donate, expose, introduce, limit, link, reduce,
    restrict, sentence V verb { @TRANS | @TRANS-OBL(to) };
attempt, deserve V verb { @TRANS | @CONTROL };
attend V verb { @INTRANS | @TRANS | @OBL(to) };
authorise, authorize, challenge, command, enable, encourage, force, inspire, instruct, motivate,
    oblige, tempt, urge V verb { @TRANS | @OBJ-CONTROL };
avoid, delay, dislike, enjoy, miss, postpone, resist, risk V verb { @TRANS | @ING };
bake, cook V verb { @INTRANS | @TRANS | @BENEFACTIVE };
ban V verb double { @TRANS | @OBJ-ING | @TRANS-OBL(from) };
bark, frown, gaze, glance, growl, laugh, smile, stare, wink V verb { @INTRANS | @OBL(at) };
base, congratulate, impose V verb { @TRANS | @TRANS-OBL(on) };
beg V verb double { @INTRANS | @TRANS | @OBJ-CONTROL | @OBL(for) };
believe V verb { @INTRANS | @TRANS | @THAT | @OBJ-RAISING | @OBL(in) };
belong V verb @LOC;
benefit, escape, recover, resign, retire, suffer V verb { @INTRANS | @TRANS | @OBL(from) };
blame V verb { @TRANS | @TRANS-OBL(for) | @TRANS-OBL(on) };
boast V verb { @INTRANS | @THAT | @OBL(about) | @OBL(of) };
book, earn, fetch, reserve V verb { @TRANS | @BENEFACTIVE };
borrow, collect, derive, distinguish, exclude, inherit, obtain, protect, receive, release, remove,
    rescue, separate V verb { @TRANS | @TRANS-OBL(from) };
bother V verb { @INTRANS | @TRANS | @CONTROL | @PSYCH };
bounce, climb, roll, rush, sail V verb { @INTRANS | @TRANS | @LOC };
bump V verb { @TRANS | @OBL(into) };
calculate, confirm, determine, doubt, establish, estimate, predict, reflect, specify, verify V verb
    { @TRANS | @THAT | @WH };
campaign V verb { @INTRANS | @OBL(against) | @OBL(for) };
cancel, dial, model, signal V verb may-double { @INTRANS | @TRANS };
care V verb { @INTRANS | @THAT | @WH | @CONTROL | @OBL(about) | @OBL(for) };
cause V verb { @TRANS | @DITRANS | @OBJ-RAISING };
cease V verb { @INTRANS | @TRANS | @RAISING | @ING };
change, convert, transform, translate V verb { @INTRANS | @TRANS | @TRANS-OBL(into) };
charge V verb { @INTRANS | @TRANS | @DITRANS | @TRANS-OBL(for) | @TRANS-OBL(with) };
chat V verb double { @INTRANS | @OBL(about) | @OBL(to) | @OBL(with) };
claim, demand, pretend V verb { @TRANS | @THAT | @CONTROL };
clap, drip, flip, hug, hum, pop, rub, scan, scrub, ship, shrug, skip, slam, snap, stir, swap, tap,
    tip, trip, wag, worship V verb double { @INTRANS | @TRANS };
classify, identify, interpret, perceive, portray, treat, view V verb { @TRANS | @OBJ-AS };
coincide, collaborate, cooperate, cope, interact, interfere, sympathize V verb { @INTRANS
    | @OBL(with) };
comment, insist, remark V verb @NO-PURPOSE { @INTRANS | @THAT | @OBL(on) };
commit, submit, transfer V verb double { @TRANS | @TRANS-OBL(to) };
communicate, negotiate, play, trade V verb { @INTRANS | @TRANS | @OBL(with) };
compare V verb { @TRANS | @OBL(with) | @TRANS-OBL(to) | @TRANS-OBL(with) };
compel V verb double { @TRANS | @OBJ-CONTROL };
compete V verb { @INTRANS | @OBL(against) | @OBL(for) | @OBL(with) };
complain V verb { @INTRANS | @THAT | @TO-THAT | @OBL(about) | @OBL(of) | @OBL(to) };
concentrate V verb { @INTRANS | @TRANS | @OBL(on) | @TRANS-OBL(on) };
confess V verb { @INTRANS | @TRANS | @THAT | @TO-THAT | @OBL(to) };
consider V verb { @TRANS | @THAT | @WH | @OBJ-RAISING | @ING | @OBJ-PRED | @OBJ-PRED-NP | @OBJ-AS };
consist V verb { @OBL(in) | @OBL(of) };
continue V verb { @INTRANS | @TRANS | @RAISING | @ING | @OBL(with) };
control, dip, drag, fulfil, grab, grip, kidnap, mop, omit, pat, pet, program, sip, slap, spot, stab,
    stun, transmit, trap, trim, unplug, unwrap, whip, zip V verb double @TRANS;
convince, persuade V verb { @TRANS | @OBJ-THAT | @OBJ-CONTROL | @TRANS-OBL(of) };
count V verb { @INTRANS | @TRANS | @OBL(as) | @OBL(on) };
criticise, criticize, exchange, excuse, praise, punish, reward, substitute, thank V verb { @TRANS
    | @TRANS-OBL(for) };
dare V verb { @INTRANS | @CONTROL | @OBJ-CONTROL | @BARE };
debate V verb { @INTRANS | @TRANS | @WH };
decide V verb { @INTRANS | @TRANS | @THAT | @WH | @CONTROL | @OBL(on) };
declare V verb { @TRANS | @THAT | @OBJ-RAISING | @OBJ-PRED | @OBJ-PRED-NP };
define, describe V verb { @TRANS | @WH | @OBJ-AS | @TRANS-OBL(to) };
deny V verb { @TRANS | @DITRANS | @THAT | @ING };
depend V verb { @INTRANS | @WH | @OBL(on) };
deposit, insert, install, place, store V verb { @TRANS | @TRANS-LOC };
differ, emerge, graduate V verb { @INTRANS | @OBL(from) };
disagree V verb { @INTRANS | @THAT | @OBL(about) | @OBL(with) };
discourage, prevent V verb { @TRANS | @OBJ-ING | @TRANS-OBL(from) };
discover V verb { @TRANS | @THAT | @WH | @OBJ-ING };
dispose V verb @OBL(of);
dive V verb also-past(dove) @INTRANS;
dream V verb also(dreamt) { @INTRANS | @TRANS | @THAT | @OBL(about) | @OBL(of) };
drizzle, hail, rain, snow, thunder V verb @WEATHER;
echo V verb oes @INTRANS;
engage, invest V verb { @INTRANS | @TRANS | @OBL(in) | @TRANS-OBL(in) };
enquire, inquire V verb { @INTRANS | @WH | @OBL(about) };
entitle V verb { @OBJ-CONTROL | @TRANS-OBL(to) };
equal V verb may-double @TRANS-NOPASS;
equip V verb double { @TRANS | @TRANS-OBL(with) };
expect V verb { @TRANS | @THAT | @CONTROL | @OBJ-RAISING };
explain V verb { @INTRANS | @TRANS | @THAT | @TO-THAT | @WH | @TRANS-OBL(to) };
fear V verb { @TRANS | @THAT | @OBL(for) };
fit V verb double also(fit) { @INTRANS | @TRANS };
focus V verb may-double { @INTRANS | @TRANS | @OBL(on) | @TRANS-OBL(on) };
fuel V verb may-double @TRANS;
grin V verb double { @INTRANS | @OBL(at) };
guarantee V verb { @TRANS | @DITRANS | @THAT };
guess, realise, realize, recognise, recognize V verb { @INTRANS | @TRANS | @THAT | @WH };
happen V verb { @INTRANS | @RAISING | @IMPERSONAL-THAT | @OBL(to) };
hate, like, love V verb { @TRANS | @OVERT-THAT | @CONTROL | @OBJ-RAISING | @ING };
head V verb { @TRANS | @LOC };
hesitate, struggle V verb { @INTRANS | @CONTROL };
hop, jog V verb double { @INTRANS | @LOC };
hope V verb @NO-PURPOSE { @INTRANS | @THAT | @CONTROL | @OBL(for) };
hunt, search V verb { @INTRANS | @TRANS | @OBL(for) | @TRANS-OBL(for) };
imagine V verb { @TRANS | @THAT | @WH | @ING | @OBJ-ING | @OBJ-AS };
include, involve V verb { @TRANS | @ING | @TRANS-OBL(in) };
intend, need V verb { @TRANS | @CONTROL | @OBJ-RAISING | @ING };
invite V verb { @TRANS | @OBJ-CONTROL | @TRANS-OBL(to) };
kneel V verb also(knelt) @INTRANS;
knit V verb double also(knit) { @INTRANS | @TRANS | @BENEFACTIVE };
label V verb may-double { @TRANS | @OBJ-PRED | @OBJ-PRED-NP | @OBJ-AS };
lack, resemble V verb @TRANS-NOPASS;
last V verb { @INTRANS | @TRANS-NOPASS };
lean V verb also(leant) { @INTRANS | @LOC | @TRANS-LOC };
leap V verb also(leapt) { @INTRANS | @LOC };
learn V verb also(learnt) { @INTRANS | @TRANS | @THAT | @WH | @CONTROL | @OBL(about) };
lie V verb { @INTRANS | @OBL(about) | @OBL(to) };
live V verb { @INTRANS | @TRANS | @LOC };
long V verb { @CONTROL | @OBL(for) };
matter V verb { @INTRANS | @IMPERSONAL-THAT };
mention, suggest V verb @NO-PURPOSE { @TRANS | @THAT | @TO-THAT | @WH | @ING | @TRANS-OBL(to) };
mind V verb @NO-PURPOSE { @INTRANS | @TRANS | @THAT | @WH | @ING | @OBJ-ING };
mow V verb also-participle(mown) @TRANS;
name V verb { @TRANS | @OBJ-PRED-NP | @TRANS-OBL(after) };
nap, nod, rebel, rot, shop, sob V verb double @INTRANS;
notice V verb { @INTRANS | @TRANS | @THAT | @WH | @OBJ-ING };
occur V verb double { @INTRANS | @OBL(to) };
offer V verb { @TRANS | @DITRANS | @CONTROL };
order V verb { @INTRANS | @TRANS | @BENEFACTIVE | @THAT | @OBJ-CONTROL };
paint V verb { @INTRANS | @TRANS | @OBJ-PRED };
panic V verb ck @INTRANS;
participate, persist, specialise, specialize, succeed V verb @NO-PURPOSE { @INTRANS | @OBL(in) };
permit V verb double { @TRANS | @DITRANS | @OBJ-CONTROL };
plan V verb double { @INTRANS | @TRANS | @CONTROL | @OBL(for) | @OBL(on) };
pour V verb { @INTRANS | @TRANS | @WEATHER | @TRANS-LOC | @BENEFACTIVE };
practice, practise V verb { @INTRANS | @TRANS | @ING };
pray V verb { @INTRANS | @THAT | @OBL(for) | @OBL(to) };
prefer V verb double { @TRANS | @THAT | @CONTROL | @OBJ-RAISING | @ING | @TRANS-OBL(to) };
prepare V verb { @INTRANS | @TRANS | @CONTROL | @OBL(for) | @TRANS-OBL(for) };
present V verb { @TRANS | @TRANS-OBL(to) | @TRANS-OBL(with) };
promise V verb @NO-PURPOSE { @INTRANS | @TRANS | @DITRANS | @THAT | @OBJ-THAT | @CONTROL | @PROMISE };
propose V verb { @INTRANS | @TRANS | @THAT | @CONTROL | @ING | @TRANS-OBL(to) };
protest V verb { @INTRANS | @TRANS | @THAT | @OBL(against) };
prove V verb also-participle(proven) { @TRANS | @THAT | @TO-THAT | @WH | @RAISING | @OBJ-RAISING
    | @LINKING | @LINKING-NP | @OBJ-PRED };
provide, supply V verb { @TRANS | @TRANS-OBL(for) | @TRANS-OBL(to) | @TRANS-OBL(with) };
qualify V verb { @INTRANS | @TRANS | @OBL(for) };
quarrel V verb may-double @INTRANS;
recall V verb { @TRANS | @THAT | @WH | @ING };
recommend V verb { @TRANS | @THAT | @ING | @TRANS-OBL(to) };
refer V verb double { @OBL(to) | @TRANS-OBL(to) };
regard V verb @OBJ-AS;
regret V verb double { @TRANS | @THAT | @CONTROL | @ING };
rely V verb @OBL(on);
remain V verb { @INTRANS | @LOC | @LINKING | @LINKING-NP };
remember V verb { @INTRANS | @TRANS | @THAT | @WH | @CONTROL | @ING | @OBJ-ING };
remind V verb { @TRANS | @OBJ-THAT | @OBJ-WH | @OBJ-CONTROL | @TRANS-OBL(about) | @TRANS-OBL(of) };
reply, respond V verb { @INTRANS | @THAT | @OBL(to) };
report V verb { @INTRANS | @TRANS | @THAT | @TO-THAT | @WH | @OBJ-RAISING | @OBL(on)
    | @TRANS-OBL(to) };
request V verb { @TRANS | @THAT | @OBJ-CONTROL };
result V verb { @INTRANS | @OBL(from) | @OBL(in) };
return V verb { @INTRANS | @TRANS | @LOC | @TRANS-OBL(to) };
rob V verb double { @TRANS | @TRANS-OBL(of) };
scream, yell V verb { @INTRANS | @TRANS | @THAT | @OBL(at) };
seem V verb { @RAISING | @LINKING | @LINKING-NP | @IMPERSONAL-THAT | @OBL(like) };
serve V verb { @INTRANS | @TRANS | @DITRANS | @OBL(as) };
sew V verb also-participle(sewn) { @INTRANS | @TRANS | @BENEFACTIVE };
share V verb { @INTRANS | @TRANS | @TRANS-OBL(with) };
shine V verb also(shone) @INTRANS;
shout, whisper V verb @SPEECH { @INTRANS | @TRANS | @THAT | @TO-THAT | @OBL(at) | @OBL(to)
    | @TRANS-OBL(to) };
slip V verb double { @INTRANS | @TRANS | @LOC };
smell V verb also(smelt) { @INTRANS | @TRANS | @LINKING | @OBL(like) | @OBL(of) };
sneak V verb also(snuck) @INTRANS;
sound V verb { @INTRANS | @TRANS | @LINKING | @LINKING-NP | @OBL(like) };
spell V verb also(spelt) { @INTRANS | @TRANS };
spill V verb also(spilt) { @INTRANS | @TRANS };
spoil V verb also(spoilt) { @INTRANS | @TRANS };
stem V verb double @OBL(from);
swell V verb also-participle(swollen) @INTRANS;
talk V verb { @INTRANS | @OBL(about) | @OBL(to) | @OBL(with) | @TRANS-OBL(into) };
taste V verb { @INTRANS | @TRANS | @LINKING | @OBL(like) | @OBL(of) };
tend V verb { @TRANS | @RAISING };
testify V verb { @INTRANS | @THAT };
threaten V verb { @TRANS | @CONTROL | @TRANS-OBL(with) };
toss V verb { @TRANS | @TRANS-LOC | @TWO-OBJECTS };
train V verb { @INTRANS | @TRANS | @OBJ-CONTROL };
travel V verb may-double { @INTRANS | @TRANS | @LOC };
trust V verb { @TRANS | @THAT | @OBJ-CONTROL | @OBL(in) };
volunteer, vote V verb { @INTRANS | @CONTROL | @OBL(for) };
vow V verb { @THAT | @CONTROL };
wait V verb { @INTRANS | @CONTROL | @OBL(for) | @OBL(on) };
want V verb @NO-PURPOSE { @TRANS | @CONTROL | @OBJ-RAISING | @OBJ-PRED };
warn V verb { @TRANS | @THAT | @OBJ-THAT | @OBJ-CONTROL | @TRANS-OBL(about) | @TRANS-OBL(of) };
waste V verb { @TRANS | @OBJ-ING | @TRANS-OBL(on) };
wave V verb @SPEECH { @INTRANS | @TRANS | @TRANS-OBL(to) | @OBL(at) | @OBL(to) };
wish V verb { @INTRANS | @DITRANS | @IRREALIS-THAT | @CONTROL | @OBL(for) };
wonder V verb { @INTRANS | @THAT | @WH | @OBL(about) };
worry V verb { @INTRANS | @TRANS | @THAT | @PSYCH | @OBL(about) };

# Less frequent ones
administer, allocate, applaud, attain, bruise, carve, censor, characterize, complicate, compliment,
    comprise, conceal, condemn, conserve, constitute, deceive, demolish, denote, denounce, depict,
    deploy, deport, detain, discard, disguise, disgust, dismantle, dispatch, distract, divert,
    enact, endanger, endorse, escort, evacuate, extract, forge, formulate, foster, furnish, harass,
    haul, hinder, illuminate, infect, inhabit, inject, intercept, intimidate, invoke, lease,
    legalize, liberate, lure, manipulate, optimize, overturn, pave, pierce, prolong, prosecute,
    reconcile, reconstruct, recreate, recruit, refine, refresh, regain, rename, repeal, replicate,
    restrain, revoke, shorten, simulate, summon, surpass, torture, uncover, underestimate, unveil,
    validate V verb @TRANS;
accumulate, ascend, awaken, blend, brew, choke, circulate, commence, compromise, curl, curse,
    descend, exaggerate, halt, harden, hatch, ignite, penetrate, preach, relocate, scatter,
    stabilize, sway, terminate, tilt, tweet, unfold V verb { @INTRANS | @TRANS };
collide, deteriorate, escalate, originate, reign, speculate, subscribe V verb @INTRANS;
affirm, concede, disclose, proclaim V verb { @TRANS | @THAT };
