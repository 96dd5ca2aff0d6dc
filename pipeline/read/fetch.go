package read

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"strings"
	"time"

	"github.com/recipeflow/recipeflow/internal/charset"
)

const (
	fetchTimeout = 30 * time.Second
	maxFetch     = 32 << 20
)

var errFetchTooLarge = fmt.Errorf("the answer is larger than the limit of %d MB; download it and import the file", maxFetch>>20)

// credentials matches what may be a password in an address that cannot be parsed.
var credentials = regexp.MustCompile(`(?s)//.*@`)

// IsAddress reports whether an argument is for [Reader.Address] rather than [Reader.Path].
func IsAddress(argument string) bool {
	scheme, _, found := strings.Cut(argument, "://")
	return found && (strings.EqualFold(scheme, "http") || strings.EqualFold(scheme, "https"))
}

func (s *session) fetch(address string) {
	parsed, err := url.Parse(address)
	if err != nil || !IsAddress(address) || parsed.Host == "" {
		s.fail(Place{File: credentials.ReplaceAllString(address, "//")}, errors.New("not an http or https address"))
		return
	}
	public := *parsed
	public.User = nil // A password goes neither into messages nor into the store.
	src := source{name: public.String(), address: public.String(), identity: public.String(), base: path.Base(path.Join(parsed.Hostname(), parsed.Path))}
	body, contentType, err := download(s.ctx, address, fetchTimeout)
	if err != nil {
		s.fail(src.place(0), err)
		return
	}
	if _, parameters, err := mime.ParseMediaType(contentType); err == nil {
		src.declared = charset.Legacy(parameters["charset"])
	}
	s.top(src, bytes.NewReader(body), int64(len(body)))
}

// download reads the whole answer, so that the time limit does not count the parsing.
func download(ctx context.Context, address string, timeout time.Duration) (body []byte, contentType string, err error) {
	ctx, cancel := context.WithTimeoutCause(ctx, timeout, fmt.Errorf("no complete answer within %v", timeout))
	defer cancel()
	defer func() {
		var failed *url.Error
		if err != nil && ctx.Err() != nil {
			err = context.Cause(ctx)
		} else if errors.As(err, &failed) {
			err = failed.Err // The place names the address already.
		}
	}()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, "", err
	}
	request.Header.Set("User-Agent", "recipeflow")
	request.Header.Set("Accept", "text/html, application/ld+json, */*;q=0.8")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, "", err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, "", fmt.Errorf("the server answered %s; if a browser shows the page, save it and import the file", response.Status)
	}
	if response.ContentLength > maxFetch {
		return nil, "", errFetchTooLarge
	}
	if body, err = io.ReadAll(io.LimitReader(response.Body, maxFetch+1)); len(body) > maxFetch {
		return nil, "", errFetchTooLarge
	}
	return body, response.Header.Get("Content-Type"), err
}
