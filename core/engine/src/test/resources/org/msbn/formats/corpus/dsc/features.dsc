network features { format : "DSC"; }
properties {
  import standard;
  type cost = real, "in " "euros";
  type limits = array of real;
  type role = choice of [fault, "a sign"];
  type tags = array of string;
  type "name" = string;
  property name = "tab\there \"quoted\" \u{D800}";
  //msbn: tags = [];
}
domain YesNo { 0: no, 1: "yes" }
node A { type = discrete domain YesNo; cost = 2.5; limits = [1, -2e3]; role = "a sign"; tags = one; }
node default { type = discrete[3] { "first" }; //msbn: role = 2.5;
}
node "Noisy or" { type = discrete domain YesNo; }
node Gaps { type = discrete[2]; }
node Orphan { type = discrete[0]; }
probability(A) { na, na; }
probability(default | A) { default = 0.2, 0.3, 0.5; (yes) = 1, 0, 0; }
probability("Noisy or" | A, default) { function = max; (0, 0) = 0.99, 0.01; (1, 0) = 0.5, 0.5; (0, 2) = 0.1, 0.9; }
probability(Gaps | A);
arc (Gaps -> Orphan);
