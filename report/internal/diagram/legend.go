package diagram

// Symbol is a line of the legend.
type Symbol struct {
	Key     string `json:"key"` // a Kind of mark, or one of the constants below
	Meaning string `json:"meaning"`
}

// The keys of the symbols that are not marks.
const (
	MustArrow  = "must"
	MayArrow   = "may"
	SummaryBox = "summary"
	FreedBox   = "freed"
	DoubtedBox = "doubted"
	Changed    = "changed"
	Either     = "either"
)

// Legend has every symbol, in order. A picture shows those that it uses.
var Legend = []Symbol{
	{MustArrow, "must point to"},
	{MayArrow, "may point to"},
	{Changed, "differs from a preceding block"},
	{Either, "one of these"},
	{SummaryBox, "summary of several blocks"},
	{FreedBox, "no longer exists"},
	{DoubtedBox, "may no longer exist"},
	{string(Null), "the null pointer"},
	{string(Unknown), "an untracked address"},
	{string(Unset), "not written yet"},
	{string(Elided), "left out of the picture"},
}
