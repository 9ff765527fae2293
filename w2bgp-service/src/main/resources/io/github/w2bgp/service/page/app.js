// Shows the view that the address names: #/, #/new, #/study/NAME or #/study/NAME/edit.

import { takeToken } from "./api.js";
import { element, find } from "./dom.js";
import { editStudyView, newStudyView } from "./study-form.js";
import { studyListView } from "./study-list.js";
import { studyView } from "./study-view.js";
import { button, messageOf, row } from "./widgets.js";

let leaving = new AbortController();

/** @param {AbortSignal} signal tells the view that the user has gone elsewhere */
function viewOfAddress(signal) {
  const [, kind, name, action] = location.hash.split("/").map(decodeURIComponent);
  if (kind === "study" && name) {
    return action === "edit" ? editStudyView(name) : studyView(name, signal);
  }
  return kind === "new" ? newStudyView() : studyListView();
}

async function navigate() {
  takeToken();
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
  const main = find(document, "main");
  main.replaceChildren(element("p", {}, "Loading…"));
  let view;
  try {
    view = await viewOfAddress(signal);
  } catch (error) {
    view = element(
      "div",
      {},
      element("h1", {}, "This cannot be shown"),
      element("p", { className: "problem", role: "alert" }, messageOf(error)),
      row(
        button("Try again", navigate),
        ...(/^#\/study\/[^/]+$/.test(location.hash)
          ? [element("a", { href: `${location.hash}/edit`, className: "button" }, "Edit study")]
          : []),
      ),
    );
  }
  if (!signal.aborted) {
    main.replaceChildren(view);
    const heading = Object.assign(find(view, "h1"), { tabIndex: -1 });
    document.title = `${heading.textContent} – W2BGP`;
    if (!document.querySelector("dialog")) {
      heading.focus();
    }
  }
}

addEventListener("hashchange", navigate);
// A file that misses its target would replace the page.
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
navigate();
