package main

import (
	"io"
	"os"
	"regexp"
	"strings"
	"testing"
)

var (
	tutorialBlock = regexp.MustCompile("(?ms)^```(console|diff) ?(\\S*)\n(.*?)^```$")
	shellWord     = regexp.MustCompile(`'[^']*'|"[^"]*"|\S+`)
)

// TestTutorial follows docs/tutorial.md as a reader would: it makes each edit, and runs each command.
func TestTutorial(t *testing.T) {
	tutorial, err := os.ReadFile("../../docs/tutorial.md")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	ran := follow(t, string(tutorial))
	for _, command := range []string{"new", "lint", "test", "diff", "impact", "instrument"} {
		if !ran[command] {
			t.Errorf("the tutorial does not run %s", command)
		}
	}
}

// follow makes each edit and runs each command that a page shows, and returns the commands that it ran.
func follow(t *testing.T, page string) map[string]bool {
	ran := map[string]bool{}
	for _, block := range tutorialBlock.FindAllStringSubmatch(page, -1) {
		if block[1] == "diff" {
			editAsShown(t, block[2], block[3])
			continue
		}
		for _, step := range strings.Split(block[3], "$ inforce ")[1:] {
			line, shown, _ := strings.Cut(step, "\n")
			runAsShown(t, line, shown)
			ran[strings.Fields(line)[0]] = true
		}
	}
	return ran
}

// runLine runs a command line, in which quotes hold an argument together, and returns its exit status.
func runLine(t *testing.T, line string, stdout, stderr io.Writer) int {
	var args []string
	for _, argument := range shellWord.FindAllString(line, -1) {
		args = append(args, strings.Trim(argument, `'"`))
	}
	t.Setenv(ledgerVariable, "") // never the developer's own
	root := newRoot()
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	return execute(t.Context(), root)
}

// runAsShown runs a command and compares what it prints, in which … stands for anything.
func runAsShown(t *testing.T, line, shown string) {
	var printed strings.Builder
	status := runLine(t, line, &printed, &printed)
	pattern := strings.NewReplacer("…\n", ".*", "…", ".*").Replace(regexp.QuoteMeta(shown))
	if status != statusDone || !regexp.MustCompile(`(?s)^`+pattern+`$`).MatchString(printed.String()) {
		t.Fatalf("inforce %s exited with %d and printed\n%s\nbut the page shows\n%s", line, status, &printed, shown)
	}
}

// editAsShown puts the lines marked + in place of those marked -, or else at the end of the file.
func editAsShown(t *testing.T, name, edit string) {
	content, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	lines := map[byte]string{}
	for line := range strings.Lines(edit) {
		lines[line[0]] += line[1:]
	}
	text := string(content) + lines['+']
	if lines['-'] != "" {
		if strings.Count(string(content), lines['-']) != 1 {
			t.Fatalf("%s does not have this once:\n%s", name, lines['-'])
		}
		text = strings.Replace(string(content), lines['-'], lines['+'], 1)
	}
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}
