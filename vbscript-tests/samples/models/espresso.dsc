network "espresso"
{
}

properties
{
	type MS_label = choice of
		[other,hypothesis,informational,problem,fixobs,fixunobs,unfixable,configuration];
}

node Scale
{
	name = "Limescale in the boiler";
	type = discrete[2] { "Clean", "Scaled" };
	MS_label = hypothesis;
}

node Grind
{
	name = "Setting of the grinder";
	type = discrete[2] { "Right", "TooFine" };
	MS_label = hypothesis;
}

node Flow
{
	name = "Flow of the coffee";
	type = discrete[2] { "Normal", "Slow" };
	MS_label = informational;
}

node Heat
{
	name = "Temperature in the cup";
	type = discrete[2] { "Hot", "Lukewarm" };
	MS_label = informational;
}

node Taste
{
	name = "Taste of the coffee";
	type = discrete[2] { "Good", "Bitter" };
	MS_label = informational;
}

probability(Scale)
{
	0.85, 0.15;
}

probability(Grind)
{
	0.8, 0.2;
}

probability(Flow|Scale,Grind)
{
	(0, 0) = 0.97, 0.03;
	(0, 1) = 0.2, 0.8;
	(1, 0) = 0.3, 0.7;
	(1, 1) = 0.05, 0.95;
}

probability(Heat|Scale)
{
	(0) = 0.95, 0.05;
	(1) = 0.1, 0.9;
}

probability(Taste|Grind)
{
	(0) = 0.8, 0.2;
	(1) = 0.35, 0.65;
}
