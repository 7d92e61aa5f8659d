import { type Contender } from "./measure.js";
/** TLC=tla2tools.jar:CommunityModules-deps.jar is the class path of an installed TLC. */
export declare const TLC: string | undefined;
export declare function tlcCheck(spec: string, config: string | undefined, scratch: string): Promise<Contender>;
/** `header` is the first line of `trace`, a bakery trace in line order. */
export declare function tlcValidate(spec: string, trace: string, header: string, scratch: string): Promise<Contender>;
