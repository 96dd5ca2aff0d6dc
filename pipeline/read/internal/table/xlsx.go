package table

import (
	"errors"
	"fmt"
	"io"

	"github.com/xuri/excelize/v2"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/unread"
)

// ReadWorkbook emits the recipes of every sheet that has any. Its error is about the whole workbook.
func ReadWorkbook(source io.Reader, maxUnpacked int64, chosen Columns, emit func(sheet string) Emit) error {
	const inMemory = 16 << 20 // A larger sheet is read from a temporary file.
	var book *excelize.File
	err := guarded(func() (err error) {
		book, err = excelize.OpenReader(source, excelize.Options{UnzipSizeLimit: max(maxUnpacked, inMemory), UnzipXMLSizeLimit: inMemory})
		return err
	})
	if err != nil {
		return err
	}
	defer book.Close()
	var noHeader error
	found, going := false, true
	for _, sheet := range book.GetSheetList() {
		emitRow := emit(sheet)
		err := readRows(func(yield func(row) bool) { sheetRows(book, sheet, yield) }, chosen, func(line int, r *graph.Recipe, left []unread.Finding, err error) bool {
			going = emitRow(line, r, left, err)
			return going
		})
		switch {
		case err == nil:
			found = true
		case !errors.Is(err, ErrNoHeader) && !errors.Is(err, errNoRows) && len(chosen) == 0:
			found, going = true, emitRow(0, nil, nil, err)
		case noHeader == nil:
			noHeader = err
		}
		if !going {
			return nil
		}
	}
	if found {
		return nil
	}
	return noHeader
}

func sheetRows(book *excelize.File, sheet string, yield func(row) bool) {
	var rows, stored *excelize.Rows // An iterator gives each row once, either formatted or not.
	err := guarded(func() (err error) {
		if rows, err = book.Rows(sheet); err == nil {
			stored, err = book.Rows(sheet)
		}
		return err
	})
	if err != nil {
		yield(row{err: err})
		return
	}
	defer rows.Close()
	defer stored.Close()
	for line := 1; line <= excelize.TotalRows; line++ {
		r, more := row{line: line}, false
		r.err = guarded(func() (err error) {
			if more = rows.Next(); !more {
				return rows.Error()
			}
			if r.cells, err = rows.Columns(); err == nil && stored.Next() {
				r.unformatted, err = stored.Columns(excelize.Options{RawCellValue: true})
			}
			return err
		})
		if !more && r.err == nil || !yield(r) || r.err != nil {
			return
		}
	}
}

// guarded keeps a damaged workbook, on which excelize may panic, from ending a whole import.
func guarded(call func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the workbook is damaged: %v", cause)
		}
	}()
	if err := call(); err != nil {
		return fmt.Errorf("the workbook cannot be read: %w", err)
	}
	return nil
}
