package main

import (
	"io"
	"os"
	"strings"
	"testing"
)

// TestReadme runs each command that the README shows with its output.
func TestReadme(t *testing.T) {
	readme, err := os.ReadFile("../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if ran := follow(t, string(readme)); !ran["calc"] || !ran["explain"] || !ran["diff"] {
		t.Errorf("the README runs only %v", ran)
	}
}

// TestHelpExamplesOnTheSample runs, in order, each example in a command's help that needs only the built-in sample.
func TestHelpExamplesOnTheSample(t *testing.T) {
	for _, command := range newRoot().Commands() {
		t.Chdir(t.TempDir())
		for line := range strings.Lines(command.Example) {
			line, isCommand := strings.CutPrefix(strings.TrimSpace(line), "inforce ")
			if !isCommand || !strings.Contains(line, "--sample") || strings.Contains(line, ".yaml") || strings.Contains(line, "://") {
				continue
			}
			var messages strings.Builder
			if status := runLine(t, line, io.Discard, &messages); status != statusDone {
				t.Errorf("inforce %s exited with %d:\n%s", line, status, &messages)
			}
		}
	}
}

// TestSettlementGuide runs each command that the guide shows with its output.
func TestSettlementGuide(t *testing.T) {
	guide, err := os.ReadFile("../../docs/settlement.md")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if ran := follow(t, string(guide)); !ran["settle"] || !ran["statement"] || !ran["replay"] {
		t.Errorf("the guide runs only %v", ran)
	}
}
