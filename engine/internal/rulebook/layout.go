package rulebook

import "github.com/inforce-rules/inforce/engine/internal/diag"

// Layout says how to read a kind of file that someone else designed, whose headings are not the rulebook's names.
type Layout struct {
	ID, Title string
	Columns   []LayoutColumn
	Ignore    []string   // headings that are passed over without a warning
	By        string     // the heading of a column that says which terms a row gives
	Numbers   *Dimension // a numbered entity that the file leaves out: rows with the same indices are 1, 2, 3 …
	Day       string     // the heading of a column that must hold the day of the row's period
	Time      *LayoutTime
	Meters    *MeterLayout // set for a NEM12 file, in place of all the above
	Pos       diag.Pos
}

// LayoutColumn maps a heading to a dimension or a term.
type LayoutColumn struct {
	Heading string
	Name    string
	When    string // the word in the layout's By column for which this holds, if it holds for only some rows
	Note    string // told to the user when a run uses the column
	Pos     diag.Pos
}

// LayoutTime is a period that is spread over three columns: a calendar date, an hour, and a count from 1 within the hour.
type LayoutTime struct {
	Period               *Dimension
	Date, Hour, Interval string
}

// MeterLayout maps the channels of a NEM12 file to terms.
type MeterLayout struct {
	Entity, Period *Dimension
	Offset         *int64 // of the file's clock from UTC in seconds, if it is not the rulebook's clock
	Channels       []MeterChannel
}

// MeterChannel is a term that holds the sum of a meter's channels of one kind.
type MeterChannel struct {
	Letter     byte // that starts the channels' suffixes
	Term, Unit string
	Pos        diag.Pos
}
