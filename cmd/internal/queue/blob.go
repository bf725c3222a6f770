package queue

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/klauspost/compress/zstd"
)

// How long blobs are kept after their last use.
const (
	keepParts    = 7 * 24 * time.Hour
	keepOutcomes = 90 * 24 * time.Hour
)

// pieceSize keeps each row far below PostgreSQL's limit on a value.
const pieceSize = 8 << 20

var errNoBlob = errors.New("the queue no longer holds it whole")

// Neither can fail with these options. Each frame carries a checksum.
var (
	encoder = sync.OnceValue(func() *zstd.Encoder {
		e, _ := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithZeroFrames(true), zstd.WithEncoderConcurrency(1))
		return e
	})
	decoder = sync.OnceValue(func() *zstd.Decoder {
		d, _ := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
		return d
	})
)

func hash(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// renew keeps a blob for longer, and reports whether it is there.
func (d *Database) renew(ctx context.Context, key string, keep time.Duration) (there bool, err error) {
	err = d.persist(ctx, func() error {
		return d.pool.QueryRow(ctx, `WITH renewed AS (UPDATE inforce_queue.blob SET expires = now() + $2 WHERE key = $1 RETURNING pieces)
			SELECT coalesce(count(*) = max(pieces), false) FROM renewed`, key, keep).Scan(&there)
	})
	return there, err
}

// put stores a blob whole or not at all. If two write one key at once, one's bytes are kept and none of the other's.
func (d *Database) put(ctx context.Context, key string, content []byte, keep time.Duration) error {
	pieces := slices.Collect(slices.Chunk(content, pieceSize))
	if len(pieces) == 0 {
		pieces = [][]byte{nil}
	}
	return d.persist(ctx, func() error {
		return pgx.BeginFunc(ctx, d.pool, func(tx pgx.Tx) error {
			var whole bool
			if _, err := tx.Exec(ctx, "SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", key); err != nil {
				return err
			} else if err := tx.QueryRow(ctx, "SELECT coalesce(count(*) = max(pieces), false) FROM inforce_queue.blob WHERE key = $1", key).Scan(&whole); err != nil || whole {
				return err
			} else if _, err := tx.Exec(ctx, "DELETE FROM inforce_queue.blob WHERE key = $1", key); err != nil {
				return err
			}
			var packed []byte
			for i, piece := range pieces {
				packed = encoder().EncodeAll(piece, packed[:0])
				if _, err := tx.Exec(ctx, "INSERT INTO inforce_queue.blob VALUES ($1, $2, $3, $4, now() + $5)", key, i, len(pieces), packed, keep); err != nil {
					return err
				}
			}
			return nil
		})
	})
}

// get returns a blob, or errNoBlob.
func (d *Database) get(ctx context.Context, key string) (content []byte, err error) {
	err = d.persist(ctx, func() error {
		var pieces int64
		var packed []byte
		content = content[:0]
		rows, _ := d.pool.Query(ctx, "SELECT pieces, content FROM inforce_queue.blob WHERE key = $1 ORDER BY piece", key) // its error comes again from the rows
		read, err := pgx.ForEachRow(rows, []any{&pieces, &packed}, func() (err error) {
			if content == nil && pieces > 1 {
				content = make([]byte, 0, pieces*pieceSize)
			}
			if content, err = decoder().DecodeAll(packed, content); err != nil {
				return fmt.Errorf("what it holds for %.12s is damaged; empty the table inforce_queue.blob", key)
			}
			return nil
		})
		if err == nil && (pieces == 0 || read.RowsAffected() != pieces) {
			return errNoBlob
		}
		return err
	})
	return content, err
}
