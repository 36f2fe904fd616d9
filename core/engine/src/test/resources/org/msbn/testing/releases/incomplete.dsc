network draft { }
properties {
  type role = choice of [fault, "a sign"];
  type tags = array of string;
  //msbn: tags = [];
}
node Unassessed { type = discrete[2] { "a", "b" }; role = "a sign"; }
node Unscaled { type = discrete[2] { "a", "b" }; //msbn: role = 2.5;
}
node Gaps { type = discrete[2] { "a", "b" }; }
node Stateless { type = discrete[0]; }
probability(Unassessed) { na, na; }
probability(Unscaled) { 3, 4; }
probability(Gaps | Unscaled) { (1) = 0.1, 0.9; }
arc (Gaps -> Stateless);
