package yamlfile

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// Pair is one entry of a mapping.
type Pair struct {
	Name       string // the key's text
	Key, Value Node
}

// Pairs returns a mapping's entries in order. A repeated key is a fault, and is left out.
func (n Node) Pairs() []Pair { return Join([]Node{n}) }

// Join returns the entries of several mappings, as if they were one.
func Join(mappings []Node) []Pair {
	var pairs []Pair
	const fewKeys = 16
	places := map[string]int{} // from 1, of each key past the first few
	for _, n := range mappings {
		if !n.IsMapping() {
			if !n.IsEmpty() {
				n.Errorf("keys and values are needed here").WithHint("write each as key: value, on a line of its own")
			}
			continue
		}
		pairs = slices.Grow(pairs, len(n.node.content)/2)
		for entry := range slices.Chunk(n.node.content, 2) {
			key := n.child(entry[0])
			name := key.Words()
			first := max(places[name]-1, slices.IndexFunc(pairs[:min(len(pairs), fewKeys)], func(pair Pair) bool { return pair.Name == name }))
			if first >= 0 {
				key.Errorf("%s is given twice; it is also at %s", name, pairs[first].Key.Pos()).WithHint("keep one, or join the two")
			} else if key.IsScalar() {
				if pairs = append(pairs, Pair{name, key, n.child(entry[1])}); len(pairs) > fewKeys {
					places[name] = len(pairs)
				}
			}
		}
	}
	return pairs
}

// Fields is a mapping whose keys are fixed.
type Fields struct {
	mapping Node
	pairs   []Pair
}

// Fields returns a mapping that may have only the known keys.
func (n Node) Fields(known ...string) Fields {
	pairs := slices.DeleteFunc(n.Pairs(), func(pair Pair) bool {
		if slices.Contains(known, pair.Name) {
			return false
		}
		fault := pair.Key.Errorf("unknown key %q", pair.Name)
		if n.node.style&yaml.FlowStyle != 0 && pair.Value.IsEmpty() {
			fault.WithHint("inside { }, a comma ends the value; put the whole value in quotes")
		} else {
			fault.WithHint("the keys here are %s", strings.Join(known, ", ")).Suggest(pair.Name, known)
		}
		return true
	})
	return Fields{n, pairs}
}

// Get returns a key's value, which is absent if the key is.
func (f Fields) Get(key string) Node {
	for _, pair := range f.pairs {
		if pair.Name == key {
			return pair.Value
		}
	}
	return Node{}
}

// Need is [Fields.Get] for a key that must be given a value.
func (f Fields) Need(key string) Node {
	value := f.Get(key)
	if !value.IsEmpty() {
		return value
	}
	if value.Exists() {
		value.Errorf("%s has no value", key)
	} else if f.mapping.IsMapping() || f.mapping.IsEmpty() {
		f.mapping.Errorf("the key %s is missing", key)
	}
	return Node{}
}

// Pairs returns the known entries in order.
func (f Fields) Pairs() []Pair { return f.pairs }
