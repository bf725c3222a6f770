package table

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"path"
	"strings"
)

// basisSheet is the sheet in which inforce says how it made a workbook.
const basisSheet = "About this workbook"

// workbook is what an Excel file's sheets share. The XML is read here because excelize, when it streams, does not say
// whether a cell is a date, a number or a text.
type workbook struct {
	files    fs.FS
	texts    []string
	formats  []cellFormat // by style
	from1904 bool
	exact    bool // its numbers are decimals that inforce wrote, not renderings of binary ones
}

type sheetEntry struct {
	Name     string `xml:"name,attr"`
	Relation string `xml:"id,attr"`
}

func (u *unpacker) readWorkbook(name string, archive *zip.Reader) error {
	book := &workbook{files: archive}
	sheets, parts, err := book.open(name)
	if err != nil {
		return unreadable(name, err)
	}
	for _, sheet := range sheets {
		label := name
		if len(sheets) > 1 {
			label += "[" + sheet.Name + "]"
		}
		part, found := parts[sheet.Relation]
		if !found {
			return unreadable(name, errors.New("the sheet "+sheet.Name+" is missing"))
		}
		if err := u.Table(FromRecords(label, book.records(label, part))); err != nil {
			return err
		}
	}
	return nil
}

// open reads all but the sheets. It returns those, and the part that each relation names.
func (w *workbook) open(name string) (sheets []sheetEntry, parts map[string]string, err error) {
	var index struct {
		Properties struct {
			From1904 string `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []sheetEntry `xml:"sheets>sheet"`
	}
	var relations struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:",attr"`
			Target string `xml:",attr"`
		} `xml:"Relationship"`
	}
	if err = errors.Join(w.decode("xl/workbook.xml", &index), w.decode("xl/_rels/workbook.xml.rels", &relations)); err != nil {
		return nil, nil, err
	}
	w.from1904 = index.Properties.From1904 == "1" || index.Properties.From1904 == "true"
	parts = map[string]string{}
	for _, relation := range relations.All {
		part, absolute := strings.CutPrefix(relation.Target, "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		switch parts[relation.ID] = part; path.Base(relation.Type) {
		case "sharedStrings":
			err = w.readTexts(name, part)
		case "styles":
			err = w.readStyles(part)
		}
		if err != nil {
			return nil, nil, err
		}
	}
	for _, sheet := range index.Sheets {
		if sheet.Name != basisSheet {
			sheets = append(sheets, sheet)
		} else if _, err := fs.Stat(w.files, "docProps/app.xml"); err != nil { // a spreadsheet adds this when it saves
			w.exact = true
		}
	}
	return sheets, parts, nil
}

func (w *workbook) openPart(part string) (fs.File, error) {
	file, err := w.files.Open(part)
	if err != nil {
		return nil, errors.New("it lacks " + part)
	}
	return file, nil
}

func (w *workbook) decode(part string, into any) error {
	file, err := w.openPart(part)
	if err != nil {
		return err
	}
	defer file.Close()
	return xml.NewDecoder(io.LimitReader(file, smallUnpacked)).Decode(into)
}

func (w *workbook) readTexts(name, part string) error {
	file, err := w.openPart(part)
	if err != nil {
		return err
	}
	defer file.Close()
	tags, size := newTagReader(file), 0
	for tags.next() {
		if !tags.opens("si") {
			continue
		}
		text := string(tags.richText(nil, "si"))
		if size += len(text) + 16; size > MaxSharedBytes {
			return overLimit(name, "the workbook's texts take more than the limit of %s", sizeText(MaxSharedBytes)).WithHint("save it as CSV")
		}
		w.texts = append(w.texts, text)
	}
	return tags.err
}

func (w *workbook) readStyles(part string) error {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
	}
	err := w.decode(part, &styles)
	codes := map[int]string{}
	for _, f := range styles.Formats {
		codes[f.ID] = f.Code
	}
	for _, cell := range styles.Cells {
		w.formats = append(w.formats, formatOf(cell.ID, codes[cell.ID]))
	}
	return err
}
