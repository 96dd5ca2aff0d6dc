package main

import (
	"bytes"
	"io"
	"os"
	"strings"
	"testing"
)

func TestCtrlCEndsAWaitForStandardInput(t *testing.T) {
	t.Parallel()
	for _, call := range []string{"import -", "parse -", "compare - -", "eval -"} {
		u := newUser(t)
		var said bytes.Buffer
		cmd := u.command(strings.Fields(call)...)
		cmd.Stderr = &said
		feed, err := cmd.StdinPipe()
		u.must(err)
		u.must(cmd.Start())
		// This is more than a pipe holds, so the command is reading when the signal comes.
		_, err = io.WriteString(feed, strings.Repeat("\n", 1<<20))
		u.must(err)
		u.must(cmd.Process.Signal(os.Interrupt))
		_ = cmd.Wait()
		if cmd.ProcessState.ExitCode() != 1 || said.String() != "recipeflow: interrupted\n" {
			t.Errorf("%s ends with %v and %q", call, cmd.ProcessState, &said)
		}
	}
}
