belief network "pump"
node Age {
  name : "Âge of the pump";
  type : discrete [ 3 ] = { "new", "worn", "old" };
  position : (120, 40);
}
node Dirt {
  type : discrete [ 2 ] = { "no", "yes" };
}
node Leak {
  type : discrete [ 2 ] = { "no", "yes" };
}
probability ( Age ) {
   0.5, 0.3, 0.2;
}
probability ( Dirt ) {
   0.9, 0.1;
}
probability ( Leak | Dirt, Age ) {
  (0, 0) : 0.99, 0.01;
  (1, 0) : 0.7, 0.3;
  (0, 1) : 0.8, 0.2;
  (1, 1) : 0.45, 0.55;
  (0, 2) : 0.6, 0.4;
  (1, 2) : 0.1, 0.9;
}
