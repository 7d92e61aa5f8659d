import { visible } from "../escape.js";

export type Content = Node | string | false | undefined;

function nodes(children: readonly Content[]): (Node | string)[] {
  return children.flatMap((child) => (typeof child === "string" ? visible(child) : child || []));
}

/** All text enters the page here, as text nodes. */
export function fill<E extends HTMLElement>(parent: E, children: readonly Content[]): E {
  parent.replaceChildren();
  for (const node of nodes(children)) parent.append(node);
  return parent;
}

export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  classes = "",
  ...children: readonly Content[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  if (classes) element.className = classes;
  return fill(element, children);
}

export function button(classes: string, onClick: () => void, ...children: readonly Content[]): HTMLButtonElement {
  const element = el("button", classes, ...children);
  element.addEventListener("click", onClick);
  return element;
}

/** Makes `current` the only one of `all` that is marked so, for the style and for screen readers. */
export function setCurrent(all: readonly HTMLElement[], current: number): void {
  all.forEach((element, i) => {
    element.ariaCurrent = i === current ? "true" : null;
  });
}

/** Scrolls `box` alone, never the page, and only if `target` is out of sight. `inset` is hidden at its left. */
export function reveal(box: HTMLElement, target: HTMLElement, inset = 0): void {
  const outer = box.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.top + box.clientHeight - inner.height) {
    box.scrollTop += inner.top - outer.top - box.clientHeight / 3;
  }
  if (inner.left < outer.left + inset || inner.right > outer.right) {
    box.scrollLeft += inner.right - outer.right + Math.max(0, Math.min(120, box.clientWidth - inset - inner.width));
  }
}
