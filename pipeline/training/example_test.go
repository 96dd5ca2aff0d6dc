package training_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

func ExampleTrain() {
	file, err := os.Open("testdata/small.conllu")
	if err != nil {
		log.Panic(err)
	}
	defer file.Close()
	var corpus training.Corpus
	if err := corpus.Read(file); err != nil {
		log.Panic(err)
	}
	model, err := training.Train(context.Background(), &corpus, training.Options{Method: training.Paper})
	if err != nil {
		log.Panic(err)
	}

	saved, err := os.CreateTemp("", "*.model")
	if err != nil {
		log.Panic(err)
	}
	defer os.Remove(saved.Name())
	defer saved.Close()
	if _, err := saved.Write(model); err != nil {
		log.Panic(err)
	}
	// The file also serves as the ModelFile of a parser. A fair measure needs other recipes than these.
	report, err := training.Evaluate(context.Background(), &corpus, saved.Name())
	if err != nil {
		log.Panic(err)
	}
	concepts := report.RawText.Measures[0]
	fmt.Println(concepts.Name, concepts.F1 > 90)
	// Output: concepts true
}
