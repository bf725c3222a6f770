package engine

import (
	"errors"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// Place is a place in a file. Line and Column count from 1, and are 0 where they are not known.
type Place struct {
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
}

func (p Place) String() string { return diag.Pos(p).String() }

// Fault is one thing that is wrong with the rules, the data or a request.
type Fault struct {
	Place
	// Code is a stable name for the kind of fault, where it has one.
	Code    string `json:"code,omitempty"`
	Message string `json:"message"`
	// Hint says what to do about it.
	Hint string `json:"hint,omitempty"`
}

func (f Fault) String() string {
	return (&diag.Error{Pos: diag.Pos(f.Place), Message: f.Message, Hint: f.Hint}).Error()
}

// Error holds all of the faults that stopped a call. Use [errors.As] to reach them.
type Error struct {
	Faults []Fault `json:"faults"`
}

// Error returns one line for each fault.
func (e *Error) Error() string {
	lines := make([]string, len(e.Faults))
	for i, fault := range e.Faults {
		lines[i] = fault.String()
	}
	return strings.Join(lines, "\n")
}

// public turns the faults of an internal stage into an [*Error], and leaves any other error as it is.
func public(err error) error {
	var list diag.List
	if one := new(diag.Error); errors.As(err, &one) {
		list = diag.List{one}
	} else if !errors.As(err, &list) {
		return err
	}
	return &Error{Faults: publicFaults(list)}
}

func publicFaults(list diag.List) []Fault {
	faults := make([]Fault, len(list))
	for i, e := range list {
		faults[i] = publicFault(e)
	}
	return faults
}

func publicFault(e *diag.Error) Fault {
	return Fault{Place: Place(e.Pos), Code: e.Code, Message: e.Message, Hint: e.Hint}
}
