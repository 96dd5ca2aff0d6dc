package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/quiz"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/pipeline/training"
)

type annotateFlags struct {
	input  inputFlags
	file   string
	topics []string
	limit  int
}

func newAnnotateCommand(a *app) *cobra.Command {
	var f annotateFlags
	cmd := &cobra.Command{
		Use:   "annotate [PATH...]",
		Short: "Answer the parser's questions about your recipes",
		Long: `Ask what the model most needs to know about some recipes, or with no PATH about
those in the store: frequent words that it does not know, then the concepts and
arcs that it is least sure of. One key answers. Every answer is saved at once,
as partial annotation for train; run it again to go on.

A PATH is what import reads, but not standard input, which is for the keys.`,
		Example: `  recipeflow annotate recipes/ --output answers.conllu
  recipeflow train answers.conllu --output mine.model
  recipeflow annotate recipes/ --output answers.conllu --model mine.model --ask arcs`,
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, a, args) },
	}
	f.input.add(cmd)
	cmd.Args = cobra.ArbitraryArgs
	cmd.Flags().StringVarP(&f.file, "output", "o", "answers.conllu", "keep the answers in this `FILE`, and go on from those that it has")
	cmd.Flags().StringSliceVar(&f.topics, "ask", nil, "ask only about these `TOPICS`: "+usage.Or(training.Topics()))
	cmd.Flags().IntVar(&f.limit, "recipes", 2000, "choose the questions from the first `N` recipes")
	return cmd
}

func (f *annotateFlags) options(a *app, args []string) (training.InterviewOptions, error) {
	options := training.InterviewOptions{ModelFile: a.modelFile}
	for _, topic := range f.topics {
		if options.Topics = append(options.Topics, training.Topic(topic)); !slices.Contains(training.Topics(), training.Topic(topic)) {
			return options, usageErrorf("--ask takes %s, not %.40q", usage.Or(training.Topics()), topic)
		}
	}
	switch {
	case f.limit < 1:
		return options, usageErrorf("--recipes must be at least 1")
	case slices.Contains(args, "-"):
		return options, usageErrorf("standard input is for the keys; name the recipes' file")
	case f.file == "" || f.file == "-" || filepath.Ext(f.file) == ".gz":
		return options, usageErrorf("--output must name a plain file, to go on from")
	}
	return options, checkOutput(f.file, args)
}

func (f *annotateFlags) run(cmd *cobra.Command, a *app, args []string) error {
	options, err := f.options(a, args)
	if err != nil {
		return err
	}
	reporter := terminal.NewReporter(cmd.ErrOrStderr())
	if options.Earlier, err = f.resume(reporter); err != nil {
		return err
	}
	recipes, err := f.recipes(cmd, a, args, reporter)
	if err != nil {
		return err
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "Choosing questions (recipes: %d).\n", len(recipes))
	interview, err := training.NewInterview(cmd.Context(), recipes, options)
	if err != nil {
		return err
	}
	if passed := interview.PassedOver(); passed > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "A file of answers has one language; recipes in others are passed over: %d.\n", passed)
	}
	save := func() error { return output.ToFile(f.file, interview.Answers().Write) }
	// Saving first finds out that the file cannot be written before anyone has answered.
	if err := save(); err != nil {
		return err
	}
	answered, err := quiz.Run(cmd.Context(), interview, cmd.InOrStdin(), cmd.OutOrStdout(), save)
	if err == nil {
		f.summarise(cmd.ErrOrStderr(), interview, answered)
	}
	return err
}

// resume reads the earlier answers. Saving writes them in one layout, so a file
// that has more, such as comments, is kept under another name.
func (f *annotateFlags) resume(reporter *terminal.Reporter) (*training.Corpus, error) {
	var earlier training.Corpus
	data, err := os.ReadFile(f.file)
	if errors.Is(err, fs.ErrNotExist) {
		return &earlier, nil
	} else if err != nil {
		return nil, err
	}
	var again bytes.Buffer
	if err := errors.Join(earlier.Read(bytes.NewReader(data)), earlier.Write(&again)); err != nil {
		return nil, fmt.Errorf("%s: %w", f.file, err)
	}
	if size := earlier.Size(); size.Boundaries+size.Dependencies > 0 {
		return nil, fmt.Errorf("%s holds another kind of annotation; name a new file with --output", f.file)
	}
	if bytes.Equal(data, again.Bytes()) {
		return &earlier, nil
	}
	kept, err := os.CreateTemp(filepath.Dir(f.file), filepath.Base(f.file)+".*.orig")
	if err != nil {
		return nil, err
	}
	reporter.Say(f.file, "saving changes its layout; it is kept as it was in "+kept.Name())
	_, err = kept.Write(data)
	return &earlier, errors.Join(err, kept.Close())
}

func (f *annotateFlags) summarise(w io.Writer, interview *training.Interview, answered int) {
	if interview.Question() == nil {
		fmt.Fprintln(w, "The model has no more questions about these recipes.")
	}
	size := interview.Answers().Size()
	fmt.Fprintf(w, "Answered: %d. %s now has marked words: %d, arcs: %d.\n", answered, f.file, size.Words, size.Arcs)
	if size.Words > 0 {
		fmt.Fprintf(w, "To learn from them: recipeflow train %s --output mine.model\n", f.file)
	}
}
