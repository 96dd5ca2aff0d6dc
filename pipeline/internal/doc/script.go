package doc

import "unicode"

// Japanese reports whether the document's words are written in Japanese. One
// of its characters says as much as several Latin letters.
func (d *Document) Japanese() bool {
	const weight = 4
	balance := 0
	for _, w := range d.Words {
		for _, r := range w.Text {
			switch {
			case r <= unicode.MaxASCII && unicode.IsLetter(r):
				balance--
			case r > unicode.MaxLatin1 && unicode.In(r, unicode.Hiragana, unicode.Katakana, unicode.Han):
				balance += weight
			}
		}
	}
	return balance > 0
}
