package check

var mullDocs = []Doc{
	{
		Rule: MissingField, CWE: []int{908}, Severity: 5.3, Language: "mull",
		Summary:     "Read of a field that an object lacks (μLL)",
		Description: "A μLL program reads a field that the object may not have. An object has the fields of its literal, and those assigned since.",
		Advice:      "Give the object the field from the start.",
		Faulty: `point = { x: 1 };
if nd { point.y = 2; }
height = point.y;`,
		Fixed: `point = { x: 1, y: 0 };
if nd { point.y = 2; }
height = point.y;`,
	},
	{
		Rule: InexactDivision, CWE: []int{682}, Severity: 3.7, Language: "mull",
		Summary:     "Division that leaves a remainder (μLL)",
		Description: "In μLL, `/` is defined only when the divisor divides the dividend exactly.",
		Advice:      "Divide only multiples of the divisor.",
		Faulty: `total = 7;
half = total / 2;`,
		Fixed: `total = 7;
half = (total - 1) / 2;`,
	},
	{
		Rule: TypeMismatch, CWE: []int{843}, Severity: 5.3, Language: "mull",
		Summary: "Field that holds a value of another type (μLL)",
		Description: "A μLL program uses the value of a field as a type that it may not have. " +
			"Type inference cannot rule this out when the field is chosen by a computed key.",
		Advice: "Keep to one type among the fields that a key can select.",
		Faulty: `item = { count: 1 };
item[concat("co", "unt")] = "many";
next = item.count + 1;`,
		Fixed: `item = { count: 1 };
item[concat("co", "unt")] = 9;
next = item.count + 1;`,
	},
}
