// Random formulas over x and y in 0..2. Each comes as TLA+ text, and as a function that gives its meaning by the book.

const DOMAIN = [0, 1, 2];
export const STATES = DOMAIN.flatMap((x) => DOMAIN.map((y) => [x, y]));

/** `of` takes the state, the next state and the meanings of the bound names, which are functions of those two too. */
const node = (text, of) => ({ text: `(${text})`, of });

const compose = (a, b) => (s, t, names) => STATES.some((middle) => a(s, middle, names) && b(middle, t, names));

export function randomAction(random) {
  const pick = (...ways) => ways[Math.floor(random() * ways.length)];
  let count = 0;

  /** Gives both variables a value. Most actions of real specs end in UNCHANGED, which the compiler treats apart. */
  function complete(action) {
    const [rest, holds] = pick(
      ["x' \\in 0..2 /\\ y' \\in 0..2", () => true],
      ["x' \\in 0..2 /\\ UNCHANGED y", (s, t) => s[1] === t[1]],
      ["y' \\in 0..2 /\\ UNCHANGED x", (s, t) => s[0] === t[0]],
    );
    return node(`${action.text} /\\ ${rest}`, (...at) => action.of(...at) && holds(...at));
  }

  const variable = () =>
    pick(
      node("x", (s) => s[0]),
      node("y", (s) => s[1]),
    );
  const primed = (e) => node(`${e.text}'`, (_, t, names) => e.of(t, undefined, names));
  const named = (name) => node(name, (s, t, names) => names[name](s, t));

  /** A LET name or a parameter, both of which stand for an expression and not for its value. */
  function defining(value, body) {
    const name = `n${count++}`;
    const inner = body(name);
    const text = pick(
      `LET ${name} == ${value.text} IN ${inner.text}`,
      `LET Op${name}(${name}) == ${inner.text} IN Op${name}(${value.text})`,
      `LET Do${name}(F${name}(_)) == F${name}(${value.text}) IN Do${name}(LAMBDA ${name} : ${inner.text})`,
    );
    return node(text, (s, t, names) => inner.of(s, t, { ...names, [name]: (u, v) => value.of(u, v, names) }));
  }

  function number(depth, scope, moving) {
    const part = () => number(depth - 1, scope, moving);
    const constant = pick(...DOMAIN);
    const leaves = [
      variable,
      variable,
      () => node(constant, () => constant),
      ...scope.map((name) => () => named(name)),
    ];
    if (depth <= 0) return pick(...leaves)();
    return pick(
      ...leaves,
      () => ((a, b) => node(`(${a.text} + ${b.text}) % 3`, (...at) => (a.of(...at) + b.of(...at)) % 3))(part(), part()),
      () => choice(formula(depth - 1, scope, false), part(), part()),
      () => defining(number(depth - 1, scope, false), (name) => number(depth - 1, [...scope, name], moving)),
      () => (moving ? primed(number(depth - 1, scope, false)) : part()),
    )();
  }

  function choice(test, yes, no) {
    return node(`IF ${test.text} THEN ${yes.text} ELSE ${no.text}`, (...at) => (test.of(...at) ? yes : no).of(...at));
  }

  function quantified(depth, scope, moving) {
    const [name, last] = [`n${count++}`, number(0, scope, false)];
    const [sign, method] = pick(["\\E", "some"], ["\\A", "every"]);
    const body = formula(depth - 1, [...scope, name], moving);
    return node(`${sign} ${name} \\in 1..${last.text} : ${body.text}`, (s, t, names) =>
      DOMAIN.slice(1, last.of(s, t, names) + 1)[method]((value) => body.of(s, t, { ...names, [name]: () => value })),
    );
  }

  function atom(depth, scope, moving) {
    const [a, b] = [moving ? primed(variable()) : variable(), number(depth, scope, moving)];
    const kept = pick(variable(), variable(), number(1, scope, false));
    return pick(
      node(`${a.text} = ${b.text}`, (...at) => a.of(...at) === b.of(...at)),
      node(`${a.text} \\in 0..${b.text}`, (...at) => a.of(...at) <= b.of(...at)),
      ...(moving ? [node(`UNCHANGED ${kept.text}`, (...at) => primed(kept).of(...at) === kept.of(...at))] : []),
    );
  }

  function recursive(depth, scope) {
    const name = `n${count++}`;
    const each = formula(depth - 1, [...scope, name], true);
    const [sign, method, base] = pick(["\\/", "some", "FALSE"], ["/\\", "every", "TRUE"]);
    const body = `IF ${name} = 0 THEN ${base} ELSE ${each.text} ${sign} R${name}(${name} - 1)`;
    return node(`LET RECURSIVE R${name}(_) R${name}(${name}) == ${body} IN R${name}(2)`, (s, t, names) =>
      [1, 2][method]((value) => each.of(s, t, { ...names, [name]: () => value })),
    );
  }

  function formula(depth, scope, moving) {
    if (depth <= 0) return atom(pick(0, 1), scope, moving && random() < 0.85);
    const part = () => formula(depth - 1, scope, moving);
    const step = () => complete(formula(depth - 1, scope, true));
    const both = (sign, combine, a = part(), b = part()) => node(`${a.text} ${sign} ${b.text}`, combine(a.of, b.of));
    const and = () =>
      both(
        "/\\",
        (a, b) =>
          (...at) =>
            a(...at) && b(...at),
      );
    const or = () =>
      both(
        "\\/",
        (a, b) =>
          (...at) =>
            a(...at) || b(...at),
      );
    const enabled = (a) => node(`ENABLED ${a.text}`, (s, _, names) => STATES.some((t) => a.of(s, t, names)));
    return pick(
      ...[and, and, or, or, () => atom(depth, scope, moving)],
      () =>
        both(
          "=>",
          (a, b) =>
            (...at) =>
              !a(...at) || b(...at),
          formula(depth - 1, scope, false),
        ),
      () => choice(formula(depth - 1, scope, moving && random() < 0.2), part(), part()),
      () => quantified(depth, scope, moving),
      () => defining(number(1, scope, false), (name) => formula(depth - 1, [...scope, name], moving)),
      () => enabled(step()),
      () => (moving ? both("\\cdot", compose, step(), step()) : part()),
      () => (moving ? recursive(depth, scope) : part()),
    )();
  }

  const [a, b] = [1, 1].map((depth) => complete(formula(depth, [], true)));
  const whole = complete(formula(3, [], true));
  return pick(
    ...[whole, whole, whole],
    node(`${a.text} \\/ ${b.text}`, (...at) => a.of(...at) || b.of(...at)),
    node(`${a.text} \\cdot ${b.text}`, compose(a.of, b.of)),
  );
}
