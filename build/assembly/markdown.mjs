// Turns Markdown into HTML: reads {path: text} as JSON, and prints {path: {title, html}}.
import { text } from "node:stream/consumers";
import { Marked, Renderer } from "marked";

/** GitHub's anchor for a heading, so that one link serves there and on the site. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

// What scrolls sideways must be reachable by keyboard.
const scrolling = (html) => `<div class="scrolls" tabindex="0">${html}</div>`;

const marked = new Marked({
  walkTokens(token) {
    if (token.type === "link") token.href = token.href.replace(/^([^:#]+)\.md(?=#|$)/, "$1.html");
  },
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    table(token) {
      return scrolling(Renderer.prototype.table.call(this, token));
    },
    code(token) {
      return scrolling(
        Renderer.prototype.code.call(this, { ...token, text: token.text.trimEnd() }),
      );
    },
  },
});

const pages = Object.entries(JSON.parse(await text(process.stdin))).map(([path, source]) => [
  path,
  { title: source.match(/^# (.*)/)[1].replaceAll("`", ""), html: marked.parse(source) },
]);
process.stdout.write(JSON.stringify(Object.fromEntries(pages)));
