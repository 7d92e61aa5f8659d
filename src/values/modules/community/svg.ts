import { asFn, asNumber, asSequence, asString } from "../../expect.js";
import { Fault } from "../../fault.js";
import { apply, tupleOf } from "../../functions.js";
import { add, divide, subtract } from "../../integers.js";
import { type NativeModule, operator } from "../../operator.js";
import { show } from "../../show.js";
import type { Value } from "../../value.js";
import { record, refused, unwritten } from "../define.js";
import { merge } from "../tlc.js";
import { WRITTEN } from "./files.js";

const NONE: Value = tupleOf([]);

function element(name: Value, attrs: Value, children: Value, innerText: Value): Value {
  return record({ name, attrs, children, innerText });
}

function shape(name: string, geometry: Readonly<Record<string, Value>>, attrs: Value, text: Value = ""): Value {
  const shown = Object.fromEntries(Object.entries(geometry).map(([key, value]) => [key, show(value)]));
  return element(name, merge(record(shown), attrs), NONE, text);
}

function document(child: Value, x: Value, y: Value, width: Value, height: Value, attrs: Value): Value {
  const own = record({
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    viewBox: [x, y, width, height].map((value) => show(value)).join(" "),
  });
  return element("svg", merge(own, attrs), tupleOf([child]), "");
}

function escaped(text: Value): string {
  return asString(text).replace(/[&<>'"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A record's field cannot have a dash in its name, so `_` stands for one. */
function markup(node: Value): string {
  const name = escaped(apply(node, "name"));
  const { domain, values } = asFn(apply(node, "attrs"));
  const attrs = domain.items.map((key, i) => ` ${escaped(key).replaceAll("_", "-")}='${escaped(values[i])}'`);
  const children = asSequence(apply(node, "children")).map(markup);
  return `<${name}${attrs.join("")}>${children.join("")}${escaped(apply(node, "innerText"))}</${name}>`;
}

function nodeOfRing(x: Value, y: Value, radius: Value, n: Value, count: Value): Value {
  if (count === 0) throw new Fault("A ring needs at least one node.");
  const angle = ((2 * Math.PI) / asNumber(count)) * asNumber(n);
  const offset = (centre: Value, share: number): Value => Math.trunc(asNumber(centre) + asNumber(radius) * share) + 0;
  return record({ x: offset(x, Math.cos(angle)), y: offset(y, Math.sin(angle)) });
}

function pointOnLine(from: Value, to: Value, segment: Value): Value {
  const along = (axis: string): Value =>
    add(apply(from, axis), divide(subtract(apply(to, axis), apply(from, axis)), segment));
  return record({ x: along("x"), y: along("y") });
}

export const svg: NativeModule = {
  yields: true,
  operators: [
    operator("SVGElem", element),
    operator("Line", (x1, y1, x2, y2, attrs) => shape("line", { x1, y1, x2, y2 }, attrs)),
    operator("Circle", (cx, cy, r, attrs) => shape("circle", { cx, cy, r }, attrs)),
    operator("Rect", (x, y, width, height, attrs) => shape("rect", { x, y, width, height }, attrs)),
    operator("Text", (x, y, text, attrs) => shape("text", { x, y }, attrs, text)),
    operator("Image", (x, y, width, height, href, attrs) =>
      shape("image", { x, y, width, height }, merge(record({ "xlink:href": href }), attrs)),
    ),
    operator("Group", (children, attrs) => element("g", attrs, children, "")),
    operator("Svg", (children, attrs) => element("svg", attrs, children, "")),
    operator("SVGDoc", document),
    operator("SVGElemToString", markup),
    operator("NodeOfRingNetwork", nodeOfRing),
    operator("PointOnLine", pointOnLine),
    refused("NodesOfDirectedMultiGraph", [0, 0, 0], "it needs a graph layout engine"),
    unwritten("SVGSerialize", 3, WRITTEN),
  ],
};
