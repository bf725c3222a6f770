package ledger

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/klauspost/compress/zstd"
)

// partSize is the most of a file that one blob holds. A file that grows at its end shares its earlier parts.
const partSize = 4 << 20

var (
	compressor   = sync.OnceValues(func() (*zstd.Encoder, error) { return zstd.NewWriter(nil, zstd.WithZeroFrames(true)) })
	decompressor = sync.OnceValues(func() (*zstd.Decoder, error) { return zstd.NewReader(nil, zstd.WithDecoderMaxMemory(2<<30)) })
)

func hashOf(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// blobs is content that is waiting to be written, by hash.
type blobs map[string][]byte

func (b blobs) add(content []byte) string {
	hash := hashOf(content)
	b[hash] = content
	return hash
}

func (b blobs) addJSON(value any) string { return b.add(encode(value)) }

func encode(value any) []byte {
	content, err := json.Marshal(value)
	if err != nil {
		panic(err) // the stored types hold only text, integers and booleans
	}
	return content
}

func (b blobs) addFile(name string, content []byte) storedFile {
	file := storedFile{File: File{Name: name, Size: int64(len(content)), SHA256: hashOf(content)}}
	for part := range slices.Chunk(content, partSize) {
		file.Parts = append(file.Parts, b.add(part))
	}
	return file
}

// put writes each blob that the ledger lacks.
func (l *Ledger) put(ctx context.Context, tx *sql.Tx, pending blobs) error {
	encoder, err := compressor()
	if err != nil {
		return err
	}
	for hash, content := range pending {
		var held int
		err := tx.QueryRowContext(ctx, `SELECT count(*) FROM inforce_ledger_blobs WHERE hash = $1`, hash).Scan(&held)
		if err == nil && held == 0 {
			_, err = tx.ExecContext(ctx, `INSERT INTO inforce_ledger_blobs VALUES ($1, $2)`, hash, encoder.EncodeAll(content, nil))
		}
		if err != nil {
			return l.failed(err)
		}
	}
	return nil
}

func (l *Ledger) get(ctx context.Context, hash string) ([]byte, error) {
	var packed []byte
	err := l.db.QueryRowContext(ctx, `SELECT zstd FROM inforce_ledger_blobs WHERE hash = $1`, hash).Scan(&packed)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, l.damaged(hash, "is missing")
	} else if err != nil {
		return nil, l.failed(err)
	}
	return l.unpack(hash, packed)
}

func (l *Ledger) unpack(hash string, packed []byte) ([]byte, error) {
	decoder, err := decompressor()
	if err != nil {
		return nil, err
	}
	content, err := decoder.DecodeAll(packed, nil)
	if err != nil || hashOf(content) != hash {
		return nil, l.damaged(hash, "is not as it was recorded")
	}
	return content, nil
}

func (l *Ledger) getJSON(ctx context.Context, hash string, value any) error {
	content, err := l.get(ctx, hash)
	if err != nil {
		return err
	}
	return l.failed(json.Unmarshal(content, value))
}

func (l *Ledger) damaged(hash, how string) error {
	return fmt.Errorf("ledger %s is damaged: the content with hash %s %s; restore the ledger from a backup", l, Short(hash), how)
}
