// Package openapi describes an API from the Go types of its requests and answers, as OpenAPI 3.1.
//
// A struct's fields are read as encoding/json writes them. One is required unless it is omitted when empty, and its
// `about` tag is its description.
package openapi

import (
	"reflect"
	"strings"
)

// Operation is one route.
type Operation struct {
	Method, Path, ID, Summary string
	Request, Response         reflect.Type // Request is nil if it has no body
	FileParts                 []string     // the parts of a form in which it takes files
	Downloads                 []Download
}

// Download is a file that an operation gives in place of JSON, when the query's format asks for it.
type Download struct{ Format, MediaType string }

// Info is a document's heading.
type Info struct {
	Title       string `json:"title"`
	Version     string `json:"version"`
	Description string `json:"description"`
}

type object = map[string]any

// Document is an OpenAPI document.
type Document struct {
	OpenAPI    string                      `json:"openapi"`
	Info       Info                        `json:"info"`
	Paths      map[string]map[string]Route `json:"paths"`
	Security   []map[string][]string       `json:"security"`
	Components struct {
		Schemas         map[string]*Schema `json:"schemas"`
		SecuritySchemes object             `json:"securitySchemes"`
	} `json:"components"`
	types map[string]reflect.Type
}

// Route is an operation as a document holds it.
type Route struct {
	ID         string          `json:"operationId"`
	Summary    string          `json:"summary"`
	Parameters []object        `json:"parameters,omitempty"`
	Request    *Body           `json:"requestBody,omitempty"`
	Responses  map[string]Body `json:"responses"`
}

// Body is a request or a response, by media type.
type Body struct {
	Description string           `json:"description,omitempty"`
	Required    bool             `json:"required,omitempty"`
	Content     map[string]Media `json:"content"`
}

// Media is one form of a body.
type Media struct {
	Schema *Schema `json:"schema,omitempty"`
}

// JSON is the media type of most bodies.
const JSON = "application/json"

var failures = map[string]string{
	"400": "The request is malformed.",
	"401": "The token is missing or wrong.",
	"403": "The Host or the Origin is not the server's.",
	"404": "What the request names is not there.",
	"413": "The request is too large.",
	"415": "The request has the wrong Content-Type.",
	"422": "The rules or the data have faults.",
	"500": "What the server stores cannot be read.",
	"503": "The server is busy, or the request ran out of time or memory.",
}

// New describes operations whose failures all have one type.
func New(info Info, operations []Operation, failure reflect.Type) *Document {
	d := &Document{OpenAPI: "3.1.0", Info: info, Paths: map[string]map[string]Route{}, types: map[string]reflect.Type{},
		Security: []map[string][]string{{}, {"token": {}}}}
	d.Components.Schemas = map[string]*Schema{}
	d.Components.SecuritySchemes = object{"token": object{"type": "http", "scheme": "bearer"}}
	for _, op := range operations {
		answer := Body{Description: "Done.", Content: map[string]Media{JSON: {d.schema(op.Response)}}}
		route := Route{ID: op.ID, Summary: op.Summary, Request: d.requestBody(op), Responses: map[string]Body{"200": answer}}
		var formats []string
		for _, download := range op.Downloads {
			answer.Content[download.MediaType] = Media{}
			formats = append(formats, download.Format)
		}
		if len(formats) > 0 {
			route.Parameters = []object{{"name": "format", "in": "query", "description": "Answer with a file, and not JSON.",
				"schema": object{"type": "string", "enum": formats}}}
		}
		for status, meaning := range failures {
			route.Responses[status] = Body{Description: meaning, Content: map[string]Media{JSON: {d.schema(failure)}}}
		}
		d.Paths[op.Path] = map[string]Route{strings.ToLower(op.Method): route}
	}
	return d
}

func (d *Document) requestBody(op Operation) *Body {
	if op.Request == nil {
		return nil
	}
	body := &Body{Required: true, Content: map[string]Media{JSON: {d.schema(op.Request)}}}
	if len(op.FileParts) > 0 {
		form := &Schema{Type: "object", Properties: map[string]*Schema{"request": d.schema(op.Request)}}
		for _, part := range op.FileParts {
			form.Properties[part] = &Schema{Type: "array", Items: &Schema{ContentMediaType: "application/octet-stream"}}
		}
		body.Content["multipart/form-data"] = Media{form}
	}
	return body
}
