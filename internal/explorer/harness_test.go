//go:build integration

package explorer_test

import (
	"context"
	"fmt"
	"log"
	"log/slog"
	"net"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/demo"
	"github.com/recipeflow/recipeflow/internal/server"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/resolvers"
)

// patience only bounds a test that would otherwise hang.
const patience = 90 * time.Second

var (
	browser  context.Context
	parser   *pipeline.Parser
	examples []*graph.Recipe
)

func TestMain(m *testing.M) {
	// chromedp itself turns the sandbox off for root, and for no one else.
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.DisableGPU, chromedp.WindowSize(1400, 900),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("force-prefers-reduced-motion", true),
		chromedp.Flag("host-resolver-rules", "MAP "+otherSite+" 127.0.0.1"))
	if path := os.Getenv("RECIPEFLOW_TEST_CHROMIUM"); path != "" {
		options = append(options, chromedp.ExecPath(path))
	}
	allocator, quit := chromedp.NewExecAllocator(context.Background(), options...)
	defer quit()
	browser, _ = chromedp.NewContext(allocator)
	if err := setUp(); err != nil {
		log.Panic(err)
	}
	m.Run()
}

func setUp() (err error) {
	if examples, err = demo.Recipes(); err != nil {
		return err
	}
	if parser, err = pipeline.New(pipeline.Options{}); err != nil {
		return err
	}
	if examples, err = parser.ParseAll(browser, examples); err != nil {
		return err
	}
	return chromedp.Do(browser)
}

// tab is a browser tab on a server of its own. Its test fails on any console message or outside request.
type tab struct {
	*testing.T
	ctx   context.Context
	base  string
	store store.Store

	mu       sync.Mutex
	expected string // a part of the console messages that the test brings about
	faults   []string
}

func open(t *testing.T, token string, recipes ...*graph.Recipe) *tab {
	return openWith(t, server.Options{Token: token}, recipes...)
}

// openWith takes the options that say who may do what, and a store if it is not to be a new embedded one.
func openWith(t *testing.T, access server.Options, recipes ...*graph.Recipe) *tab {
	p := &tab{T: t}
	p.serve(access, recipes)
	return p.watch()
}

// another opens a second tab on the same server.
func (p *tab) another() *tab { return (&tab{T: p.T, base: p.base, store: p.store}).watch() }

func (p *tab) watch() *tab {
	t := p.T
	var closeTab context.CancelFunc
	p.ctx, closeTab = chromedp.NewContext(browser)
	var watching sync.WaitGroup
	t.Cleanup(func() {
		closeTab()
		watching.Wait()
		for _, fault := range p.faults {
			if p.expected == "" || !strings.Contains(fault, p.expected) {
				t.Error(fault)
			}
		}
	})
	messages, requests := chromedp.Console(p.ctx), chromedp.Events(p.ctx, network.RequestWillBeSent)
	watching.Go(func() {
		for message, err := range messages {
			p.noteIf(err == nil, "console: "+message.Text)
		}
	})
	watching.Go(func() {
		for sent, err := range requests {
			if err == nil {
				p.noteIf(!strings.HasPrefix(sent.Request.URL, p.base+"/"), "outside request: "+sent.Request.URL)
			}
		}
	})
	return p
}

func (p *tab) serve(options server.Options, recipes []*graph.Recipe) {
	opened := options.Store
	if opened == nil {
		var err error
		opened, err = embedded.Open(p.TempDir(), kinds.Builtin())
		p.must(err)
	}
	p.must(opened.Put(p.Context(), recipes))
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	p.must(err)
	p.store, p.base = opened, "http://"+listener.Addr().String()
	stopped := make(chan error)
	options.Schema = resolvers.NewSchema(resolvers.Options{Store: opened, Parser: parser})
	options.Store, options.Timeout, options.Log = opened, patience, slog.New(slog.DiscardHandler)
	go func() { stopped <- server.Serve(p.Context(), listener, options) }()
	p.Cleanup(func() {
		p.must(<-stopped)
		opened.Close()
	})
}

func (p *tab) noteIf(isFault bool, fault string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if isFault {
		p.faults = append(p.faults, fault)
	}
}

func (p *tab) must(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	p.must(chromedp.Do(ctx, actions...))
}

func (p *tab) text(script string) string {
	p.Helper()
	text, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("String("+script+")"))
	p.must(err)
	return text
}

// until waits for a script to be true while nothing is loading.
func (p *tab) until(script string) {
	p.Helper()
	for deadline := time.Now().Add(patience); p.text(`!document.querySelector("[aria-busy]") && !!(`+script+`)`) != "true"; time.Sleep(40 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.Fatalf("never true: %s\nat %s", script, p.text(`location.hash + "\n" + document.body.innerText`))
		}
	}
}

// sees waits for an element with the text in it.
func (p *tab) sees(selector, text string) {
	p.Helper()
	p.until(fmt.Sprintf(`[...document.querySelectorAll(%q)].some((e) => e.textContent.includes(%q))`, selector, text))
}

// visit goes to an address, and waits for its view.
func (p *tab) visit(address string) {
	p.Helper()
	if p.text("location.origin") == p.base {
		p.text(fmt.Sprintf(`(delete document.querySelector("main").dataset.view, location.hash = %q)`, address))
	} else {
		p.do(chromedp.Navigate(p.base + "/" + address))
	}
	p.until(`document.querySelector("main[data-view]")`)
}

// click uses the mouse on the first element with the text in it.
func (p *tab) click(selector, text string) {
	p.Helper()
	p.sees(selector, text)
	at, err := chromedp.Run(p.ctx, chromedp.Evaluate[[2]float64](fmt.Sprintf(`{
		const element = [...document.querySelectorAll(%q)].find((e) => e.textContent.includes(%q));
		element.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"});
		const box = element.getClientRects()[0];
		[box.x + box.width / 2, box.y + box.height / 2];
	}`, selector, text)))
	p.must(err)
	p.do(chromedp.MouseEvent("mouseMoved", at[0], at[1]), chromedp.MouseClickXY(at[0], at[1]))
}

func (p *tab) press(keys string) {
	p.Helper()
	p.do(chromedp.KeyEvent(keys))
}

func (p *tab) back() {
	p.Helper()
	p.text("history.back()")
}
