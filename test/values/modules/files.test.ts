import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { examples, using } from "./evaluate.js";

const root = mkdtempSync(join(tmpdir(), "modules-"));
afterAll(() => rmSync(root, { recursive: true }));

function folderWith(text?: string) {
  const folder = mkdtempSync(join(root, "spec-"));
  if (text !== undefined) writeFileSync(join(folder, "data"), text);
  return folder;
}

test.each([
  ['\uFEFF{"a": [1.0, true], "__proto__": "x"}', 'JsonDeserialize("data")', '[__proto__ |-> "x", a |-> <<1, TRUE>>]'],
  ['{"a":1}\r\n\n[2]\n', 'ndJsonDeserialize("data")', "<<[a |-> 1], <<2>>>>"],
  ["1\n{", 'ndJsonDeserialize("data")', 'evaluation: Line 2 of "data" is not valid JSON.'],
  ["[null]", 'JsonDeserialize("data")[1] = {}', 'evaluation: "data" contains null, which is not a TLA+ value.'],
  ["1.5", '1 \\in JsonDeserialize("data")', 'evaluation: "data" contains 1.5, which is not an integer.'],
  [
    "1.00000000000000000001",
    'JsonDeserialize("data") + 1',
    "evaluation: Expected an integer, but the value is 1.00000000000000000001.",
  ],
  ['{"at":0.25,"who":null,"xs":[1e-9],"n":3}', 'JsonDeserialize("data").n', "3"],
  [
    String.raw`[9007199254740993, -1.5e20, 1200e-2, -0.0, 0.05e2, "\"1.5"]`,
    'JsonDeserialize("data")',
    String.raw`<<9007199254740993, -150000000000000000000, 12, 0, 5, "\"1.5">>`,
  ],
  ["1e999999999", 'JsonDeserialize("data")', 'limit: "data" has a number of more than 300000 digits.'],
  ["[".repeat(600) + "]".repeat(600), 'JsonDeserialize("data")', 'limit: "data" is nested more than 500 deep.'],
  ["", 'JsonDeserialize("no-such-data")', 'evaluation: There is no file "no-such-data".'],
  ["", 'JsonDeserialize(".")', 'evaluation: "." is not a regular file.'],
])("Json %#: reading", async (text, call, expected) => {
  expect((await using("Json", folderWith(text))).result(call)).toBe(expected);
});

test("a path may start at a folder above the spec", async () => {
  const inner = join(folderWith(), "specs");
  mkdirSync(inner);
  writeFileSync(join(inner, "data"), "7");
  expect((await using("Json", inner)).result('JsonDeserialize("specs/data")')).toBe("7");
});

test("ToJson", async () => {
  const { value } = await using("Json");
  expect(value('ToJson([a |-> {1, 2}, b |-> <<"x", 2^60>>, c |-> 5 :> TRUE])')).toBe(
    '{"a":[1,2],"b":["x",1152921504606846976],"c":{"5":true}}',
  );
  expect([value("ToJsonArray({1})"), value("ToJsonObject(<<7>>)")]).toEqual(["[1]", '{"1":7}']);
});

test("CSV", async () => {
  const { result } = await using("CSV", folderWith("1;2\r\n3;\r\n"));
  expect(result('CSVRead(<<"a", "b">>, ";", "data")')).toBe('<<[a |-> "1", b |-> "2"], [a |-> "3", b |-> ""]>>');
  expect(result('CSVRead(<<"a">>, ";", "data")')).toBe('evaluation: Line 1 of "data" has 2 fields, not 1.');
  expect(result('<<CSVRecords("data"), CSVRecords("no-such-data")>>')).toBe("<<2, 0>>");
});

test.each([
  ["Json", "JsonSerialize", "FILE, 1"],
  ["Json", "ndJsonSerialize", "FILE, <<1>>"],
  ["CSV", "CSVWrite", '"%s", <<1>>, FILE'],
  ["CSV", "CSVWriteRecord", '[a |-> 1], ",", TRUE, FILE'],
  ["IOUtils", "IOSerialize", "1, FILE, FALSE"],
  ["IOUtils", "Serialize", '"x", FILE, <<>>'],
  ["SVG", "SVGSerialize", "<<>>, FILE, 1"],
])("%s: %s writes nothing and warns", async (module, name, args) => {
  const folder = folderWith();
  const { value, output } = await using(module, folder);
  value(`${name}(${args.replace("FILE", JSON.stringify(join(folder, "out")))})`);
  expect(output).toEqual([`warning: ${name} wrote nothing: a spec cannot write files.`]);
  expect(readdirSync(folder)).toEqual([]);
});

test("Deserialize reads text, and reports a missing file in its result", async () => {
  const { result } = await using("IOUtils", folderWith("é\n"));
  const read = (file, format, charset) =>
    result(`Deserialize("${file}", [format |-> "${format}", charset |-> "${charset}"])`);
  expect(read("data", "TXT", "UTF-8")).toBe('[exitValue |-> 0, stderr |-> "", stdout |-> "é\\n"]');
  expect(read("data", "TXT", "ISO-8859-1")).toContain('"Ã©\\n"');
  expect(read("no-such-data", "TXT", "UTF-8")).toContain("exitValue |-> 1");
  expect(read("data", "XML", "UTF-8")).toMatch(/^unsupported: Deserialize reads the format "TXT"/);
});

test.each(["0041", "feff0041", "fffe4100"])("Deserialize reads the bytes %s as UTF-16", async (bytes) => {
  const { result } = await using("IOUtils", folderWith(Buffer.from(bytes, "hex")));
  expect(result('Deserialize("data", [format |-> "TXT", charset |-> "UTF-16"]).stdout')).toBe('"A"');
});

test("IOEnv reads the environment", async () => {
  vi.stubEnv("WORKERS", "12");
  expect((await using("IOUtils")).result("atoi(IOEnv.WORKERS)")).toBe("12");
  vi.unstubAllEnvs();
});

examples(
  "IOUtils",
  `
  <<atoi("-7"), zeroPadN(7, 3), zeroPadN(1234, 3)>> ==> <<-7, "007", "1234">>
  atoi("7x") ==> evaluation: Expected the digits of an integer, but the value is "7x".
  IOExec(<<"true">>) ==> unsupported: IOExec is not supported: a spec cannot run a program.
  IOEnvExecTemplate(<<>>, <<"true">>, <<>>) ==> unsupported: IOEnvExecTemplate is not supported: a spec cannot run a program.`,
);

examples(
  "SVG",
  `
  Circle(1, 2, 3, [r |-> "9", fill |-> "red"]) ==> [attrs |-> [cx |-> "1", cy |-> "2", fill |-> "red", r |-> "3"], children |-> <<>>, innerText |-> "", name |-> "circle"]
  <<Line(1, 2, 3, 4, <<>>).attrs.x2, Rect(1, 2, 3, 4, <<>>).attrs.height, Image(1, 2, 3, 4, "a", <<>>).attrs["xlink:href"]>> ==> <<"3", "4", "a">>
  <<SVGDoc(1, 0, 0, 3, 4, <<>>).attrs.viewBox, Svg(<<>>, <<>>).name, SVGElem("path", <<>>, <<>>, "").name>> ==> <<"0 0 3 4", "svg", "path">>
  SVGElemToString(Group(<<Text(1, 2, "a<b", <<>>)>>, [font_size |-> "9"])) ==> "<g font-size='9'><text x='1' y='2'>a&#60;b</text></g>"
  <<NodeOfRingNetwork(10, 10, 5, 1, 4), PointOnLine([x |-> 0, y |-> 0], [x |-> 8, y |-> 4], 2)>> ==> <<[x |-> 10, y |-> 15], [x |-> 4, y |-> 2]>>`,
);
