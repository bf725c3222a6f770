// Inforce calculates under the rules in force on any date, explains each figure, and shows what an amendment would change.
//
// Results go to standard output, and warnings, progress and errors to standard error. The exit status is 0 when done, 1
// when the rules, the data or a check failed, and 2 for wrong usage.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
)

const (
	statusDone   = 0
	statusFailed = 1
	statusUsage  = 2
)

// errReported fails a command whose result has already said what is wrong, as lint's does.
var errReported = errors.New("a check failed")

// usageError is a mistake in the command line itself.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// failure is an error from a command's own work. Any other comes from reading the command line.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	os.Exit(execute(ctx, newRoot()))
}

// execute runs the command line, reports any error, and returns the exit status.
func execute(ctx context.Context, root *cobra.Command) int {
	markFailures(root)
	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return statusDone
	case errors.Is(err, errReported):
		return statusFailed
	case errors.Is(err, context.Canceled):
		root.PrintErrln("interrupted; nothing was written")
		return statusFailed
	case isUsage(err):
		root.PrintErrf("%s\nrun '%s --help' for usage\n", withoutPasswords(err), command.CommandPath())
		return statusUsage
	}
	root.PrintErrln(withoutPasswords(err))
	return statusFailed
}

func isUsage(err error) bool {
	return errors.As(err, new(usageError)) || !errors.As(err, new(failure))
}

func markFailures(command *cobra.Command) {
	if run := command.RunE; run != nil {
		command.RunE = func(command *cobra.Command, args []string) error {
			if err := run(command, args); err != nil {
				return failure{err}
			}
			return nil
		}
	}
	for _, child := range command.Commands() {
		markFailures(child)
	}
}
