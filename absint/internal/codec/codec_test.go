package codec_test

import (
	"bytes"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/internal/codec"
)

type node struct {
	name        string
	small       uint8
	large       uint64
	ratio       float64
	isSet       bool
	pair        [2]int32
	none, empty []int
	next        *node
	others      []*node
	byName      map[string]*node
}

func sample() *node {
	shared := &node{name: "shared", ratio: math.Inf(-1)}
	n := &node{
		name: "first", small: 200, large: math.MaxUint64, ratio: 0.1, isSet: true, pair: [2]int32{-1, math.MinInt32}, none: nil, empty: []int{},
		others: []*node{shared, nil, shared, {name: "shared"}}, byName: map[string]*node{"a": shared, "b": {}, "c": {small: 1}, "d": nil},
	}
	n.next = n
	return n
}

func write[T any](s *codec.Schema[int], v T) (data []byte, err error) {
	w := codec.NewWriter(s, 0)
	err = codec.Try(func() { codec.Write(w, &v) })
	return w.Bytes, err
}

func read[T any](s *codec.Schema[int], data []byte) (v T, err error) {
	err = codec.Try(func() { v = codec.Read[T](codec.NewReader(s, 0, string(data))) })
	return v, err
}

func TestAGraphComesBackWithItsShape(t *testing.T) {
	s := codec.NewSchema[int]()
	data, _ := write(s, sample())
	n, err := read[*node](s, data)
	if err != nil || !reflect.DeepEqual(n, sample()) {
		t.Fatalf("got %+v, %v", n, err)
	}
	if n.next != n || n.others[0] != n.others[2] || n.others[0] != n.byName["a"] || n.others[0] == n.others[3] {
		t.Errorf("other pointers are shared in %+v", n)
	}
	for range 20 {
		if again, _ := write(s, sample()); !bytes.Equal(again, data) {
			t.Fatal("an equal graph gave other bytes")
		}
	}
}

func TestBytesThatAreCutOffFail(t *testing.T) {
	s := codec.NewSchema[int]()
	data, _ := write(s, sample())
	for size := range data {
		if _, err := read[*node](s, data[:size]); err == nil {
			t.Errorf("%d of %d bytes were enough", size, len(data))
		}
	}
}

func TestOmittedFieldsAreLeftOut(t *testing.T) {
	s := codec.NewSchema[int]("codec_test.node.name", "codec_test.node.gone")
	data, _ := write(s, node{name: "x", small: 1})
	if n, err := read[node](s, data); err != nil || n.name != "" || n.small != 1 {
		t.Errorf("got %+v, %v", n, err)
	}
	if unmet := s.Unmet(); len(unmet) != 1 || unmet[0] != "codec_test.node.gone" {
		t.Errorf("unmet: %v", unmet)
	}
}

func TestWhatCannotBeWrittenFails(t *testing.T) {
	type lazy struct{ later []*func() int }
	s := codec.NewSchema[int]()
	if err := codec.Check[lazy](s); err == nil || !strings.Contains(err.Error(), "func() int") {
		t.Errorf("the check says %v", err)
	}
	if _, err := write(s, lazy{[]*func() int{new(func() int)}}); err == nil {
		t.Error("a function was written")
	}
	if _, err := write(s, map[*int]int{new(1): 1, new(2): 2}); err == nil {
		t.Error("a map was written in some order")
	}
	hooked := codec.NewSchema[int]()
	codec.Hook(hooked, func(int, func() int) {}, nil)
	if err := codec.Check[lazy](hooked); err != nil {
		t.Errorf("with a hook, the check says %v", err)
	}
}
