package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

var tutorialBlock = regexp.MustCompile("(?ms)^```(console|diff) ?(\\S*)\n(.*?)^```$")

// TestTutorial follows docs/tutorial.md as a reader would: it makes each edit, and runs each command.
func TestTutorial(t *testing.T) {
	tutorial, err := os.ReadFile("../../docs/tutorial.md")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	ran := map[string]bool{}
	for _, block := range tutorialBlock.FindAllStringSubmatch(string(tutorial), -1) {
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
	for _, command := range []string{"new", "lint", "test", "diff", "impact", "instrument"} {
		if !ran[command] {
			t.Errorf("the tutorial does not run %s", command)
		}
	}
}

// runAsShown runs a command and compares what it prints, in which … stands for anything.
func runAsShown(t *testing.T, line, shown string) {
	var printed strings.Builder
	root := newRoot()
	root.SetArgs(strings.Fields(line))
	root.SetOut(&printed)
	root.SetErr(&printed)
	status := execute(t.Context(), root)
	pattern := strings.NewReplacer("…\n", ".*", "…", ".*").Replace(regexp.QuoteMeta(shown))
	if status != statusDone || !regexp.MustCompile(`(?s)^`+pattern+`$`).MatchString(printed.String()) {
		t.Fatalf("inforce %s exited with %d and printed\n%s\nbut the tutorial shows\n%s", line, status, &printed, shown)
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
