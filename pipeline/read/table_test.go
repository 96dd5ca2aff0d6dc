package read_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

func TestTables(t *testing.T) {
	for name, text := range map[string]string{
		"lines":        "name,ingredients,steps\nEgg,1 egg,\"Boil it.\nPeel it.\"\n",
		"JSON lists":   ",title,ingredients,directions,NER\n0,Egg,\"[\"\"1 egg\"\"]\",\"[\"\"Boil it.\"\", \"\"Peel it.\"\"]\",[]\n",
		"Python":       "name,id,n_steps,steps,ingredients\nEgg,5,2,\"['Boil it.', u'Peel\\x20it.']\",['1 egg']\n",
		"R":            "RecipeId,Name,RecipeIngredientParts,RecipeInstructions\n5,Egg,\"\"\"1 egg\"\"\",\"c(\"\"Boil it.\"\", NA,\n\"\"Peel it.\"\")\"\n",
		"semicolons":   "sep=;\r\nMy recipes, 2024;;\r\n;;\r\n RECIPE NAME ;Ingredients;METHOD\r\n\r\nEgg;1 egg;1. Boil it. 2. Peel it.\r\n;;\r\n",
		"tabs":         "Title\tSize\tIngredient 1\tIngredient 2\tStep 1\tStep 2\nEgg\t9\" pan\t1 egg\t\tBoil it.\tPeel it.\n",
		"header again": "name,ingredients,steps\nname,ingredients,steps\nEgg, 1 egg, \"Boil it.|Peel it.\"",
	} {
		t.Run(name, func(t *testing.T) { expect(t, fromText(t, read.Options{}, "stdin", text), egg) })
	}
}

func TestColumnsSettleATable(t *testing.T) {
	const row = "Egg,1 egg,Boil it.|Peel it.\n"
	columns := func(pairs ...string) read.Options {
		options := read.Options{Columns: map[string]string{}}
		for i := 0; i < len(pairs); i += 2 {
			options.Columns[pairs[i]] = pairs[i+1]
		}
		return options
	}
	expectError(t, fromText(t, columns(), "stdin", "What,Stuff,How\n"+row), `among "What", "Stuff", "How"; name the columns with --columns`)
	expect(t, fromText(t, columns("name", "what", "ingredients", "2", "steps", "HOW"), "stdin", "What,Stuff,How\n"+row), egg)
	expect(t, fromText(t, columns("name", "1", "ingredients", "2", "steps", "3"), "r.csv", row+row), egg, egg)
	expectError(t, fromText(t, columns("steps", "Way"), "r.csv", "Name,Ingredients,How\n"+row), `--columns names "Way" for the steps`)
	expectError(t, fromText(t, columns(), "r.csv", "Name,Method,Steps\n"+row), `both "Method" and "Steps" may hold the steps; choose with --columns steps=`)
	expect(t, fromText(t, columns("ingredients", "Method"), "r.csv", "Name,Method,Steps\n"+row), egg)
}

func TestABadRowSparesTheOthers(t *testing.T) {
	const row = "Egg,1 egg,\"Boil it.\nPeel it.\"\n"
	expect(t, fromText(t, read.Options{}, "r.csv", "name,ingredients,steps\n"+row+"Tea,tea,\nJam,plums,Boil, then pot.\nPie,\"['a', 'b\",Bake.\n"+row+"Bun,\"flour,Bake.\nRoll,flour,Bake.\n"),
		egg, `r.csv:4: "Tea" has no steps`, "r.csv:5: the row has 4 cells and the header 3; a cell that holds ',' needs quotes",
		`r.csv:6: column "ingredients": the list is cut short or its quotes do not match`,
		egg, "r.csv:9: a quote is not closed, which makes one row of lines 9 to 10")
}

func workbook(t testing.TB) []byte {
	book := excelize.NewFile()
	defer book.Close()
	_, err := book.NewSheet("Recipes")
	for cell, row := range map[string][]any{
		"A1": {"Our book"}, "B3": {"Title", "Ingredients", "Directions"}, "B5": {"Egg", "1 egg", "Boil it.\nPeel it."}, "B6": {"Tea"},
	} {
		if err == nil {
			err = book.SetSheetRow("Recipes", cell, &row)
		}
	}
	data, writeErr := book.WriteToBuffer()
	if err != nil || writeErr != nil {
		t.Fatal(err, writeErr)
	}
	return data.Bytes()
}

func TestWorkbook(t *testing.T) {
	expect(t, fromText(t, read.Options{}, "book", workbook(t)), egg, `book/Recipes:6: "Tea" has no steps`)
	expectError(t, fromText(t, read.Options{}, "book", zipOf(t, "xl/workbook.xml", "<oops")), "book: ")
}

func ids(items []read.Item) (found []string) {
	for _, item := range items {
		if item.Recipe != nil {
			found = append(found, item.Recipe.ID)
		}
	}
	return found
}

func TestHowASpreadsheetShowsAnIDMakesNoTwoRecipesOne(t *testing.T) {
	book := excelize.NewFile()
	defer book.Close()
	const scientific = 11
	style, err := book.NewStyle(&excelize.Style{NumFmt: scientific})
	err = errors.Join(err,
		book.SetSheetRow("Sheet1", "A1", &[]any{"Identifier", "Name", "Steps"}),
		book.SetSheetRow("Sheet1", "A2", &[]any{1234567890123, "Egg", "Boil it."}),
		book.SetSheetRow("Sheet1", "A4", &[]any{1234567890124, "Tea", "Brew it."}),
		book.SetColStyle("Sheet1", "A", style))
	data, writeErr := book.WriteToBuffer()
	if err = errors.Join(err, writeErr); err != nil {
		t.Fatal(err)
	}
	if got := ids(fromText(t, read.Options{}, "book", data.Bytes())); !slices.Equal(got, []string{"1234567890123", "1234567890124"}) {
		t.Errorf("the ids are %q", got)
	}

	const saved = "identifier,name,steps\n1.23E+12,Egg,Boil it.\n#N/A,Tea,Brew it.\n"
	if got := ids(fromText(t, read.Options{}, "r.csv", saved)); !slices.Equal(got, []string{"", ""}) {
		t.Errorf("the ids are %q, and should be left to derive", got)
	}
	expectError(t, fromText(t, read.Options{}, "r.csv", "name,ingredients,steps\nEgg,#NAME?,Boil it.\n"), `column "ingredients": it holds the spreadsheet's error #NAME?`)
}
