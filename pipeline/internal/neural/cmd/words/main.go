// Command words splits recipes as the parser does, so that the model is trained
// on the words it will meet. It reads schema.org recipes as JSON Lines, and
// writes each as a JSON array of steps, of sentences, of words.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

func main() {
	if err := run(os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "words:", err)
		os.Exit(1)
	}
}

func run(in io.Reader, out io.Writer) error {
	buffered := bufio.NewWriter(out)
	decoder, encoder := json.NewDecoder(in), json.NewEncoder(buffered)
	for n := 1; ; n++ {
		var recipe struct {
			Steps []string `json:"recipeInstructions"`
		}
		if err := decoder.Decode(&recipe); errors.Is(err, io.EOF) {
			return buffered.Flush()
		} else if err != nil {
			return fmt.Errorf("recipe %d: %w", n, err)
		}
		if err := encoder.Encode(split(recipe.Steps)); err != nil {
			return err
		}
	}
}

func split(texts []string) [][][]string {
	steps := [][][]string{}
	words := segment.English(texts).Words
	for i, word := range words {
		if i == 0 || word.Step != words[i-1].Step {
			steps = append(steps, nil)
		}
		step := &steps[len(steps)-1]
		if i == 0 || word.Sentence != words[i-1].Sentence {
			*step = append(*step, nil)
		}
		sentence := &(*step)[len(*step)-1]
		*sentence = append(*sentence, word.Text)
	}
	return steps
}
