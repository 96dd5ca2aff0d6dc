// Package charset turns text as people save it into UTF-8 with plain newlines.
package charset

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// window is how much text a guess looks at.
const window = 64 << 10

// Lookup returns the encoding with a name such as "windows-1250" or "shift_jis".
func Lookup(name string) (encoding.Encoding, error) {
	if strings.EqualFold(name, "macroman") || strings.EqualFold(name, "mac-roman") {
		return charmap.Macintosh, nil
	}
	if found, err := htmlindex.Get(name); err == nil && found != encoding.Replacement {
		return found, nil
	}
	if found, err := ianaindex.IANA.Encoding(name); err == nil && found != nil {
		return found, nil
	}
	return nil, fmt.Errorf("unknown encoding %q; names are such as utf-8, windows-1250 and shift_jis", name)
}

// Hints say what is known of a text's encoding. A byte-order mark overrules them.
type Hints struct {
	// Forced is the user's choice.
	Forced encoding.Encoding
	// Declared is what a server said. Like a page's own declaration, it counts only if the text is not UTF-8.
	Declared encoding.Encoding
	// Guessed, if set, is told the name of a legacy encoding that was guessed.
	Guessed func(name string)
}

// NewReader decodes a text. In text that is mostly UTF-8, damaged bytes pass
// through, so that the caller can refuse only the record that holds them.
func NewReader(source io.Reader, hints Hints) io.Reader {
	buffered := bufio.NewReaderSize(source, window)
	head, _ := buffered.Peek(1024) // A failure comes again with the first Read.
	marked, markLength := byMark(head)
	_, _ = buffered.Discard(markLength)
	if marked == nil {
		marked = hints.Forced
	}
	if marked == nil {
		marked = unmarkedUTF16(head)
	}
	var decoded io.Reader
	switch marked {
	case nil:
		if hints.Declared == nil {
			head, _ = buffered.Peek(window)
			hints.Declared = declaredIn(head)
		}
		decoded = &guessingReader{source: buffered, hints: hints}
	case unicode.UTF8:
		decoded = buffered
	default:
		decoded = transform.NewReader(buffered, marked.NewDecoder())
	}
	return &newlineReader{source: decoded}
}

func byMark(head []byte) (marked encoding.Encoding, length int) {
	for _, mark := range []struct {
		bytes    string
		encoding encoding.Encoding
	}{
		{"\xEF\xBB\xBF", unicode.UTF8},
		{"\xFF\xFE\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xFE\xFF", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xFF\xFE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
		{"\xFE\xFF", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	} {
		if bytes.HasPrefix(head, []byte(mark.bytes)) {
			return mark.encoding, len(mark.bytes)
		}
	}
	return nil, 0
}

// unmarkedUTF16 knows Latin text in UTF-16 by every second byte being zero.
func unmarkedUTF16(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch most := len(head) / 4; {
	case zeros[1] > most && zeros[0]*20 < zeros[1]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > most && zeros[1]*20 < zeros[0]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// newlineReader turns CRLF and CR into LF.
type newlineReader struct {
	source  io.Reader
	afterCR bool
}

func (r *newlineReader) Read(p []byte) (int, error) {
	n, err := r.source.Read(p)
	if !r.afterCR && bytes.IndexByte(p[:n], '\r') < 0 {
		return n, err
	}
	kept := 0
	for _, b := range p[:n] {
		skip := b == '\n' && r.afterCR
		if r.afterCR = b == '\r'; r.afterCR {
			b = '\n'
		}
		if !skip {
			p[kept] = b
			kept++
		}
	}
	return kept, err
}
