package relay

import (
	"context"
	"encoding/gob"
	"net/http"
)

type call struct {
	writes bool
	run    func(ctx context.Context, s *Store, in *request, out *reply) error
}

var calls map[string]call

// The calls use a Store, which may lend itself and answer them: Go allows no such cycle in an initial value.
func init() {
	calls = map[string]call{
		"put": {true, func(ctx context.Context, s *Store, in *request, _ *reply) error {
			return s.Put(ctx, fromSlots(in.Recipes))
		}},
		"replace": {true, func(ctx context.Context, s *Store, in *request, out *reply) (err error) {
			out.Done, err = s.Replace(ctx, in.Replacements)
			return err
		}},
		"delete": {true, func(ctx context.Context, s *Store, in *request, out *reply) (err error) {
			out.Found, err = s.Delete(ctx, in.IDs[0])
			return err
		}},
		"deleteAll": {true, func(ctx context.Context, s *Store, in *request, out *reply) (err error) {
			out.Deleted, err = s.DeleteAll(ctx, in.Deletions)
			return err
		}},
		"rebuild": {true, func(ctx context.Context, s *Store, _ *request, _ *reply) error { return s.rebuild(ctx) }},
		"get": {false, func(ctx context.Context, s *Store, in *request, out *reply) error {
			recipes, err := s.Get(ctx, in.IDs)
			out.Recipes = toSlots(recipes)
			return err
		}},
		"search": {false, func(ctx context.Context, s *Store, in *request, out *reply) (err error) {
			out.Page, err = s.Search(ctx, in.Search)
			return err
		}},
		"similar": {false, func(ctx context.Context, s *Store, in *request, out *reply) (err error) {
			out.Neighbors, err = s.Similar(ctx, in.Similar)
			return err
		}},
		"terms": {false, func(ctx context.Context, s *Store, in *request, out *reply) (err error) {
			out.Terms, err = s.Terms(ctx, in.Terms)
			return err
		}},
		"keywords": {false, func(ctx context.Context, s *Store, in *request, out *reply) (err error) {
			out.Keywords, err = s.Keywords(ctx, in.Keywords)
			return err
		}},
		"ping":  {false, func(ctx context.Context, s *Store, _ *request, _ *reply) error { return s.Ping(ctx) }},
		"check": {false, func(ctx context.Context, s *Store, _ *request, _ *reply) error { return s.Check(ctx) }},
	}
}

// answer runs other processes' calls on a store that this one holds.
func answer(s *Store, self *note) http.Handler {
	mux := http.NewServeMux()
	for name, c := range calls {
		mux.HandleFunc("POST /"+self.Protocol+"/"+name, func(w http.ResponseWriter, r *http.Request) {
			var in request
			var out reply
			err := gob.NewDecoder(r.Body).Decode(&in)
			if err == nil {
				err = in.unpack()
			}
			if err == nil && c.writes && self.ReadOnly {
				err = self.refuseWrite()
			}
			if err == nil {
				err = c.run(r.Context(), s, &in, &out)
			}
			if err != nil {
				out = reply{Failure: failureOf(err)}
			}
			_ = gob.NewEncoder(w).Encode(&out) // It fails only if the caller has left.
		})
	}
	return mux
}
