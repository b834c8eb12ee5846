package html_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"github.com/sunder/sunder/testdata/testtool"
)

// browser drives one tab of headless Chromium by the DevTools protocol, over a pair of pipes.
type browser struct {
	t       *testing.T
	in, out *os.File
	replies *bufio.Reader
	lastID  int
	session string
	loaded  bool
	// trouble lists script errors, breaches of the page's policy and requests for anything but the page.
	trouble []string
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func startBrowser(t *testing.T) *browser {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("Go cannot hand further pipes to a process on Windows")
	}
	cmd := exec.Command(testtool.Need(t, "chromium", "chromium-browser", "google-chrome"),
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--remote-debugging-pipe", "--window-size=1400,900")
	// Chromium's helpers may still write to the profile after it ends, which t.TempDir would count as a failure.
	profile := must(os.MkdirTemp("", "sunder-browser"))
	cmd.Args = append(cmd.Args, "--user-data-dir="+profile)
	if os.Geteuid() == 0 {
		cmd.Args = append(cmd.Args, "--no-sandbox")
	}
	theirIn, in, inErr := os.Pipe()
	out, theirOut, outErr := os.Pipe()
	if inErr != nil || outErr != nil {
		t.Fatal(inErr, outErr)
	}
	cmd.ExtraFiles = []*os.File{theirIn, theirOut}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	_, _ = theirIn.Close(), theirOut.Close()
	t.Cleanup(func() {
		_ = in.Close() // asks Chromium to quit
		stuck := time.AfterFunc(10*time.Second, func() { _ = cmd.Process.Kill() })
		_, _, _, _ = cmd.Wait(), stuck.Stop(), out.Close(), os.RemoveAll(profile)
	})
	b := &browser{t: t, in: in, out: out, replies: bufio.NewReader(out)}
	target := b.call("Target.createTarget", `{"url": "about:blank"}`).TargetID
	b.session = b.call("Target.attachToTarget", `{"targetId": %q, "flatten": true}`, target).SessionID
	for _, domain := range []string{"Page", "Runtime", "Log", "Network"} {
		b.call(domain+".enable", "{}")
	}
	return b
}

type reply struct {
	TargetID, SessionID string
	Result              struct{ Value json.RawMessage }
	ExceptionDetails    json.RawMessage
}

type message struct {
	ID            int
	Method        string
	Params, Error json.RawMessage
	Result        reply
}

func (b *browser) call(method, params string, args ...any) reply {
	b.t.Helper()
	b.lastID++
	_, err := fmt.Fprintf(b.in, `{"id": %d, "sessionId": %q, "method": %q, "params": %s}`+"\x00", b.lastID, b.session, method, fmt.Sprintf(params, args...))
	if err != nil {
		b.t.Fatal(err)
	}
	for {
		if m := b.next(); m.ID == b.lastID {
			if m.Error != nil || m.Result.ExceptionDetails != nil {
				b.t.Fatalf("%s: %s%s", method, m.Error, m.Result.ExceptionDetails)
			}
			return m.Result
		}
	}
}

func (b *browser) next() (m message) {
	b.t.Helper()
	_ = b.out.SetReadDeadline(time.Now().Add(2 * time.Minute))
	raw, err := b.replies.ReadBytes(0)
	if err == nil {
		err = json.Unmarshal(raw[:len(raw)-1], &m)
	}
	if err != nil {
		b.t.Fatal("reading from Chromium: ", err)
	}
	switch m.Method {
	case "Page.loadEventFired":
		b.loaded = true
	case "Runtime.exceptionThrown", "Log.entryAdded":
		b.trouble = append(b.trouble, string(m.Params))
	case "Network.requestWillBeSent":
		var request struct{ Type string }
		if json.Unmarshal(m.Params, &request) != nil || request.Type != "Document" {
			b.trouble = append(b.trouble, string(m.Params))
		}
	}
	return m
}

func (b *browser) open(page []byte, fragment string) {
	b.t.Helper()
	path := filepath.Join(b.t.TempDir(), "report.html")
	if err := os.WriteFile(path, page, 0o600); err != nil {
		b.t.Fatal(err)
	}
	b.loaded = false
	b.call("Page.navigate", `{"url": %q}`, (&url.URL{Scheme: "file", Path: path, Fragment: fragment}).String())
	for !b.loaded {
		b.next()
	}
}

// eval returns the value of a JavaScript expression as a string.
func (b *browser) eval(expression string) (value string) {
	b.t.Helper()
	raw := b.call("Runtime.evaluate", `{"expression": %s}`, must(json.Marshal("String("+expression+")"))).Result.Value
	if err := json.Unmarshal(raw, &value); err != nil {
		b.t.Fatal(err)
	}
	return value
}

func (b *browser) text(selector string) string {
	b.t.Helper()
	return b.eval(fmt.Sprintf(`[...document.querySelectorAll(%q)].map((node) => node.textContent).join("\n")`, selector))
}

func (b *browser) click(selector string) {
	b.t.Helper()
	at := b.eval(fmt.Sprintf(`(() => {
		const node = document.querySelector(%q);
		node.scrollIntoView({block: "center"});
		const box = node.getClientRects()[0];
		return '"x": ' + (box.x + 5) + ', "y": ' + (box.y + box.height / 2);
	})()`, selector))
	for _, kind := range []string{"mousePressed", "mouseReleased"} {
		b.call("Input.dispatchMouseEvent", `{"type": %q, "button": "left", "clickCount": 1, %s}`, kind, at)
	}
}

// press sends keys by their names, such as "n" or "ArrowDown".
func (b *browser) press(keys ...string) {
	b.t.Helper()
	for _, key := range keys {
		text := ""
		if len(key) == 1 {
			text = key
		}
		b.call("Input.dispatchKeyEvent", `{"type": "keyDown", "key": %q, "text": %q}`, key, text)
		b.call("Input.dispatchKeyEvent", `{"type": "keyUp", "key": %q}`, key)
	}
}
