//go:build browser

package workbench

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// tab is a page of a site in its own headless Chromium. Any error in the page's console fails the test.
type tab struct {
	*site
	ctx       context.Context
	downloads string
}

func (s *site) browse(expectedErrors ...string) *tab {
	t := s.t
	expectedErrors = append(expectedErrors, "the server responded with a status of 4") // the pages show those
	t.Helper()
	program, err := exec.LookPath(cmp.Or(os.Getenv("CHROMIUM"), "chromium"))
	if err != nil {
		t.Fatalf("%v; install Chromium, or name it in CHROMIUM", err)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(program), chromedp.DisableGPU, chromedp.WindowSize(1320, 1000),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"), chromedp.StartTimeout(time.Minute))
	ctx, giveUp := context.WithTimeout(context.WithoutCancel(t.Context()), 3*time.Minute)
	ctx, stop := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	b := &tab{site: s, ctx: ctx, downloads: t.TempDir()}
	listened := make(chan struct{})
	messages := chromedp.Console(ctx)
	go func() {
		defer close(listened)
		for message, err := range messages {
			if err != nil {
				return
			} else if !slices.ContainsFunc(expectedErrors, func(text string) bool { return strings.Contains(message.Text, text) }) {
				t.Errorf("the console says: %s", message.Text)
			}
		}
	}()
	t.Cleanup(func() { closeTab(); stop(); giveUp(); <-listened })
	b.act(chromedp.Navigate("about:blank"))
	_, err = chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: b.downloads})
	must(t, err)
	return b
}

// act does something, and waits until the page is no longer busy.
func (b *tab) act(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	must(b.t, chromedp.Do(b.ctx, steps...))
	b.until(`!document.querySelector('[aria-busy="true"]')`)
}

func (b *tab) until(condition string) {
	b.t.Helper()
	for deadline := time.Now().Add(time.Minute); !evaluate[bool](b, "Boolean("+condition+")"); time.Sleep(25 * time.Millisecond) {
		if time.Now().After(deadline) {
			b.t.Fatalf("gave up waiting for %s on %s:\n%s", condition, b.address(), b.text("body"))
		}
	}
}

func evaluate[T any](b *tab, expression string) T {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	must(b.t, err)
	return value
}

func (b *tab) open(path string) { b.t.Helper(); b.act(chromedp.Navigate(b.url + path)) }

func (b *tab) address() string { return evaluate[string](b, "location.pathname + location.search") }

// text is what the elements that match a selector show, with single spaces between the words.
func (b *tab) text(selector string) string {
	shown := evaluate[string](b, fmt.Sprintf(`[...document.querySelectorAll(%s)].map((e) => e.innerText ?? e.textContent).join(" ")`, quoted(selector)))
	return strings.Join(strings.Fields(shown), " ")
}

func (b *tab) sees(selector string, texts ...string) {
	b.t.Helper()
	for _, text := range texts {
		if shown := b.text(selector); !strings.Contains(shown, text) {
			b.t.Fatalf("on %s, %s lacks %q and has %q. The page is:\n%s", b.address(), selector, text, shown, b.text("main"))
		}
	}
}

// focus goes to the first element that matches a selector and holds a text. The keyboard must be able to reach it.
func (b *tab) focus(selector, text string) {
	b.t.Helper()
	reached := evaluate[bool](b, fmt.Sprintf(`{
		const found = [...document.querySelectorAll(%s)].find((e) => e.textContent.includes(%s) && e.checkVisibility());
		found?.focus();
		found === document.activeElement && found.tabIndex >= 0 }`, quoted(selector), quoted(text)))
	if !reached {
		b.t.Fatalf("on %s, the keyboard cannot reach %s with %q. The page is:\n%s", b.address(), selector, text, b.text("body"))
	}
}

// press works a link, a button or a step by keyboard.
func (b *tab) press(selector, text string) {
	b.t.Helper()
	b.focus(selector, text)
	b.act(chromedp.KeyEvent(kb.Enter))
}

// write types over what a field holds.
func (b *tab) write(selector, keys string) {
	b.t.Helper()
	b.focus(selector, "")
	evaluate[bool](b, "document.activeElement.select(), true")
	b.act(chromedp.KeyEvent(keys))
}

func (b *tab) choose(selector, value string) {
	b.t.Helper()
	b.focus(selector, "")
	evaluate[bool](b, fmt.Sprintf(`document.activeElement.value = %s; document.activeElement.dispatchEvent(new Event("change"))`, quoted(value)))
	b.act()
}

// attach gives files to a file input, and waits for the page to take them.
func (b *tab) attach(selector string, files ...upload) {
	b.t.Helper()
	var paths []string
	for _, file := range files {
		paths = append(paths, filepath.Join(b.t.TempDir(), file.name))
		must(b.t, os.WriteFile(paths[len(paths)-1], []byte(file.content), 0o600))
	}
	b.act(chromedp.SetUploadFiles(chromedp.CSS(selector), paths))
}

// drop lets a text file fall on the first place for it.
func (b *tab) drop(file upload) {
	b.t.Helper()
	evaluate[bool](b, fmt.Sprintf(`{
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([%s], %s));
		document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true })) }`, quoted(file.content), quoted(file.name)))
	b.act()
}

// saved returns a file that the page has downloaded.
func (b *tab) saved(name string) string {
	b.t.Helper()
	var content []byte
	eventually(b.t, name+" is downloaded", func() bool {
		content, _ = os.ReadFile(filepath.Join(b.downloads, name))
		return len(content) > 0
	})
	return string(content)
}
