/*
 * TLA+ modules.
 *
 * Tokens come from src/syntax/scan/scanner.ts, which takes its keywords and punctuation from the literals here. The grammar
 * is LL(1), so that the generated parser is plain switches and starts quickly. Where one token of lookahead would not
 * do, src/syntax/scan/retag.ts gives a token a type that depends on its neighbours.
 */
grammar Tla;

import Expressions, Proofs, PlusCal;

tokens {
    NAME, NUMBER, REAL, STRING, PREFIX, INFIX, POSTFIX,
    MODULE_START,    // ---- MODULE
    MODULE_END,      // ====
    RULE,            // ----
    DEFINED_NAME,    // a name in front of ==
    OPERATOR_NAME,   // an operator symbol that is named and not applied, as in Fold(+, 0, S)
    STEP,            // <1>2. at the start of a proof step
    STEP_CASE,       // CASE at the start of a proof step
    SEQUENT_LABEL,   // name:: in front of ASSUME
    ALGORITHM_START, // --algorithm or --fair algorithm
    ALGORITHM_END
}

moduleText : module EOF ;

expressionText : expr EOF ;

module : MODULE_START NAME RULE extendsList? unit* MODULE_END ;

extendsList : 'EXTENDS' NAME (',' NAME)* ;

unit
    : 'LOCAL'? (definition | instance)
    | recursive
    | 'CONSTANT' declared (',' declared)*
    | 'VARIABLE' NAME (',' NAME)*
    | 'ASSUME' (DEFINED_NAME '==')? expr
    | 'THEOREM' (DEFINED_NAME '==')? (expr | sequent) proof
    | ('USE' | 'HIDE') facts
    | module
    | algorithm
    | RULE
    ;

definition : head '==' (expr | instance) ;

head
    : DEFINED_NAME
    | NAME ('(' declared (',' declared)* ')' | '[' binders ']' | infix DEFINED_NAME | POSTFIX)
    | PREFIX DEFINED_NAME
    ;

declared : NAME ('(' '_' (',' '_')* ')')? | '_' (infix '_' | POSTFIX) | PREFIX '_' ;

recursive : 'RECURSIVE' declared (',' declared)* ;

definitions : (definition | recursive)+ ;

instance : 'INSTANCE' NAME ('WITH' substitution (',' substitution)*)? ;

substitution : (NAME | OPERATOR_NAME) '<-' expr ;
