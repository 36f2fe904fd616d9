network "Café pump" { format : "DSC"; }
properties {
  type MS_label = choice of [other, hypothesis, informational, problem, fixobs, fixunobs, unfixable, configuration];
  type cost = real, "in €";
  type limits = array of real;
  type note = string;
  type tags = array of string;
  property note = "a <b> & \"c\"\tand\nthen";
}
domain YesNo { 0: no, 1: yes }
node Age { name = "Years in service, <1 or more"; type = discrete[3] { "new", "1 to 5", ">5" }; position = (40, 20); }
node "Größe" { name = "Размер насоса"; type = discrete[2] { "klein", "groß" }; position = (220, 20); tags = [one, "two words"]; }
node Worn { type = discrete domain YesNo; position = (40, 120); MS_label = hypothesis; cost = 12.5; limits = [1, -2e3]; }
node Leak { type = discrete domain YesNo; position = (220, 120); MS_label = hypothesis; note = "it's; {odd}"; }
node "Noise level" { type = discrete[3] { "quiet", "hum", "loud" }; position = (130, 220); MS_label = informational; }
probability(Age) { 0.3333333333333333, 0.4666666666666667, 0.2; }
probability("Größe") { 0.7, 0.3; }
probability(Worn | Age) { (0) = 0.9999999, 1e-7; (1) = 0.75, 0.25; (2) = 0, 1; }
probability(Leak | "Größe", Age) { default = 0.95, 0.05; (0, 2) = 0.6, 0.4; (1, 1) = 0.8, 0.2; }
probability("Noise level" | Worn, Leak) { function = max; (0, 0) = 0.9, 0.08, 0.02; (1, 0) = 0.2, 0.3, 0.5; (0, 1) = 0.5, 0.4, 0.1; }
