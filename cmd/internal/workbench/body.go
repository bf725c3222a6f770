package workbench

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/go-json-experiment/json"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

const (
	maxJSON  = 4 << 20 // bytes; files go in parts of their own
	maxFiles = 1000
)

// call is one request to the API.
type call struct {
	*Server
	op       operation
	request  *http.Request
	ctx      context.Context // ends when the client leaves, or time or memory runs out
	format   report.Format   // of the file asked for; empty for JSON
	revision string          // of the rulebook that it uses
	json     []byte
	files    map[string][]engine.File // by the name of their part
	done     func()                   // gives up its turn
}

// takeTurn waits until the server can work on the call.
func (c *call) takeTurn() error {
	ctx, done, err := c.capacity.work(c.ctx, c.op.heavy)
	if err == nil {
		c.ctx, c.done = ctx, done
	}
	return err
}

// read decodes the body, which is JSON, or a form of JSON in the part "request" and files in the named parts.
func (c *call) read(into any) error {
	var err error
	switch kind, _, _ := mime.ParseMediaType(c.request.Header.Get("Content-Type")); {
	case kind == "application/json":
		err = c.readJSON(c.request.Body)
	case kind == "multipart/form-data" && len(c.op.FileParts) > 0:
		err = c.readForm(c.op.FileParts)
	default:
		return refuse(http.StatusUnsupportedMediaType, "request", "the request is not JSON", "send the header Content-Type: application/json")
	}
	if large, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return tooLarge(large.Limit)
	} else if _, refused := errors.AsType[*refusalError](err); refused {
		return err
	} else if err != nil {
		return badRequest("the request cannot be read: " + err.Error())
	}
	return decode(c.json, into)
}

func (c *call) readJSON(from io.Reader) (err error) {
	if c.json, err = io.ReadAll(io.LimitReader(from, maxJSON+1)); len(c.json) > maxJSON {
		return refuse(http.StatusRequestEntityTooLarge, "upload", fmt.Sprintf("the request's JSON is past the limit of %d MiB", maxJSON>>20), "")
	}
	return err
}

func (c *call) readForm(fileParts []string) error {
	form, err := c.request.MultipartReader()
	if err != nil {
		return err
	}
	c.files = map[string][]engine.File{}
	for _, name := range fileParts {
		c.files[name] = nil
	}
	for range maxFiles + 2 {
		part, err := form.NextPart()
		if errors.Is(err, io.EOF) {
			_, err = io.Copy(io.Discard, c.request.Body) // net/http sees a client leave only once the body has been read to its end
			return err
		} else if err != nil {
			return err
		}
		name := part.FormName()
		if _, known := c.files[name]; known {
			file := engine.File{Name: cmp.Or(part.FileName(), name)}
			file.Content, err = io.ReadAll(part)
			c.files[name] = append(c.files[name], file)
		} else if name == "request" && c.json == nil {
			err = c.readJSON(part)
		} else {
			err = badRequest(fmt.Sprintf("the form has a part %q; it takes one named request, and files named %s", name, strings.Join(fileParts, " or ")))
		}
		if err != nil {
			return err
		}
	}
	return refuse(http.StatusRequestEntityTooLarge, "upload", fmt.Sprintf("there are more than the limit of %d files", maxFiles), "zip them")
}

// decode refuses a key that is unknown or repeated, since either would otherwise give a wrong figure quietly.
func decode(text []byte, into any) error {
	if len(bytes.TrimSpace(text)) == 0 {
		return nil
	}
	err := json.Unmarshal(text, into, json.RejectUnknownMembers(true))
	if misfit, ok := errors.AsType[*json.SemanticError](err); ok {
		problem := "has the wrong type, and a figure must be a string"
		if errors.Is(err, json.ErrUnknownName) {
			problem = "is not known"
		}
		return refuse(http.StatusBadRequest, "request", fmt.Sprintf("%s %s", cmp.Or(string(misfit.JSONPointer), "the request"), problem),
			"/openapi.json says what each operation takes")
	} else if err != nil {
		return badRequest("the request's JSON cannot be read: " + strings.TrimPrefix(err.Error(), "jsontext: "))
	}
	return nil
}

// digest identifies a request by all that it holds, its files included.
func (c *call) digest(request any) (string, error) {
	hash := sha256.New()
	for _, file := range c.files[partData] {
		fmt.Fprintf(hash, "%q %d\n", file.Name, len(file.Content))
		hash.Write(file.Content)
	}
	err := json.MarshalWrite(hash, request, json.Deterministic(true))
	return string(hash.Sum(nil)), err
}
