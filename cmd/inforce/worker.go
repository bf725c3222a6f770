package main

import "github.com/spf13/cobra"

func newWorkerCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "worker --queue URL",
		Short:   "Calculate the shards of other machines' long runs",
		GroupID: groupCalculate,
		Args:    cobra.NoArgs,
		Long: `Worker calculates the shards that calc, impact and settle send with --queue, one
at a time on all cores, until it is stopped. It needs no rulebook, data or disk:
all of that comes through the database. It takes shards only from the same
version of inforce. Ctrl-C gives back the shard that it has.

Give the password in PGPASSWORD or ~/.pgpass, where other users cannot see it.`,
		Example: `  inforce worker --queue postgres://inforce@localhost/inforce`,
		RunE: func(command *cobra.Command, _ []string) error {
			database, err := openQueue(command)
			if err != nil {
				return err
			}
			defer database.Close()
			return database.Work(command.Context())
		},
	}
	command.Flags().String("queue", "", "take shards from the PostgreSQL database at `URL`")
	cobra.CheckErr(command.MarkFlagRequired("queue"))
	return command
}
