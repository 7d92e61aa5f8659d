import type { Span } from "../base/source.js";
import type { Name } from "./tree.js";

/** A value in a config. A bare name is a model value. */
export type ConfigValue = { readonly span: Span } & (
  | { readonly kind: "literal"; readonly value: bigint | string | boolean }
  | { readonly kind: "model-value"; readonly name: string }
  | { readonly kind: "set"; readonly items: readonly ConfigValue[] }
);

/** `N = 3`, `F(0) = 1` or `Nat <- Tickets`; with `[Module]` after the sign it holds within that module. */
export type ConstantSetting = Name & { readonly module?: Name } & (
    | { readonly kind: "value"; readonly value: ConfigValue }
    | { readonly kind: "entry"; readonly args: readonly ConfigValue[]; readonly value: ConfigValue }
    | { readonly kind: "override"; readonly by: Name }
  );

export interface Config {
  readonly constants: readonly ConstantSetting[];
  readonly specification?: Name;
  readonly init?: Name;
  readonly next?: Name;
  readonly invariants: readonly Name[];
  readonly properties: readonly Name[];
  readonly constraints: readonly Name[];
  readonly actionConstraints: readonly Name[];
  readonly postconditions: readonly Name[];
  readonly possibilities: readonly Name[];
  readonly periodic?: Name;
  readonly symmetry?: Name;
  readonly view?: Name;
  readonly alias?: Name;
  readonly checkDeadlock?: boolean;
}
