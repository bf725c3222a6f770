package yamlfile

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/rulesets/wem"
)

func (t *tree) String() string {
	return fmt.Sprintf("(%d:%d kind %d style %d loss %d %q %v)\n", t.line, t.column, t.kind, t.style, t.loss, t.value, t.content)
}

// agree fails unless the library reads a text as the simple reader does, and reports whether the simple reader took it.
func agree(t *testing.T, content string) bool {
	text, fault := Decode("a.yaml", []byte(content))
	if fault != nil {
		return false
	}
	simple := readSimple(newFile("a.yaml", text))
	if simple == nil {
		return false
	}
	if library, fault := readAny(newFile("a.yaml", text)); fault != nil || library.String() != simple.String() {
		t.Fatalf("%q\nsimple:  %v\nlibrary: %v %v", text, simple, library, fault)
	}
	return true
}

func builtInFiles(t testing.TB) (texts []string) {
	err := fs.WalkDir(wem.Files, ".", func(name string, _ fs.DirEntry, err error) error {
		if Named(name) && !strings.HasPrefix(name, "tests/") {
			content, _ := fs.ReadFile(wem.Files, name)
			texts = append(texts, string(content))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return texts
}

func TestTheSimpleReaderTakesMostOfARealRulebook(t *testing.T) {
	texts, taken := builtInFiles(t), 0
	for _, text := range texts {
		if agree(t, text) {
			taken++
		}
	}
	if t.Logf("took %d of %d files", taken, len(texts)); 4*taken < 3*len(texts) {
		t.Fail()
	}
}

const everyForm = "a:\n  - {b: [1, 'x'], c: -2}  # note\n  - d: |\n      e\n       f\n\n    g: >-\n      h\n      i\n\"j\":\n- k #l\n- >\n  é\nm:\nn:\n  o: \"p\"\n"

func TestTheSimpleReaderAgreesWithTheLibraryOnDamagedFiles(t *testing.T) {
	pieces := []string{"", "", "x", " ", "  ", "\n", "\n\n", "\n  ", "-", "- ", "|", ">-", "[", "]", "{", "}", ",", ": ", ":", " #", "#", `"`, "'", "?", "é", "!", "&", "*", "\\"}
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	for range 30_000 {
		text := everyForm
		for range 1 + random.IntN(4) {
			from := random.IntN(len(text) + 1)
			text = text[:from] + pieces[random.IntN(len(pieces))] + text[min(len(text), from+random.IntN(3)*random.IntN(8)):]
		}
		if agree(t, text) {
			taken++
		}
	}
	if taken < 1000 {
		t.Errorf("only %d files were compared", taken)
	}
}

func FuzzSimpleReader(f *testing.F) {
	f.Add(everyForm)
	f.Fuzz(func(t *testing.T, text string) { agree(t, text) })
}

func BenchmarkRead(b *testing.B) {
	texts := builtInFiles(b)
	b.Run("simple first", func(b *testing.B) {
		for b.Loop() {
			for _, text := range texts {
				if f := newFile("", text); readSimple(f) == nil {
					_, _ = readAny(f)
				}
			}
		}
	})
	b.Run("library", func(b *testing.B) {
		for b.Loop() {
			for _, text := range texts {
				_, _ = readAny(newFile("", text))
			}
		}
	})
}
