package main

import (
	"errors"
	"fmt"
	"sync"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/queue"
	"github.com/inforce-rules/inforce/engine"
)

// addShardFlags adds the flags that say how a long run is divided. It wraps the command's RunE, so that must be set.
func addShardFlags(command *cobra.Command, request *engine.Request) {
	flags, run := command.Flags(), command.RunE
	flags.String("queue", "", "have the shards calculated by workers, through the PostgreSQL database at `URL`")
	flags.Int64Var(&request.ShardCells, "shard-cells", 0, "read and calculate about `N` cells at a time (default 24000000)")
	command.RunE = func(command *cobra.Command, args []string) error {
		if flags.Changed("shard-cells") && request.ShardCells < 1 {
			return usagef("--shard-cells needs a number above 0")
		} else if !flags.Changed("queue") {
			return run(command, args)
		}
		database, err := openQueue(command)
		if err != nil {
			return err
		}
		defer database.Close()
		sender, err := database.Sender()
		if err != nil {
			return err
		}
		request.Queue, sender.Verbose = sender, !isTerminal(command.ErrOrStderr()) // a terminal has the bar
		return run(command, args)
	}
}

// openQueue connects to the database that --queue names.
func openQueue(command *cobra.Command) (*queue.Database, error) {
	program, err := programIdentity()
	if err != nil {
		return nil, err
	}
	var mu sync.Mutex
	screen, clearLine := command.ErrOrStderr(), ""
	if isTerminal(screen) {
		clearLine = "\r\x1b[K"
	}
	database, err := queue.Open(command.Context(), command.Flag("queue").Value.String(), program, func(format string, args ...any) {
		mu.Lock()
		defer mu.Unlock()
		fmt.Fprintln(screen, clearLine+fmt.Sprintf(format, args...))
	})
	if errors.Is(err, queue.ErrAddress) {
		return nil, usageError{err}
	}
	return database, err
}
