// The theme never removes its listeners, and they hold a few elements of every page that has been
// left. Through those they would hold the whole page, and a long reading would fill a phone's memory.
let earlier;

class LeftPage extends HTMLElement {
  disconnectedCallback() {
    // The page that has just gone may still be awaiting something, so take apart the one before.
    const page = earlier;
    earlier = this.getRootNode();
    if (page && !page.isConnected) setTimeout(takeApart, 0, page);
  }
}

function takeApart(page) {
  for (const element of page.querySelectorAll(":not(.katex *, svg *, tr *)")) element.remove();
}

customElements.define("left-page", LeftPage);
