package rulebook

import (
	"slices"
	"strings"
	"unicode"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// isName reports whether a formula could use text as a name.
func isName(text string) bool {
	for i, r := range text {
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
			return false
		}
	}
	return text != ""
}

func checkName(at yamlfile.Node, name string) bool {
	if !isName(name) {
		at.Errorf("%q cannot be a name", name).WithHint("use letters, digits and _, and start with a letter")
	}
	return isName(name)
}

func (l *loader) addDimension(key yamlfile.Node) *Dimension {
	dimension := &Dimension{Name: key.Words()}
	if _, builtIn := plainTypes[dimension.Name]; builtIn {
		key.Errorf("%s is the name of a type, so it cannot be a period or an entity", dimension.Name)
	} else if l.book.Dimensions[dimension.Name] != nil {
		key.Errorf("there is already a period or an entity called %s", dimension.Name)
	} else if checkName(key, dimension.Name) {
		l.book.Dimensions[dimension.Name] = dimension
	}
	return dimension
}

func (l *loader) readPeriods(values []yamlfile.Node) {
	for _, pair := range yamlfile.Join(values) {
		kind, err := period.NewKind(pair.Value.Words(), l.book.Clock)
		if err != nil {
			pair.Value.Errorf("%v", err)
			kind = period.Days(l.book.Clock)
		}
		l.addDimension(pair.Key).Period = kind
	}
}

func (l *loader) readEntities(values []yamlfile.Node) {
	var pairs []yamlfile.Pair
	for _, value := range values {
		if value.IsMapping() {
			pairs = append(pairs, value.Pairs()...)
			continue
		}
		for _, item := range value.Items() {
			pairs = append(pairs, yamlfile.Pair{Key: item})
		}
	}
	aliases := map[*Dimension]yamlfile.Node{}
	for _, pair := range pairs {
		switch entity := l.addDimension(pair.Key); {
		case pair.Value.IsEmpty():
		case !pair.Value.IsScalar():
			entity.Members = distinctTexts(pair.Value)
		case pair.Value.Words() == "numbered":
			entity.Numbered = true
		case strings.HasPrefix(pair.Value.Words(), "same as "):
			aliases[entity] = pair.Value
		default:
			pair.Value.Errorf("%q does not describe an entity", pair.Value.Words()).
				WithHint("leave it blank, list the members in [ ], or write `numbered` or `same as` another entity")
		}
	}
	for entity, value := range aliases {
		name := strings.TrimSpace(strings.TrimPrefix(value.Words(), "same as "))
		switch other := l.book.Dimensions[name]; {
		case other == nil || other.Period != nil:
			value.Errorf("there is no entity %s", name).Suggest(name, names(l.book.Dimensions))
		case aliases[other].Exists():
			value.Errorf("%s is itself a second name", name).WithHint("name the entity that holds the members")
		default:
			entity.SameAs = other
		}
	}
}

// distinctTexts reads a list of at least one text, with none blank or repeated.
func distinctTexts(list yamlfile.Node) []string {
	var texts []string
	for _, item := range list.Items() {
		switch text := item.Words(); {
		case text == "":
			item.Errorf("this item is blank")
		case slices.Contains(texts, text):
			item.Errorf("%s is listed twice", text)
		default:
			texts = append(texts, text)
		}
	}
	if len(texts) == 0 && !list.IsMapping() {
		list.Errorf("this list is empty")
	}
	return texts
}

// dimension returns the period or entity that a node names, or nil.
func (l *loader) dimension(at yamlfile.Node, name string) *Dimension {
	dimension := l.book.Dimensions[name]
	if dimension == nil {
		at.Errorf("the rulebook has no period or entity %s", name).WithHint("add it to rulebook.yaml").Suggest(name, names(l.book.Dimensions))
	}
	return dimension
}
