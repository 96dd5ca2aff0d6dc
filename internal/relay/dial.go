package relay

import (
	"bytes"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/recipeflow/recipeflow/graph/kinds"
)

// silence is how long a holder may show no sign of life. A call itself may take
// any time, as HTTP/2's pings tell a busy process from a stopped one.
var silence = 8 * time.Second

// remote is a store that another process holds.
type remote struct {
	holder    *note
	kinds     *kinds.Taxonomy
	transport *http.Transport
	reached   bool
}

func dial(ctx context.Context, holder *note, taxonomy *kinds.Taxonomy) (*remote, error) {
	config, err := holder.Key.tlsConfig()
	if err != nil {
		return nil, err
	}
	r := &remote{holder: holder, kinds: taxonomy, transport: &http.Transport{
		DialContext: (&net.Dialer{Timeout: silence}).DialContext, TLSClientConfig: config, TLSHandshakeTimeout: silence,
		Protocols: new(http.Protocols), DisableCompression: true,
		HTTP2: &http.HTTP2Config{SendPingTimeout: silence / 4, PingTimeout: silence, WriteByteTimeout: silence, MaxReadFrameSize: 1 << 20},
	}}
	r.transport.Protocols.SetHTTP2(true)
	if err := r.Ping(ctx); err != nil {
		r.Close()
		return nil, err
	}
	r.reached = true
	return r, nil
}

func (r *remote) Close() error {
	r.transport.CloseIdleConnections()
	return nil
}

// call returns an empty reply along with any error.
func (r *remote) call(ctx context.Context, name string, in request) (reply, error) {
	var body bytes.Buffer
	if err := errors.Join(ctx.Err(), in.pack(), gob.NewEncoder(&body).Encode(&in)); err != nil {
		return reply{}, err
	}
	out, err := r.post(ctx, name, &body)
	switch {
	case err == nil && out.Failure == nil:
		return out, nil
	case ctx.Err() != nil:
		return reply{}, ctx.Err()
	case err == nil:
		return reply{}, out.Failure
	}
	return reply{}, r.explain(err)
}

func (r *remote) post(ctx context.Context, name string, body *bytes.Buffer) (out reply, err error) {
	address := fmt.Sprintf("https://127.0.0.1:%d/%s/%s", r.holder.Port, protocol(), name)
	post, err := http.NewRequestWithContext(ctx, http.MethodPost, address, body)
	if err != nil {
		return out, err
	}
	response, err := r.transport.RoundTrip(post)
	if err != nil {
		return out, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return out, errors.New(response.Status)
	}
	err = gob.NewDecoder(response.Body).Decode(&out)
	return out, err
}

func (r *remote) explain(err error) error {
	if r.reached {
		return unavailable(errGone, "%s had the store, and has ended or stopped answering; what was stored is kept, so run this command again", r.holder)
	}
	if late, ok := errors.AsType[net.Error](err); ok && late.Timeout() {
		return unavailable(errGone, "%s has the store but does not answer; if it is suspended, resume it or end it", r.holder)
	}
	return unavailable(errGone, "%s has the store but cannot be reached (%v); run this command on its machine, or in its container", r.holder, err)
}
