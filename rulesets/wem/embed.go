// Package wem holds the Wholesale Electricity Market Rules of Western Australia as a rulebook.
//
// Pass [Files] to engine.Load.
package wem

import "embed"

// Files is the rulebook's folder, with its tests and its sample data.
//
//go:embed *.yaml *.csv */*
var Files embed.FS
