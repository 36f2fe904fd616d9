network "clinic" { }

properties
{
	type MSBN_DefinitionVersion = string;
	type MSBN_Formula = string;
	type MSBN_Intervals = string;
	type MSBN_Kind = string;
	type MSBN_Values = string;
	type Note = string;
	MSBN_DefinitionVersion = "1";
}

node Age
{
	type = discrete[2] { "Young", "Old" };
	MSBN_Intervals = "0 60 inf";
	Note = "In years";
}

node Cost
{
	type = discrete[0] { };
	MSBN_Formula = "NORMAL(10, 1) * Dose";
	MSBN_Kind = "continuous";
}

node Dose
{
	type = discrete[2] { "None", "Full" };
	MSBN_Formula = "IF(Age = \"Old\", 2.5, 0)";
	MSBN_Values = "0 2.5";
}

probability(Age) { 0.7, 0.3; }
arc ( Dose -> Cost );
probability(Dose|Age) { (0) = 1, 0; (1) = 0, 1; }
