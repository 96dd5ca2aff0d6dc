package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
)

const (
	exitFailure   = 1
	exitWrongCall = 2
)

// errReported ends a command as a failure that it has already explained.
var errReported = errors.New("already reported")

// usageError is a fault in how a command was called.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func usageErrorf(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}

// execute runs the command line, explains a failure in one line and returns the exit code.
func execute(ctx context.Context, root *cobra.Command) int {
	// Cobra does not tell its own errors apart, but they all come before a command starts.
	started := false
	usage.Prepare(root)
	beforeEachRun(root, func() { started = true })
	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	err = asWrongCall(err)
	code, message := exitFailure, oneLine(withoutSystemCall(err))
	if !started {
		message = oneLine(usage.Explain(cmd, err))
	}
	if !started || errors.As(err, new(usageError)) {
		code, message = exitWrongCall, fmt.Sprintf("%s (see %s --help)", message, cmd.CommandPath())
	}
	if errors.Is(err, store.ErrDamaged) && !cmd.Flags().Changed("rebuild") {
		message += "; recipeflow check --rebuild saves what can still be read"
	}
	if ctx.Err() != nil && errors.Is(err, context.Canceled) {
		message = "interrupted"
	}
	if !errors.Is(err, errReported) {
		fmt.Fprintln(root.ErrOrStderr(), "recipeflow:", message)
	}
	return code
}

// asWrongCall blames the command line for a fault in what the collection was asked. An argument has the name of its flag.
func asWrongCall(err error) error {
	fault, ok := errors.AsType[*collection.Fault](err)
	switch {
	case !ok || fault.Code != collection.BadInput && fault.Code != collection.BadCursor && fault.Code != collection.LimitExceeded:
		return err
	case fault.Argument != "":
		return usageErrorf("--%w", fault)
	}
	return usageError{err}
}

func beforeEachRun(cmd *cobra.Command, before func()) {
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			before()
			return run(cmd, args)
		}
	}
	for _, child := range cmd.Commands() {
		beforeEachRun(child, before)
	}
}

// withoutSystemCall makes "soup.md: is a directory" of "soup.md: read soup.md: is a directory".
func withoutSystemCall(err error) string {
	cause, ok := errors.AsType[*fs.PathError](err)
	if !ok || cause.Op != "open" && cause.Op != "read" {
		return err.Error()
	}
	place := cause.Path + ": "
	return strings.NewReplacer(place+cause.Op+" "+place, place, cause.Op+" "+place, place).Replace(err.Error())
}

func oneLine(message string) string {
	var lines []string
	for line := range strings.Lines(message) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return terminal.Plain(strings.Join(lines, " "))
}
