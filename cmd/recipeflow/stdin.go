package main

import (
	"context"
	"io"

	"github.com/spf13/cobra"
)

// stdin returns standard input, such that Ctrl-C ends a read that waits for it.
func stdin(cmd *cobra.Command) io.Reader {
	reader, writer := io.Pipe()
	context.AfterFunc(cmd.Context(), func() { writer.CloseWithError(cmd.Context().Err()) })
	go func() {
		_, err := io.Copy(writer, cmd.InOrStdin())
		writer.CloseWithError(err)
	}()
	return reader
}
