package read_test

import (
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	out, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func TestAnOrdinaryFileReadsLikeACleanOne(t *testing.T) {
	const want = "Crème / ½ cup crème / Sauté at 180°C – don’t stir."
	for _, clean := range []string{
		`{"name":"Crème","recipeIngredient":["½ cup crème"],"recipeInstructions":["Sauté at 180°C – don’t stir."]}` + "\n",
		"name,ingredients,steps\nCrème,½ cup crème,Sauté at 180°C – don’t stir.\n",
		"# Crème\n## Ingredients\n- ½ cup crème\n## Steps\nSauté at 180°C – don’t stir.\n",
		"Crème\n\n½ cup crème\n\nSauté at 180°C – don’t stir.\n",
		"<h1>Crème</h1>\n<h2>Ingredients</h2><li>½ cup crème<h2>Steps</h2><p>Sauté at 180°C – don’t stir.\n",
	} {
		for name, text := range map[string]string{
			"clean": clean, "mark": "\uFEFF" + clean, "decomposed": norm.NFD.String(clean),
			"CRLF": strings.ReplaceAll(clean, "\n", "\r\n"), "CR": strings.ReplaceAll(clean, "\n", "\r"),
			"UTF-16LE":      encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
			"bare UTF-16BE": encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
			"Windows-1252":  encoded(t, charmap.Windows1252, clean),
		} {
			t.Run(name, func(t *testing.T) {
				stream := iotest.OneByteReader(strings.NewReader(text))
				expect(t, slices.Collect(newReader(t, read.Options{}).Stream(t.Context(), "stdin", stream)), want)
			})
		}
	}
}

func TestLegacyEncodings(t *testing.T) {
	var notes []string
	noting := read.Options{Note: func(_ read.Place, note string) { notes = append(notes, note) }}
	expect(t, fromText(t, noting, "r.csv", encoded(t, japanese.ShiftJIS, "料理名,材料,作り方\nゆで卵,卵,卵をゆでる。\n")), "ゆで卵 / 卵 / 卵をゆでる。")
	expect(t, fromText(t, noting, "r.txt", encoded(t, japanese.ShiftJIS, "Bake at 180℃.")), "r /  / Bake at 180℃.")
	if len(notes) != 2 || !strings.Contains(notes[0], "Shift_JIS") {
		t.Errorf("the guesses were noted as %q", notes)
	}

	late := fromText(t, read.Options{}, "r", strings.Repeat(eggLine, 2000)+encoded(t, charmap.Windows1252, strings.Replace(eggLine, "Egg", "Œuf à point", 1)))
	expect(t, late[2000:], strings.Replace(egg, "Egg", "Œuf à point", 1))

	russian := encoded(t, charmap.Windows1251, "name,steps\nЯйцо,Сварить яйцо.\n")
	expectError(t, fromText(t, read.Options{}, "r.csv", russian), "--encoding")
	expect(t, fromText(t, read.Options{Encoding: "cp1251"}, "r.csv", russian), "Яйцо /  / Сварить яйцо.")
	expectError(t, fromText(t, read.Options{}, "r.txt", encoded(t, charmap.Macintosh, "Sauté the leeks.")), "--encoding")
	page := encoded(t, charmap.Windows1250, `<meta charset="windows-1250"><h1>Żur</h1><h2>Method</h2><p>Boil the żur.`)
	expect(t, fromText(t, read.Options{}, "r", page), "Żur /  / Boil the żur.")
}

func TestOptionsThatMeanNothing(t *testing.T) {
	for _, options := range []read.Options{{Format: "pdf"}, {Encoding: "klingon"}, {Language: "not a tag"}, {Columns: map[string]string{"colour": "A"}}} {
		if _, err := read.New(options); err == nil {
			t.Errorf("%+v was accepted", options)
		}
	}
}
