package openapi

import (
	"cmp"
	"encoding"
	"fmt"
	"path"
	"reflect"
	"strings"
)

// Schema is a JSON Schema.
type Schema struct {
	Ref              string             `json:"$ref,omitempty"`
	Type             string             `json:"type,omitempty"`
	Description      string             `json:"description,omitempty"`
	Properties       map[string]*Schema `json:"properties,omitempty"`
	Required         []string           `json:"required,omitempty"`
	Values           *Schema            `json:"additionalProperties,omitempty"`
	Items            *Schema            `json:"items,omitempty"`
	ContentMediaType string             `json:"contentMediaType,omitempty"`
}

func (d *Document) schema(t reflect.Type) *Schema {
	of := func(name string) *Schema { return &Schema{Type: name} }
	switch kind := t.Kind(); {
	case kind == reflect.Pointer:
		return d.schema(t.Elem())
	case kind == reflect.String || t.Implements(reflect.TypeFor[encoding.TextMarshaler]()):
		return of("string")
	case kind == reflect.Bool:
		return of("boolean")
	case kind == reflect.Int || kind == reflect.Int64:
		return of("integer")
	case kind == reflect.Slice:
		return &Schema{Type: "array", Items: d.schema(t.Elem())}
	case kind == reflect.Map:
		return &Schema{Type: "object", Values: d.schema(t.Elem())}
	case kind == reflect.Struct:
		return &Schema{Ref: "#/components/schemas/" + d.component(t)}
	}
	panic(fmt.Sprintf("openapi: %s has no schema", t)) // floats have none on purpose
}

// component describes a struct once, under its own name, or under its package's too if that is taken.
func (d *Document) component(t reflect.Type) string {
	name := capitalised(t.Name())
	if other := d.types[name]; other != nil && other != t {
		name = capitalised(path.Base(t.PkgPath())) + name
	}
	if d.types[name] == nil {
		d.types[name] = t
		described := &Schema{Type: "object", Properties: map[string]*Schema{}}
		d.Components.Schemas[name] = described
		d.addFields(described, t)
	}
	return name
}

func capitalised(name string) string { return strings.ToUpper(name[:1]) + name[1:] }

func (d *Document) addFields(s *Schema, t reflect.Type) {
	for field := range t.Fields() {
		name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		if field.Anonymous && name == "" {
			d.addFields(s, field.Type)
		} else if field.IsExported() && name != "-" {
			name = cmp.Or(name, field.Name)
			s.Properties[name] = d.schema(field.Type)
			s.Properties[name].Description = field.Tag.Get("about")
			if !strings.Contains(options, "omit") {
				s.Required = append(s.Required, name)
			}
		}
	}
}
