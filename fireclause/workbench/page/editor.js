// The text editor, with the errors, the completion and the explanations of the language server.
import * as cm from "./codemirror/index.js";

const language = cm.StreamLanguage.define({
  startState: () => ({ depth: 0 }),
  indent: (state, after) => 2 * Math.max(state.depth - after.startsWith("}"), 0),
  token(stream, state) {
    state.depth += (stream.peek() === "{") - (stream.peek() === "}");
    if (stream.match(/#.*/)) return "comment";
    if (stream.match(/"[^"]*"?/)) return "string";
    if (stream.match(/\d+([.,]\d+)?/)) return "number";
    if (stream.sol() && stream.match(/\w+/)) return "keyword";
    if (stream.match(/\w+(?=\s*:)/)) return "typeName";
    if (!stream.match(/\w+/)) stream.next();
    return null;
  },
  // A closing brace that the editor adds by itself doubles the one that is typed.
  languageData: { commentTokens: { line: "#" }, closeBrackets: { brackets: [] }, indentOnInput: /^\s*\}$/ },
});

const newMarks = cm.StateEffect.define();
const marks = cm.StateField.define({
  create: () => cm.Decoration.none,
  update: (old, change) => change.effects.find((effect) => effect.is(newMarks))?.value ?? old.map(change.changes),
  provide: (field) => cm.EditorView.decorations.from(field),
});

export class Editor {
  // `assist(job, before)` asks the server about the cursor, and `changed()` follows each edit.
  constructor(parent, assist, changed) {
    this.view = new cm.EditorView({ parent });
    const autocomplete = (context) => complete(context, assist);
    this.extensions = [
      cm.basicSetup,
      cm.EditorView.lineWrapping,
      // These end a line for fireclause, and so must do it on the screen.
      cm.EditorView.clipboardInputFilter.of((text) => text.replace(/[\v\x85\u2028\u2029]/g, "\n")),
      language,
      marks,
      language.data.of({ autocomplete }),
      cm.hoverTooltip((view, at) => explain(view, at, assist)),
      cm.EditorView.updateListener.of((update) => update.docChanged && changed()),
    ];
  }

  stateFor(text) {
    return cm.EditorState.create({ doc: text, extensions: this.extensions });
  }

  mark(errors) {
    const ranges = errors.map((error) => this.stretch(error)).filter(({ from, to }) => from < to);
    const decorations = ranges.map(({ from, to }) => cm.Decoration.mark({ class: "fault" }).range(from, to));
    this.view.dispatch({ effects: newMarks.of(cm.Decoration.set(decorations, true)) });
  }

  reach(place) {
    const { from, to } = this.stretch(place);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  // Without a length, it goes to the end of the line.
  stretch({ line, column, length = Infinity }) {
    const text = this.view.state.doc;
    const own = text.line(Math.min(Math.max(line, 1), text.lines));
    const from = Math.min(own.from + column - 1, own.to);
    return { from, to: Math.min(from + length, own.to) };
  }
}

async function complete(context, assist) {
  if (!context.explicit && !context.matchBefore(/\w|: /)) return null;
  const { suggestions, replaced } = await assist("complete", context.state.sliceDoc(0, context.pos));
  if (!suggestions) return null;
  const options = suggestions.map(([label, about, suffix]) => ({ label, info: about, apply: label + suffix }));
  return { from: context.pos - replaced, options };
}

async function explain(view, at, assist) {
  const { text } = await assist("hover", view.state.sliceDoc(0, at));
  const dom = Object.assign(document.createElement("div"), { className: "about", textContent: text });
  return text ? { pos: at, create: () => ({ dom }) } : null;
}
