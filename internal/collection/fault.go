package collection

import (
	"fmt"
	"strings"
)

// The codes of faults, which the API promises to its clients.
const (
	BadInput      = "BAD_INPUT"
	BadCursor     = "BAD_CURSOR"
	BadCorrection = "BAD_CORRECTION"
	Conflict      = "CONFLICT"
	LimitExceeded = "LIMIT_EXCEEDED"
	NotFound      = "NOT_FOUND"
	Forbidden     = "FORBIDDEN"
)

// Fault is an error in what was asked, worded for whoever asked.
type Fault struct {
	Code string
	// Argument, if set, is the subject of Message. A front end may spell it in its own way, as --first.
	Argument string
	Message  string
	Details  map[string]any
}

func (f *Fault) Error() string { return strings.TrimSpace(f.Argument + " " + f.Message) }

var errNoParser = &Fault{Code: Forbidden, Message: "this server has no parser"}

func badInput(message string) *Fault { return &Fault{Code: BadInput, Message: message} }

func badArgument(argument, message string) *Fault {
	return &Fault{Code: BadInput, Argument: argument, Message: message}
}

// overLimit names the limit and its value, which the format takes.
func overLimit(name string, limit int, format string) *Fault {
	return &Fault{Code: LimitExceeded, Message: fmt.Sprintf(format, limit), Details: map[string]any{"limit": name, "max": limit}}
}

func notFound(id, message string) *Fault {
	return &Fault{Code: NotFound, Message: message, Details: map[string]any{"id": id}}
}
