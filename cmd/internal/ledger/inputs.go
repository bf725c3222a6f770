package ledger

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"slices"
	"testing/fstest"

	"github.com/inforce-rules/inforce/engine"
)

// Basis is all that a run is calculated from. Its data lasts until it is closed.
type Basis struct {
	Book    *engine.Rulebook
	Request engine.SettleRequest
	spool   spool
}

// Close frees the copy of the data.
func (b *Basis) Close() error { return b.spool.Close() }

// copyOf reads a request's data once, and returns a basis that no longer depends on its files.
func copyOf(ctx context.Context, book *engine.Rulebook, request engine.SettleRequest) (b *Basis, passedOver []string, err error) {
	b = &Basis{Book: book, Request: request}
	passedOver, err = book.ReadData(request.Request, func(name string, content io.Reader) error {
		b.spool.start(name)
		for {
			if _, err := io.CopyN(&b.spool, content, partSize); err == io.EOF { //nolint:errorlint // CopyN returns it bare
				return nil
			} else if err = cmp.Or(err, ctx.Err()); err != nil {
				return err
			}
		}
	})
	b.Request.Data = engine.Data{Set: request.Data.Set, Fill: request.Data.Fill}
	if err == nil {
		b.Request.Data.Files, err = b.spool.files()
	}
	if err != nil {
		b.Close()
		return nil, nil, err
	}
	return b, passedOver, nil
}

// addInputs adds a basis's files, and returns the record of them.
func (b blobs) addInputs(basis *Basis) inputs {
	add := func(files []engine.File) (stored []storedFile) {
		for _, file := range files {
			stored = append(stored, b.addFile(file.Name, file.Content))
		}
		return stored
	}
	folder, drafts := basis.Book.Files()
	r := basis.Request
	return inputs{Rules: add(folder), Drafts: add(drafts), Data: add(r.Data.Files), Flags: Flags{
		On: r.Rules.On, With: r.Rules.With, Known: r.Rules.Known, Set: r.Data.Set, Fill: r.Data.Fill,
		Strict: r.Strict, Waive: slices.Compact(slices.Sorted(slices.Values(r.Waive))), LinesOnly: r.LinesOnly,
	}}
}

// rulesKey is equal for runs under the same rules.
func (in inputs) rulesKey() string {
	return hashOf(encode([]any{in.Rules, in.Drafts, in.Flags.On, append([]string{}, in.Flags.With...), in.Flags.Known}))
}

// dataKey is equal for runs of the same data, whatever its files are called.
func (in inputs) dataKey() string {
	var hashes []string
	for _, file := range in.Data {
		hashes = append(hashes, file.SHA256)
	}
	slices.Sort(hashes)
	return hashOf(encode([]any{slices.Compact(hashes), Flags{Set: in.Flags.Set, Fill: in.Flags.Fill}}))
}

// Restore returns a run's rules, data and flags from the ledger alone. The rest of the request, such as its Progress,
// is as in like.
func (l *Ledger) Restore(ctx context.Context, s *Settlement, like engine.Request) (*Basis, error) {
	b, err := l.restoreRules(ctx, s, like)
	if err != nil {
		return nil, err
	}
	if b.Request.Data.Files, err = l.restoreFiles(ctx, &b.spool, s.inputs.Data); err != nil {
		b.Close()
		return nil, err
	}
	return b, nil
}

// restoreRules is Restore without the data files.
func (l *Ledger) restoreRules(ctx context.Context, s *Settlement, like engine.Request) (*Basis, error) {
	read := func(stored []storedFile) (files []engine.File, err error) {
		for _, file := range stored {
			var content bytes.Buffer
			if err := l.copyFile(ctx, &content, file); err != nil {
				return nil, err
			}
			files = append(files, engine.File{Name: file.Name, Content: content.Bytes()})
		}
		return files, nil
	}
	files, err := read(slices.Concat(s.inputs.Rules, s.inputs.Drafts))
	if err != nil {
		return nil, err
	}
	folder := fstest.MapFS{}
	for _, file := range files[:len(s.inputs.Rules)] {
		folder[file.Name] = &fstest.MapFile{Data: file.Content}
	}
	book, err := engine.Load(folder)
	if err == nil && len(s.inputs.Drafts) > 0 {
		book, err = book.WithDrafts(files[len(s.inputs.Rules):]...)
	}
	flags := s.Flags
	like.Rules, like.Data = engine.Choice{On: flags.On, With: flags.With, Known: flags.Known}, engine.Data{Set: flags.Set, Fill: flags.Fill}
	like.From, like.To, like.Strict = s.Results.From, s.Results.To, false
	request := engine.SettleRequest{Request: like, Period: s.Run.Period, Statement: s.Run.Statement, Waive: flags.Waive, LinesOnly: flags.LinesOnly}
	return &Basis{Book: book, Request: request}, err
}

func (l *Ledger) restoreFiles(ctx context.Context, into *spool, files []storedFile) ([]engine.File, error) {
	for _, file := range files {
		into.start(file.Name)
		if err := l.copyFile(ctx, into, file); err != nil {
			return nil, err
		}
	}
	return into.files()
}

func (l *Ledger) copyFile(ctx context.Context, w io.Writer, file storedFile) error {
	for _, hash := range file.Parts {
		content, err := l.get(ctx, hash)
		if err != nil {
			return err
		} else if _, err := w.Write(content); err != nil {
			return err
		}
	}
	return nil
}
