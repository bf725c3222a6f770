package submission

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

type object = map[string]any

// Schema returns the JSON Schema of a kind, for every version of the rules at once.
func Schema(book *rulebook.Rulebook, kind *rulebook.Submission) ([]byte, error) {
	declared := Declarations(book)
	root := itemSchema(kind.Fields, nil, declared)
	if kind.Open() {
		root = openSchema(book, kind, declared)
	}
	root[schemaKey], root["title"] = "http://json-schema.org/draft-07/schema#", kind.Title
	if kind.About != "" {
		root["description"] = kind.About
	}
	properties := root["properties"].(object)
	properties[rulebook.KindKey], properties[schemaKey] = object{"const": kind.Name}, object{"type": "string"}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(root)
	return text.Bytes(), err
}

func itemSchema(fields rulebook.Fields, around []*rulebook.Dimension, declared map[string][]*rulebook.Term) object {
	around = slices.Clone(around)
	for _, field := range fields {
		if field.Dimension != nil {
			around = append(around, field.Dimension)
		}
	}
	properties, required := object{}, []string{}
	for _, field := range fields {
		switch {
		case field.Dimension != nil:
			properties[field.Key] = memberSchema(field.Dimension)
		case field.Term != "":
			properties[field.Key] = termSchema(declared[field.Term])
		default:
			properties[field.Key] = object{"type": []string{"array", "null"}, "items": itemSchema(field.Items, around, declared)}
		}
		if !field.Optional(around) {
			required = append(required, field.Key)
		}
	}
	return object{"type": "object", "additionalProperties": false, "properties": properties, "required": required}
}

// openSchema describes every dimension, and the terms that checks name. Any other key is a term, or a list of more items.
func openSchema(book *rulebook.Rulebook, kind *rulebook.Submission, declared map[string][]*rulebook.Term) object {
	properties := object{}
	for name, dimension := range book.Dimensions {
		properties[name] = memberSchema(dimension)
	}
	for _, c := range Stated(book, kind) {
		for _, source := range c.Sources() {
			for _, word := range source.Words() {
				if terms := declared[word]; terms != nil && terms[0].Kind == rulebook.Input {
					properties[word] = termSchema(terms)
				}
			}
		}
	}
	others := object{"type": []string{"string", "number", "boolean", "null", "array"}, "items": object{"$ref": "#"}}
	return object{"type": "object", "properties": properties, "additionalProperties": others}
}

func memberSchema(dimension *rulebook.Dimension) object {
	schema := typeSchema(rulebook.MemberOf(dimension), nil)
	schema["description"] = "The " + dimension.Name + "."
	if dimension.Period != nil {
		schema["description"] = "The " + dimension.Name + ", written by its start."
	}
	return schema
}

// termSchema allows what any version of a term does, and no value.
func termSchema(terms []*rulebook.Term) object {
	forms := []object{{"type": "null"}}
	var description string
	for _, term := range terms {
		form := typeSchema(term.Type, term.Values)
		if !slices.ContainsFunc(forms, func(other object) bool { return sameJSON(form, other) }) {
			forms = append(forms, form)
		}
		about := term.Name + ": " + cmp.Or(term.About, "a "+term.Type.String()+".")
		if term.Unit.Text != "" {
			about += " In " + term.Unit.Text + "."
		}
		description = cmp.Or(description, about)
	}
	return object{"description": description, "anyOf": forms}
}

func sameJSON(a, b object) bool {
	first, _ := json.Marshal(a) // they hold only texts and lists of texts
	second, _ := json.Marshal(b)
	return bytes.Equal(first, second)
}

func typeSchema(t rulebook.Type, values []string) object {
	const day, time = `^\d{4}-\d\d-\d\d`, `[T ]\d\d:\d\d(:\d\d)?(Z|[-+]\d\d:\d\d)?`
	if t.Kind == rulebook.Member {
		values = t.Dimension.Members
	}
	switch {
	case values != nil:
		return object{"enum": values}
	case t.Kind == rulebook.Boolean:
		return object{"type": "boolean"}
	case t.Kind == rulebook.Number: // as text too, for writers that would round it to a float
		return object{"type": []string{"number", "string"}, "pattern": `^[-+]?\d+(\.\d+)?$`}
	case t.Kind == rulebook.Date:
		return object{"type": "string", "pattern": day + "$"}
	case t.Kind == rulebook.DateTime:
		return object{"type": "string", "pattern": day + time + "$"}
	case t.Kind == rulebook.Member && t.Dimension.Period != nil:
		return object{"type": "string", "pattern": `^\d{4}-\d\d(-\d\d(` + time + `)?)?$`}
	case t.Kind == rulebook.Member && t.Dimension.Numbered:
		return object{"type": "integer", "minimum": 1}
	case t.Kind == rulebook.Unknown:
		return object{"type": []string{"string", "number", "boolean"}}
	}
	return object{"type": []string{"string", "number"}}
}
