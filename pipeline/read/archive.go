package read

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// top reads a file that lies in no archive. A size above 0 means that it can be read in any order.
func (s *session) top(src source, file io.Reader, size int64) {
	src.budget = &budget{size: size}
	report := func(n int) {
		if size > 0 {
			n = int(min(int64(n), size-src.budget.read))
		}
		if src.budget.read += int64(n); s.options.Progress != nil {
			s.options.Progress(int64(n))
		}
	}
	s.file(src, metered{file, report}, size)
	if size > 0 {
		report(int(size))
	}
}

// file reads anything, and reports a fault of the whole file.
func (s *session) file(src source, content io.Reader, size int64) {
	var passed notRecipes
	switch err := s.unpack(src, content, size); {
	case errors.As(err, &passed) && src.found:
		if !passed.quietly {
			s.note(src.place(0), "passed over: "+err.Error())
		}
	case err != nil:
		s.fail(src.place(0), err)
	}
}

// notRecipes is the error for a file that does not claim to hold recipes. It
// is a failure only if the file was asked for by name.
type notRecipes struct {
	error
	quietly bool
}

func (s *session) unpack(src source, content io.Reader, size int64) error {
	const tarMagicAt = 257
	buffered := bufio.NewReader(content)
	head, err := buffered.Peek(512)
	if err != nil && !errors.Is(err, io.EOF) && len(head) == 0 {
		return err
	}
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	isZip, isGzip, isBzip2 := starts("PK\x03\x04") || starts("PK\x05\x06"), starts("\x1F\x8B"), starts("BZh") && bytes.Index(head, []byte("1AY&SY")) == 4
	isTar := len(head) > tarMagicAt && bytes.HasPrefix(head[tarMagicAt:], []byte("ustar")) && bytes.IndexByte(head, 0) >= 0
	switch {
	case starts("\xD0\xCF\x11\xE0"):
		return notRecipes{error: errors.New("old and password-protected Office files are not read; save it as .xlsx, CSV or text")}
	case cue.Archives.Has(src.extension()) && !isZip && !isGzip && !isBzip2 && !isTar:
		return notRecipes{error: errors.New("this kind of archive is not read; unpack it first")}
	case starts("%PDF"), starts(`{\rtf`), cue.Documents.Has(src.extension()) && (isZip || bytes.IndexByte(head, 0) >= 0):
		return notRecipes{error: errors.New("this kind of document is not read; save it as text, HTML, CSV or .xlsx")}
	case !isZip && !isGzip && !isBzip2 && !isTar:
		return s.text(&src, buffered)
	case src.depth >= maxArchiveNest:
		return errNestedTooDeep
	}
	src.depth++
	switch {
	case isTar:
		return s.tar(&src, buffered)
	case isZip && size > 0:
		return s.zip(&src, content.(io.ReaderAt), size)
	case isZip:
		return s.spooledZip(&src, buffered)
	}
	inner := bzip2.NewReader(buffered)
	if isGzip {
		if inner, err = gzip.NewReader(buffered); err != nil {
			return archiveFault(err)
		}
	}
	if extension := src.extension(); extension == "gz" || extension == "bz2" {
		src.base = strings.TrimSuffix(src.base, path.Ext(src.base))
	}
	return s.unpack(src, unpacking{wordedErrors{inner}, src.budget}, 0)
}

// wordedErrors keeps a decompressor's "unexpected EOF" from passing for the end of the text.
type wordedErrors struct{ io.Reader }

func (w wordedErrors) Read(p []byte) (int, error) {
	n, err := w.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = archiveFault(err)
	}
	return n, err
}

func archiveFault(err error) error {
	switch {
	case errors.Is(err, errUnpacksTooFar):
		return errUnpacksTooFar
	case errors.Is(err, zip.ErrAlgorithm):
		return errors.New("it is compressed by a method that is not read; unpack the archive first")
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return errors.New("the archive is cut short")
	}
	return fmt.Errorf("the archive is damaged: %w", err)
}

// member returns the source for a file in an archive, unless it is litter.
func (src *source) member(name string) (member source, wanted bool) {
	name = path.Clean(strings.ReplaceAll(name, `\`, "/"))
	member = source{name: src.name + "/" + name, base: path.Base(name), found: true, depth: src.depth, budget: src.budget}
	if src.identity != "" {
		member.identity = src.identity + "/" + name
	}
	return member, !slices.ContainsFunc(strings.Split(name, "/"), func(part string) bool { return part != ".." && isLitter(part) })
}

func (s *session) tar(src *source, content io.Reader) error {
	archive := tar.NewReader(content)
	for !s.done() {
		header, err := archive.Next()
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return archiveFault(err)
		}
		if member, wanted := src.member(header.Name); wanted && header.Typeflag == tar.TypeReg {
			s.file(member, unpacking{wordedErrors{archive}, src.budget}, 0)
		}
	}
	return nil
}
