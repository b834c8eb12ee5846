package domains_test

import (
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/domains"
)

func TestUnknownValueDomainIsNamed(t *testing.T) {
	_, err := domains.Values([]string{"sign", "octagon"})
	if err == nil || !strings.Contains(err.Error(), `"octagon"`) || !strings.Contains(err.Error(), "congruence, zone") {
		t.Errorf("got %v, want the bad name and the choices", err)
	}
}
