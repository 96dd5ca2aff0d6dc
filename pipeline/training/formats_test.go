package training

import (
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

func TestAnnotationReadsTheSameHoweverItWasSaved(t *testing.T) {
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
	for _, file := range []string{"卵/F-B を/O 割/Ac-B る/O\n鍋/T-B で/O 煮/Ac-B る/O\n", "鍋 で|煮-立-て|る\n卵|を|割|る\n", "# 卵\n卵/Ft を 割/A. る。\n"} {
		want := must(decode([]byte(file)))
		for way, saved := range map[string]string{
			"with a mark": "\uFEFF" + file, "joined": strings.Replace(file, "\n", "\n\uFEFF", 1), "in UTF-16": must(utf16.String(file)),
			"with CRLF": strings.ReplaceAll(file, "\n", "\r\n"), "with CR": strings.ReplaceAll(file, "\n", "\r"),
		} {
			if got, err := decode([]byte(saved)); err != nil || !reflect.DeepEqual(got, want) {
				t.Errorf("%q %s gives %+v, %v", file, way, got.Size(), err)
			}
		}
		_, err := decode([]byte(must(japanese.ShiftJIS.NewEncoder().String(file))))
		if err == nil || !strings.Contains(err.Error(), "line 1: the text is not UTF-8") {
			t.Errorf("%q in Shift_JIS gives %v", file, err)
		}
	}
}
