// Package quiz puts an interview's questions to a person, and takes each answer by one key.
package quiz

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/pipeline/training"
)

const (
	openScreen  = "\x1b[?1049h\x1b[?25l"
	closeScreen = "\x1b[?25h\x1b[?1049l"
	clearScreen = "\x1b[H\x1b[J"
)

// Run asks until the questions or the keys end, and calls save after every
// change. It returns how many questions were answered, not counting those skipped.
func Run(ctx context.Context, interview *training.Interview, in io.Reader, out io.Writer, save func() error) (answered int, err error) {
	if file, ok := in.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		before, err := term.MakeRaw(int(file.Fd()))
		if err != nil {
			return 0, err
		}
		defer func() { _ = term.Restore(int(file.Fd()), before) }()
	}
	s := &sitting{interview: interview, out: out, whole: terminal.TakesEscapes(out)}
	if s.whole {
		fmt.Fprint(out, openScreen)
		defer fmt.Fprint(out, closeScreen)
	}
	keys := bufio.NewReader(in)
	for s.deal(); s.card != nil; {
		s.show()
		k, err := awaitKey(ctx, keys)
		if err != nil || k == quit || k == 'x' {
			return s.answered(), err
		}
		if changed, err := s.press(k); err != nil {
			return s.answered(), err
		} else if changed {
			if err := save(); err != nil {
				return s.answered(), err
			}
		}
	}
	return s.answered(), nil
}

// awaitKey gives up on the key when a signal ends the context, so that the terminal is restored.
func awaitKey(ctx context.Context, keys *bufio.Reader) (key, error) {
	var k key
	done := make(chan error, 1)
	go func() {
		var err error
		k, err = readKey(keys)
		done <- err
	}()
	select {
	case err := <-done:
		return k, err
	case <-ctx.Done():
		return quit, ctx.Err()
	}
}

type sitting struct {
	interview *training.Interview
	out       io.Writer
	whole     bool // the questions have the screen to themselves
	card      *card
	given     []training.Answer
}

func (s *sitting) deal() {
	if s.card = nil; s.interview.Question() != nil {
		s.card = newCard(s.interview.Question())
	}
}

func (s *sitting) press(k key) (changed bool, err error) {
	const backspace = 127
	if (k == 'u' || k == backspace) && s.interview.Undo() {
		s.given = s.given[:len(s.given)-1]
	} else if answer := s.card.press(k); answer != nil {
		s.given, err = append(s.given, *answer), s.interview.Answer(*answer)
	} else {
		return false, nil
	}
	s.deal()
	return true, err
}

func (s *sitting) answered() (count int) {
	for _, a := range s.given {
		if a != (training.Answer{}) {
			count++
		}
	}
	return count
}

func (s *sitting) show() {
	width, height, opening, ending := 80, 24, "\n", "\n"
	if s.whole {
		opening = clearScreen
	}
	if file, ok := s.out.(*os.File); ok && terminal.Is(file) {
		if columns, rows, err := term.GetSize(int(file.Fd())); err == nil && columns > 0 {
			width, height = min(columns, 100), rows
		}
		ending = "\r\n" // A raw terminal does not return by itself.
	}
	status := fmt.Sprintf("%d answered, at most %d to go; recipe %.40s", s.answered(), s.interview.Remaining(), terminal.Plain(s.card.Recipe))
	var lines []string
	for _, reach := range []int{30, 18, 12, 8, 5, 3, 1} {
		p := painter{colour: terminal.Colourful(s.out), width: width, reach: reach}
		if lines = append([]string{p.paint(faint, status), ""}, s.card.lines(p)...); len(lines) < height {
			break
		}
	}
	fmt.Fprint(s.out, opening, strings.Join(lines, ending), ending)
}
