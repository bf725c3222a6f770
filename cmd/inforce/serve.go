package main

import (
	"cmp"
	"fmt"
	"log"
	"net"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/workbench"
	"github.com/inforce-rules/inforce/engine"
)

const (
	tokenVariable = "INFORCE_TOKEN"
	mebibyte      = 1 << 20
)

func newServeCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "serve",
		GroupID: groupCalculate,
		Short:   "Open the workbench in a browser, and serve the HTTP API",
		Long: `Serve runs the workbench: web pages on which to read and compare the rules,
calculate, see a draft's impact and try changes. It prints the address to open.
/openapi.json describes the same operations as an HTTP API.

It answers this computer alone unless --addr says otherwise. Then it needs a
token of at least 16 characters in the environment variable ` + tokenVariable + `.

With --rules it reads the rulebook again whenever a file in it changes. With
--ledger it also shows that ledger's runs, statements and adjustments.`,
		Example: `  inforce serve
  inforce serve --rules my-rules/ --addr localhost:9000
  inforce serve --ledger inforce-ledger.sqlite`,
		Args: cobra.NoArgs,
	}
	config := workbench.Config{Limits: workbench.DefaultLimits(), Version: programVersion()}
	flags := command.Flags()
	address := flags.String("addr", "127.0.0.1:8420", "listen at `HOST:PORT`; port 0 takes any that is free")
	flags.StringArrayVar(&config.Hosts, "host", nil, "a `NAME` by which others reach the server; may repeat")
	flags.String("ledger", "", "show every visitor the runs in this SQLite `FILE` or postgres:// URL")
	upload := flags.Int64("max-upload", config.Limits.Upload/mebibyte, "the most `MiB` in a request")
	memory := flags.Int64("max-memory", config.Limits.Memory/mebibyte, "the most `MiB` for all requests together")
	flags.DurationVar(&config.Limits.Time, "max-time", config.Limits.Time, "the longest `TIME` for a request")
	flags.IntVar(&config.Limits.Runs, "max-runs", config.Limits.Runs, "calculate `N` requests at once")
	command.RunE = func(command *cobra.Command, _ []string) error {
		if min(*upload, *memory, int64(config.Limits.Time), int64(config.Limits.Runs)) <= 0 || max(*upload, *memory) >= 1<<30 {
			return usagef("each limit must be above 0, and a size must be below 2^30 MiB")
		}
		config.Limits.Upload, config.Limits.Memory = *upload*mebibyte, *memory*mebibyte
		config.Token, config.Watch = os.Getenv(tokenVariable), command.Flag("rules").Value.String()
		config.Open = func() (*engine.Rulebook, error) { return openFolder(command) }
		config.Log = log.New(command.ErrOrStderr(), "", log.LstdFlags)
		if !flags.Changed("ledger") { // the default ledger is not shown unasked
			return serve(command, *address, config)
		}
		return withLedger(command, func(books *ledger.Ledger) error {
			config.Ledger = books
			return serve(command, *address, config)
		})
	}
	return command
}

func serve(command *cobra.Command, address string, config workbench.Config) error {
	at, err := net.ResolveTCPAddr("tcp", address)
	if err != nil || address == "" {
		return usagef("--addr %q is not a HOST:PORT of this computer, such as localhost:8420", address)
	}
	if err := config.CheckExposure(at.IP); err != nil {
		return usagef("%v; put one in the environment variable %s", err, tokenVariable)
	}
	host, _, _ := net.SplitHostPort(address)
	if host != "" {
		config.Hosts = append(config.Hosts, host)
	}
	server, err := workbench.New(config)
	if err != nil {
		return err
	}
	listener, err := net.ListenTCP("tcp", at)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(config.Limits.Memory))
	if at.IP.IsUnspecified() {
		host = ""
	}
	_, port, _ := net.SplitHostPort(listener.Addr().String())
	fmt.Fprintf(command.OutOrStdout(), "http://%s/\n", net.JoinHostPort(cmp.Or(host, "localhost"), port))
	command.PrintErrln("Open that address in a browser. Ctrl-C stops the server.")
	if !at.IP.IsLoopback() {
		command.PrintErrln("note: the traffic is not encrypted; put the server behind a proxy that adds TLS")
	}
	return server.Serve(command.Context(), listener)
}
