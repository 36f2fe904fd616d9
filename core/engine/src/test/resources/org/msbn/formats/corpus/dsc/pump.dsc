network "pump" { version = 1; creator = "us"; }
node Age { name = "Âge of the pump"; type = discrete[3] { "new", "worn", "old" }; position = (120, 40); }
node Dirt { type = discrete[2] { no, yes }; }
node Leak { type is discrete[2] = { "no", "yes" }; }
probability(Age) { 0.5, .3, 2E-001; }
probability(Dirt) { () = 0.9, 0.1; }
/* The rows come in any order, by position or by name. */
probability(Leak | Dirt, Age) {
  (1, 2) = 0.1, 0.9;
  (no, "new") = 0.99, 0.01;
  (0, 1) = 0.8, 0.2;
  (0, 2) = 0.6, 0.4;
  (1, 0) = 0.7, 0.3;
  (yes, worn) = 0.45, 0.55; // the last
}
