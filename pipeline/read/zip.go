package read

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/recipeflow/recipeflow/internal/charset"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/table"
)

// spooledZip copies a zip that can only be read in order, since its index is at its end.
func (s *session) spooledZip(src *source, content io.Reader) error {
	const inMemory = 16 << 20
	head, err := io.ReadAll(io.LimitReader(content, inMemory))
	if err != nil {
		return err
	}
	if len(head) < inMemory {
		return s.zip(src, bytes.NewReader(head), int64(len(head)))
	}
	spool, err := os.CreateTemp("", "recipeflow-*.zip")
	if err != nil {
		return fmt.Errorf("cannot make a temporary copy: %s", err.Error())
	}
	defer os.Remove(spool.Name())
	defer spool.Close()
	size, err := io.Copy(spool, io.LimitReader(io.MultiReader(bytes.NewReader(head), content), maxArchiveSize))
	if err != nil {
		return err
	}
	if size == maxArchiveSize {
		return fmt.Errorf("a zip in a stream or another archive is limited to %d GB; name the file itself", maxArchiveSize>>30)
	}
	return s.zip(src, spool, size)
}

func (s *session) zip(src *source, content io.ReaderAt, size int64) error {
	archive, err := zip.NewReader(content, size)
	if err != nil {
		return archiveFault(err)
	}
	// The zip package holds each file to the size that it declares.
	left := src.budget.left()
	for _, file := range archive.File {
		if left < 0 || file.UncompressedSize64 > uint64(left) {
			return errUnpacksTooFar
		}
		left -= int64(file.UncompressedSize64)
	}
	if slices.ContainsFunc(archive.File, func(file *zip.File) bool { return file.Name == "xl/workbook.xml" }) {
		allowed := src.budget.left()
		src.budget.unpacked += allowed - left
		return table.ReadWorkbook(io.NewSectionReader(content, 0, size), allowed, s.columns, func(sheet string) table.Emit {
			member, _ := src.member(sheet)
			return s.rows(&member)
		})
	}
	for _, file := range archive.File {
		if s.done() {
			break
		}
		if src.budget.left() < 0 {
			return errUnpacksTooFar
		}
		if member, wanted := src.member(charset.ZipName(file.Name)); wanted && file.Mode().IsRegular() {
			s.zipMember(member, file)
		}
	}
	return nil
}

func (s *session) zipMember(member source, file *zip.File) {
	const encrypted = 1
	if file.Flags&encrypted != 0 {
		s.fail(member.place(0), errors.New("it is protected by a password; unpack the archive first"))
		return
	}
	content, err := file.Open()
	if err != nil {
		s.fail(member.place(0), archiveFault(err))
		return
	}
	defer content.Close()
	s.file(member, unpacking{wordedErrors{content}, member.budget}, 0)
}
