package table

import (
	"bufio"
	"io"

	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

// checkPages refuses a file that would not fit in memory. The library allocates whatever a page's header states, and
// holds a page and a dictionary of every column at once.
func checkPages(name string, whole *io.SectionReader, groups []format.RowGroup) (err error) {
	defer recovered(&err)
	for _, group := range groups {
		var held int64
		for _, column := range group.Columns {
			start := column.MetaData.DataPageOffset
			if dictionary := column.MetaData.DictionaryPageOffset; dictionary != 0 {
				start = dictionary
			}
			size, err := heldAtOnce(whole, start, start+column.MetaData.TotalCompressedSize)
			if err != nil {
				return err
			} else if held += size; held > MaxPageBytes {
				return overLimit(name, "its pages unpack to more than the limit of %s at once", sizeText(MaxPageBytes)).
					WithHint("save it with smaller row groups")
			}
		}
	}
	return nil
}

// heldAtOnce returns the memory for one column's dictionary and its largest page.
func heldAtOnce(whole *io.SectionReader, at, end int64) (int64, error) {
	const bytesPerValue = 16 // the most that a value of fixed size takes once it is decoded
	var dictionary, largest int64
	buffer := bufio.NewReaderSize(nil, 256)
	for at < end {
		rest := io.NewSectionReader(whole, at, end-at)
		buffer.Reset(rest)
		var header format.PageHeader
		if err := thrift.NewDecoder(new(thrift.CompactProtocol).NewReader(buffer)).Decode(&header); err != nil {
			return 0, err
		} else if header.CompressedPageSize < 0 {
			return 0, io.ErrUnexpectedEOF
		}
		values := max(header.DataPageHeader.V.NumValues, header.DataPageHeaderV2.V.NumValues, header.DictionaryPageHeader.V.NumValues)
		size := max(int64(header.CompressedPageSize), int64(header.UncompressedPageSize), bytesPerValue*int64(values))
		if header.Type == format.DictionaryPage {
			dictionary = max(dictionary, size)
		} else {
			largest = max(largest, size)
		}
		read, _ := rest.Seek(0, io.SeekCurrent) // cannot fail
		at += read - int64(buffer.Buffered()) + int64(header.CompressedPageSize)
	}
	return dictionary + largest, nil
}
