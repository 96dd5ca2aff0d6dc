// Command recipeflow parses recipes into flow graphs, stores them and searches them.
package main

import (
	"context"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
)

func main() {
	// The live heap is small and garbage comes fast, so Go's default would collect every few requests or recipes.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(300)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal asks the command to finish; a second ends the process.
	context.AfterFunc(ctx, stop)
	os.Exit(execute(ctx, newRootCommand(new(app))))
}
